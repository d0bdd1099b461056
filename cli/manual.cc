#include "manual.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <graft/graft.hpp>

#include "option_help.h"

namespace graft::cli {
namespace {

std::vector<const CLI::App*> commands_of(const CLI::App& app) {
  return app.get_subcommands([](const CLI::App*) { return true; });
}

// Text between backticks becomes bold.
std::string as_roff(const std::string& text) {
  std::string roff = "\\&";
  bool is_code = false;
  const bool has_code = text.find("``") == std::string::npos;
  for (const char character : text) {
    if (character == '`' && has_code) {
      roff += (is_code = !is_code) ? "\\fB" : "\\fR";
    } else {
      roff += character == '\\' ? "\\e" : (character == '-' ? "\\-" : std::string(1, character));
    }
  }
  return roff;
}

// A flag's placeholder lists its choices, or else it may stand for an option of the same name.
std::vector<std::string> choices_of(const CLI::Option& flag) {
  const std::string placeholder = flag.get_type_name().substr(0, flag.get_type_name().find(':'));
  if (placeholder.find('|') != std::string::npos) return split(placeholder, '|');
  std::vector<std::string> words;
  for (const OptionInfo& option : option_rows()) {
    const bool is_choice = option.values.find('|') != std::string::npos;
    if (flag.check_lname("set") && !is_choice) words.push_back(option.key + "=");
    for (const std::string& value : is_choice ? split(option.values, '|') : std::vector<std::string>()) {
      if (flag.check_lname("set")) words.push_back(option.key + "=" + value);
      if (flag.get_description() == short_help(option.key)) words.push_back(value);
    }
  }
  return words;
}

std::string fish_completions(const CLI::App& app) {
  std::string script;
  for (const CLI::App* command : commands_of(app)) {
    script += fmt::format("complete -c graft -n __fish_use_subcommand -f -a {} -d \"{}\"\n",
                          command->get_name(), command->get_description());
    for (const CLI::Option* flag : command->get_options()) {
      if (flag->get_lnames().empty()) continue;
      const std::vector<std::string> choices = choices_of(*flag);
      script += fmt::format("complete -c graft -n '__fish_seen_subcommand_from {}' -l {}{}\n",
                            command->get_name(), flag->get_lnames()[0],
                            choices.empty() ? (flag->get_items_expected_max() > 0 ? " -r" : "")
                                            : fmt::format(" -x -a '{}'", fmt::join(choices, " ")));
    }
  }
  return script;
}

std::string bash_completions(const CLI::App& app) {
  std::vector<std::string> names;
  std::string values, flags, settings;
  for (const CLI::App* command : commands_of(app)) {
    names.push_back(command->get_name());
    std::string own;
    for (const CLI::Option* flag : command->get_options()) {
      if (flag->get_lnames().empty()) continue;
      own += " --" + flag->get_lnames()[0];
      const std::string choices = fmt::format("{}", fmt::join(choices_of(*flag), " "));
      if (flag->check_lname("set")) settings = choices;
      if (!flag->check_lname("set") && !choices.empty())
        values += fmt::format("    '{} --{}') words='{}' ;;\n", names.back(), flag->get_lnames()[0], choices);
    }
    flags += fmt::format("    '{} '*) [[ $word != -* ]] || words='{}' ;;\n", names.back(), own);
  }
  return fmt::format(R"(_graft() {{
  local line=${{COMP_LINE:0:COMP_POINT}} words=
  local word=${{line##* }} before=${{line% *}}
  case "${{COMP_WORDS[1]}} ${{before##* }}" in
    *' --set') words='{}' ;;
{}{}  esac
  [ "$COMP_CWORD" != 1 ] || words='{}'
  COMPREPLY=($(compgen -W "$words" -- "$word"))
  [[ ${{COMPREPLY[*]}} != *= || -z $BASH_VERSION ]] || compopt -o nospace 2>/dev/null
  # Bash replaces only what follows an equals sign.
  [[ $word != *=* || -z $BASH_VERSION ]] || COMPREPLY=("${{COMPREPLY[@]#*=}}")
}}
complete -o default -F _graft graft
)",
                     settings, values, flags, fmt::join(names, " "));
}

}  // namespace

std::string manual_page(const CLI::App& app) {
  std::string page = fmt::format(
      ".TH GRAFT 1 \"\" \"graft {}\"\n.SH NAME\ngraft \\- learn grammars and parse with them\n.SH "
      "SYNOPSIS\n.B graft\n.I COMMAND\n"
      "[\\fIFLAG\\fR]... [\\fIARGUMENT\\fR]...\n.SH DESCRIPTION\n{}\n{}\n.SH COMMANDS\n",
      version(), as_roff(app.get_description()), as_roff(app.get_footer()));
  for (const CLI::App* command : commands_of(app)) {
    page += fmt::format(".SS graft {}\n{}\n", command->get_name(), as_roff(command->get_description()));
    for (const CLI::Option* flag : command->get_options()) {
      if (flag == command->get_help_ptr()) continue;
      const std::string placeholder = flag->get_items_expected_max() == 0
                                          ? ""
                                          : flag->get_type_name().substr(0, flag->get_type_name().find(':'));
      page += fmt::format(".TP\n\\fB{}\\fR {}\n{}\n", as_roff(flag->get_name(true, true)),
                          as_roff(placeholder), as_roff(flag->get_description()));
    }
  }
  page +=
      ".SH OPTIONS\nEach is given as \\fB\\-\\-set\\fR \\fIKEY\\fR=\\fIVALUE\\fR, and read by the commands "
      "or methods in its scope.\n";
  for (const OptionInfo& option : option_rows()) {
    page += fmt::format(
        ".TP\n\\fB{}\\fR\n{}\n.br\nValues: {}. Default: {}. Scope: {}.\n", as_roff(option.key),
        as_roff(option.help), as_roff(fmt::format("{}", fmt::join(split(option.values, '|'), ", "))),
        as_roff(option.default_value.empty() ? "none" : option.default_value), as_roff(option.scope));
  }
  return page;
}

std::string completions(const CLI::App& app, const std::string& shell) {
  if (shell == "fish") return fish_completions(app);
  return (shell == "zsh" ? "autoload -Uz bashcompinit && bashcompinit\n" : "") + bash_completions(app);
}

}  // namespace graft::cli
