#include "arguments.h"

#include <fmt/core.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>

#include "commands.h"
#include "io.h"
#include "manual.h"
#include "option_help.h"

namespace graft::cli {
namespace {

// Declares one command. A flag that stands for a library option takes its help from the option table.
class Command {
 public:
  Command(CLI::App& app, Arguments& arguments, const std::string& name, const std::string& summary,
          int (*run)(Arguments&))
      : app_(*app.add_subcommand(name, summary)), arguments_(arguments) {
    app_.callback([&arguments, run] { arguments.command = run; });
  }

  CLI::App* operator->() { return &app_; }

  CLI::Option* option(const std::string& key, const std::string& placeholder) {
    return option(key, key, placeholder);
  }
  CLI::Option* option(const std::string& flag, const std::string& key, const std::string& placeholder) {
    const auto set = [&options = arguments_.options, key](const std::string& value) {
      options.set(key, value);
    };
    return app_.add_option_function<std::string>("--" + flag, set, short_help(key))->type_name(placeholder);
  }

  void settings(const std::vector<std::string>& scopes) {
    const auto set = [&options = arguments_.options, scopes,
                      name = app_.get_name()](const std::vector<std::string>& pairs) {
      for (const std::string& pair : pairs) {
        const size_t equals = pair.find('=');
        if (equals == std::string::npos) throw UsageError("--set takes KEY=VALUE, not '" + pair + "'");
        const std::string key = pair.substr(0, equals);
        options.set(key, pair.substr(equals + 1));
        if (!is_in_scope(key, scopes))
          throw UsageError(
              fmt::format("'graft {0}' does not read the option '{1}'; see 'graft {0} --help'", name, key));
      }
    };
    app_.add_option_function<std::vector<std::string>>("--set", set,
                                                       "Set one of the options below. May be repeated.")
        ->type_name("KEY=VALUE")
        ->allow_extra_args(false);
    app_.footer(long_help(scopes));
  }

  void treebanks() {
    app_.add_option("PATH", arguments_.paths, "Treebank files, folders, or - for standard input.")
        ->required()
        ->type_name("");
    option("input", "format", "FORMAT");
  }
  void file_and_model(const std::string& content) {
    app_.add_option("FILE", arguments_.paths, content + " Without it, standard input.")
        ->expected(0, 1)
        ->type_name("");
    app_.add_option("-m,--model", arguments_.model, "Without it, a small demonstration model.")
        ->type_name("MODEL");
  }
  void model() {
    app_.add_option("MODEL,-m,--model", arguments_.model, "Without it, the demonstration model.")
        ->type_name("");
  }
  void model_to_write() {
    app_.add_option("-o,--output", arguments_.model, "The model file to write.")
        ->required()
        ->type_name("MODEL");
  }
  void tree_format() {
    output_format(fmt::format("{}", fmt::join(output_formats(), "|")),
                  "How trees are written. Without it, 'ptb', which is Penn brackets.");
  }

  void output_format(const std::string& formats, const std::string& help) {
    app_.add_option("--output", arguments_.output_format, help)
        ->check(CLI::IsMember(split(formats, '|')).description(""))
        ->type_name(formats);
  }
  void trees() {
    app_.add_option("FILE", arguments_.paths,
                    "Parses or treebanks, in any format. Without one, standard input.")
        ->type_name("");
    option("input", "format", "FORMAT");
  }
  void json() { app_.add_flag("--json", arguments_.json, "Write JSON."); }

 private:
  CLI::App& app_;
  Arguments& arguments_;
};

void declare_commands(CLI::App& app, Arguments& arguments) {
  Command train(app, arguments, "train", "Learn a model from a treebank or from plain sentences.", run_train);
  train.treebanks();
  train.model_to_write();
  train->add_option("--dev", arguments.dev, "Held-out trees that guide the model's size and give its score.")
      ->type_name("PATH")
      ->allow_extra_args(false);
  train.option("preset", "P");
  train.option("method", "M");
  train.option("members", "N");
  train.option("seed", "N");
  train.option("threads", "N");
  train->add_flag("-q,--quiet", arguments.quiet, "Show no progress.");
  train.settings(training_scopes());

  Command parse(app, arguments, "parse", "Parse sentences or running text.", run_parse);
  parse.file_and_model("The sentences.");
  parse.option("input", "FORMAT");
  parse.tree_format();
  parse.option("decoder", "D");
  parse.option("top-label", "LABEL");
  parse.option("kbest", "K")->each([&](const std::string&) { arguments.lists_trees = true; });
  parse->add_flag("--scores", arguments.scores,
                  "Put each tree's score and a tab before it. JSON always has it.");
  parse.option("threads", "N");
  parse.settings({"parse"});
  arguments.options.set("too-long", "flat");

  Command eval(app, arguments, "eval", "Score parses against gold trees.", run_eval);
  for (const auto& [name, help] :
       {std::pair("GOLD", "The right trees."), std::pair("TEST", "The parses, in the same order."),
        std::pair("OTHER", "Another system's parses, to compare with those by the paired bootstrap.")}) {
    eval->add_option_function<std::string>(
            name, [&](const std::string& path) { arguments.paths.push_back(path); }, help)
        ->required(name != std::string_view("OTHER"))
        ->type_name("");
  }
  eval.json();
  eval.option("metric", "M");
  eval.option("by", "WHAT");
  eval.option("cutoff", "N");
  eval.option("evalb", "PRM");
  eval.settings({"eval", "read"});

  Command convert(app, arguments, "convert", "Write a treebank's trees as training sees them.", run_convert);
  convert.treebanks();
  convert.tree_format();
  convert.settings({"read"});

  Command inspect(app, arguments, "inspect", "Show a model's data, options, labels, size and typical words.",
                  run_inspect);
  inspect.model();
  inspect.json();
  inspect.settings({"inspect"});
  arguments.options.set("typical-words", "5");

  Command combine(app, arguments, "combine", "Make a product of models that were trained on the same trees.",
                  run_combine);
  combine->add_option("MODEL", arguments.paths, "The models to join.")->required()->type_name("");
  combine.model_to_write();

  Command fragments(app, arguments, "fragments",
                    "List a model's elementary trees, or a treebank's recurring ones.", run_fragments);
  CLI::Option* paths = fragments
                           ->add_option("PATH", arguments.paths,
                                        "A model, or treebank files, folders, or - for standard input.")
                           ->type_name("");
  fragments->add_option("-m,--model", arguments.model, "Without it or a PATH, the demonstration model.")
      ->type_name("MODEL")
      ->excludes(paths);
  fragments.option("input", "format", "FORMAT");
  fragments.option("root", "LABEL");
  fragments.option("sort", "ORDER");
  fragments.option("top", "N");
  fragments.option("threads", "N");
  fragments.json();
  fragments.settings({"fragments", "read"});

  Command score(app, arguments, "score", "Give the natural log probability of each sentence or tree.",
                run_score);
  score.file_and_model("Sentences, one a line, or a treebank.");
  const auto set_input = [&](const std::string& format) {
    arguments.reads_trees = format == "trees";
    if (!arguments.reads_trees) arguments.options.set("input", format);
  };
  score->add_option_function<std::string>("--input", set_input, "As for parse, or 'trees'.")
      ->type_name("FORMAT");
  score.option("decoder", "D");
  score.option("threads", "N");
  score.settings({"parse", "read"});

  Command generate(app, arguments, "generate", "Sample sentences from a model.", run_generate);
  generate.model();
  generate
      ->add_option("--from", arguments.paths,
                   "For a model of constructions, the situations to put into words.")
      ->type_name("PATH")
      ->allow_extra_args(false);
  generate.tree_format();
  generate.option("count", "N");
  generate.option("seed", "N");
  generate.settings({"generate", "read"});

  Command draw(app, arguments, "draw", "Draw trees.", run_draw);
  draw.trees();
  draw.output_format("text|svg|html|latex",
                     "For a terminal, an image, one page for them all, or the package forest.");
  draw.settings({"draw", "read"});

  Command query(app, arguments, "query", "Print each subtree that matches a pattern.", run_query);
  query->add_option("PATTERN", arguments.pattern, "In the language of Tregex, such as 'NP < (PP <, IN)'.")
      ->required()
      ->type_name("");
  query.trees();
  query.json();
  query.settings({"query", "read"});

  Command manual(app, arguments, "manual", "Write the manual page, or a shell's completions.",
                 [](Arguments&) -> int { return kDone; });
  manual.output_format("man|bash|zsh|fish", "What to write.");
}

}  // namespace

std::optional<Arguments> read_arguments(int argc, char** argv) {
  Arguments arguments;
  CLI::App app("Learns grammars from treebanks or plain strings, and parses with them.", "graft");
  app.set_version_flag("--version", "graft " + std::string(version()));
  app.require_subcommand(0, 1);
  declare_commands(app, arguments);
  app.footer(
      "'graft COMMAND --help' describes a command. Exit status: 0 done, 1 bad data or I/O, 2 bad usage.");
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    const std::vector<CLI::App*> chosen = app.get_subcommands();
    throw UsageError(std::string(error.what()) + "; see 'graft " +
                     (chosen.empty() ? "" : chosen[0]->get_name() + " ") + "--help'");
  }
  if (arguments.command == nullptr) throw UsageError("a command is needed\n\n" + app.help());
  if (app.got_subcommand("manual"))
    write_output(arguments.format_or("man") == "man" ? manual_page(app)
                                                     : completions(app, arguments.output_format));
  return arguments;
}

}  // namespace graft::cli
