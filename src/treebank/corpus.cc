#include "treebank/corpus.h"

#include <algorithm>
#include <array>
#include <filesystem>

#include "base/files.h"
#include "base/strings.h"
#include "text/line_stream.h"
#include "text/unicode.h"
#include "treebank/bracket_reader.h"
#include "treebank/clean.h"
#include "treebank/dependencies.h"
#include "treebank/derive_f_structure.h"
#include "treebank/formats.h"
#include "treebank/json_input.h"

namespace graft::core {
namespace {

namespace fs = std::filesystem;

constexpr int kTreesBetweenReports = 1024;
constexpr int kMostWarnings = 10;

// Other parts of what XLE and JSON give refer to the nodes, which must then stay as they are.
Tree prepare(const Tree& tree, const ReadSettings& settings) {
  if (settings.format == TreebankFormat::xle || settings.format == TreebankFormat::json) return tree;
  Tree result = clean(tree, settings);
  if (!settings.derives_f_structures || result.is_bare || result.tokens.empty()) return result;
  ReadSettings with_functions = settings;
  with_functions.keeps_function_tags = true;
  result.f_structure = derive_f_structure(clean(tree, with_functions));
  return result;
}

// Among lines of brackets, a line of JSON has a tree that they cannot hold.
bool read_json_line(std::string_view text, const std::string& name, int line, int max_depth, Corpus& corpus) {
  if (!text.starts_with('{')) return false;
  try {
    corpus.add(read_json_tree(text, max_depth), name, line);
  } catch (const Error& error) {
    fail(error.fault(), "{}:{}: {}", name, line, error.what());
  }
  return true;
}

void read_trees(std::string_view text, const std::string& name, const ReadSettings& settings,
                const Monitor& monitor, Corpus& corpus) {
  const std::unique_ptr<TreeReader> reader = make_reader(text, name, settings);
  int skipped = 0;
  int wordless = 0;
  for (int count = 1;; ++count) {
    if (count % kTreesBetweenReports == 0) monitor.report("reading " + name, reader->fraction_read());
    try {
      const std::optional<Tree> tree = reader->next();
      if (!tree) break;
      Tree cleaned = prepare(*tree, settings);
      if (cleaned.tokens.empty() && settings.format == TreebankFormat::psd && tree->size() > 0) {
        ++wordless;
        continue;
      }
      if (cleaned.tokens.empty() && cleaned.scene.situations.empty() && settings.trees == TreeReading::clean)
        reader->reject_tree("the tree has no words");
      corpus.add(std::move(cleaned), name, reader->line());
    } catch (const Error& error) {
      if (!settings.skip_bad && settings.takes_strings && count == 1 && has_brackets(settings.format))
        fail(error.fault(), "{}; if this is plain text, set the option format to 'lines'", error.what());
      if (!settings.skip_bad) throw;
      if (++skipped <= kMostWarnings) monitor.warn(error.what());
      reader->skip_tree();
    }
  }
  for (const std::string& warning : reader->warnings()) monitor.warn(warning);
  if (skipped > 0)
    monitor.warn(fmt::format("{}: skipped {} malformed {}", name, skipped, skipped == 1 ? "tree" : "trees"));
  if (wordless > 0)
    monitor.warn(fmt::format("{}: left out {} with only notes and empty leaves", name,
                             wordless == 1 ? "1 tree" : fmt::format("{} trees", wordless)));
  if (corpus.size() == 0 && reader->warnings().empty()) monitor.warn(name + ": this has no trees");
  if (const int crossings = reader->crossings(); crossings > 0) {
    monitor.warn(fmt::format("{}: {} {} crossing branches, which were moved up", name, crossings,
                             crossings == 1 ? "phrase had" : "phrases had"));
  }
}

void read_lines(std::string_view text, const std::string& name, const ReadSettings& settings,
                Corpus& corpus) {
  for (int line = 1; !text.empty(); ++line) {
    const std::string_view content = take_line(text);
    if (read_json_line(content, name, line, settings.max_depth, corpus)) continue;
    BracketReader reader(content, name, settings.max_depth, line);
    TreeBuilder builder;
    builder.open(std::string(kRootLabel));
    while (const std::optional<Tree> part = reader.next()) {
      const int first =
          settings.trees == TreeReading::exact && part->size() > 1 && part->nodes[0].label == kRootLabel ? 1
                                                                                                         : 0;
      part->walk(
          [&](int node) {
            if (node < first) return;
            const Tree::Node& source = part->nodes[node];
            part->is_tag(node) ? builder.add_word(source.label, part->tokens[source.begin].text)
                               : builder.open(source.label);
          },
          [&](int node) {
            if (node >= first && !part->is_tag(node)) builder.close();
          });
    }
    builder.close();
    corpus.add(std::move(builder).finish(), name, line);
  }
}

std::vector<fs::path> files_in(const std::string& folder, const Monitor& monitor) {
  std::vector<fs::path> files;
  try {
    for (auto entry = fs::recursive_directory_iterator(folder); entry != fs::recursive_directory_iterator();
         ++entry) {
      if (entry->is_directory() && entry->path().filename().string().starts_with('.')) {
        entry.disable_recursion_pending();
        monitor.warn(entry->path().string() + ": passed over, as it is hidden");
      }
      if (entry->is_regular_file()) {
        files.push_back(entry->path());
      } else if (entry->is_symlink() || !entry->is_directory()) {
        monitor.warn(entry->path().string() +
                     ": passed over, as it is a link to a folder, a broken link or a special file");
      }
    }
  } catch (const fs::filesystem_error& error) {
    fail(Fault::io, "{}: cannot list the folder: {}", folder, error.code().message());
  }
  std::ranges::sort(files);
  return files;
}

// Why a file's name rules it out, or nothing. Documents may quote trees, or start with a bracket.
std::string_view reason_to_pass_over(const fs::path& file) {
  const std::string name = encode(lowercase(decode(file.filename().string())));
  const std::string_view stem = std::string_view(name).substr(0, name.find('.'));
  if (name.starts_with('.')) return "is hidden";
  if (name.ends_with('~') || name.ends_with(".bak") || name.ends_with(".orig")) return "is a backup";
  if (name.ends_with(".tgz") || name.ends_with(".tar.gz")) return "is an archive";
  constexpr auto kDocuments =
      std::to_array<std::string_view>({"readme", "license", "licence", "copying", "notice"});
  return std::ranges::count(kDocuments, stem) > 0 ? "is a document" : "";
}

// The text of a file that was found in a folder, if it is a treebank.
std::optional<std::string> treebank_text(const std::string& path, const ReadSettings& settings,
                                         const Monitor& monitor) {
  const std::string bytes = read_file(path, settings.max_bytes);
  std::string text;
  try {
    decode_file(bytes, path, settings.encoding, settings.max_bytes, monitor, text);
  } catch (const Error& error) {
    // A treebank that cannot be decoded must not be lost among the other files.
    const bool is_bad_text = error.fault() == Fault::data || error.fault() == Fault::io;
    if (!is_bad_text || may_be_strings(settings) || is_gzip(bytes) || detect_format(text) ||
        detect_format(bytes))
      throw;
  }
  return detect_format(text) || (may_be_strings(settings) && !text.empty()) ? std::optional(std::move(text))
                                                                            : std::nullopt;
}

}  // namespace

void Corpus::read_bytes(std::string_view bytes, const std::string& name, const ReadSettings& settings,
                        const Monitor& monitor) {
  std::string text;
  decode_file(bytes, name, settings.encoding, settings.max_bytes, monitor, text);
  read_text(text, name, settings, monitor);
}

void Corpus::read_text(std::string_view text, const std::string& name, ReadSettings settings,
                       const Monitor& monitor) {
  settings.format = choose_format(text, settings);
  if (!has_brackets(settings.format))
    settings.label_separators = settings.lemma_separator = "";  // they have fields
  Corpus added;
  if ((has_brackets(settings.format) || settings.format == TreebankFormat::json) &&
      (settings.trees == TreeReading::exact || settings.trees == TreeReading::evalb)) {
    read_lines(text, name, settings, added);
  } else {
    read_trees(text, name, settings, monitor, added);
  }
  for (Tree& tree : added.trees_) {
    if (!settings.head_rules || tree.is_bare) continue;
    tree.head_children.clear();  // JSON brings its own
    tree.head_children = find_head_children(tree, *settings.head_rules);
  }
  added.line_count_ = gsl::narrow<int>(std::ranges::count(text, '\n'));
  append(std::move(added));
}

void Corpus::read_path(const std::string& path, const ReadSettings& settings, const Monitor& monitor) {
  std::error_code not_a_folder;
  if (path == "-" || !fs::is_directory(path, not_a_folder)) {
    return read_bytes(read_file(path, settings.max_bytes), path == "-" ? "standard input" : path, settings,
                      monitor);
  }
  const std::vector<fs::path> files = files_in(path, monitor);
  const double share = 1.0 / std::max(1, size_of(files));
  Corpus added;
  for (int i = 0; i < size_of(files); ++i) {
    const std::string name = files[i].string();
    monitor.report("reading " + path, i * share);
    const std::string_view reason = reason_to_pass_over(files[i]);
    const std::optional<std::string> text =
        reason.empty() ? treebank_text(name, settings, monitor) : std::nullopt;
    if (text) {
      added.read_text(*text, name, settings, monitor.part(i * share, (i + 1) * share));
    } else {
      monitor.warn(
          fmt::format("{}: passed over, as it {}", name, reason.empty() ? "is not a treebank" : reason));
    }
  }
  if (added.size() == 0) fail(Fault::data, "{}: the folder holds no trees", path);
  append(std::move(added));
}

void Corpus::add(Tree tree, const std::string& source, int line) {
  if (sources_.empty() || sources_.back() != source) sources_.push_back(source);
  origins_.push_back({size_of(sources_) - 1, line});
  trees_.push_back(std::move(tree));
}

void Corpus::append(Corpus&& other) {
  // Room is made first, so that running out of memory changes nothing.
  const auto make_room = [](auto& items, size_t more) {
    if (items.size() + more > items.capacity())
      items.reserve(std::max(items.size() + more, 2 * items.size()));
  };
  make_room(trees_, other.trees_.size());
  make_room(origins_, other.origins_.size());
  make_room(sources_, other.sources_.size());
  line_count_ = trees_.empty() && other.sources_.size() == 1 ? other.line_count_ : 0;
  for (const Origin& origin : other.origins_)
    origins_.push_back({origin.source + size_of(sources_), origin.line});
  std::ranges::move(other.sources_, std::back_inserter(sources_));
  std::ranges::move(other.trees_, std::back_inserter(trees_));
}

std::vector<int> Corpus::trees_by_line() const {
  std::vector<int> by_line(sources_.size() == 1 ? line_count_ : 0, -1);
  for (int tree = 0; tree < size() && !by_line.empty(); ++tree) {
    const int line = origins_[tree].line - 1;
    if (line >= size_of(by_line) || by_line[line] >= 0) return {};
    by_line[line] = tree;
  }
  return by_line;
}

std::string Corpus::place(int tree) const {
  return fmt::format("{}:{}", sources_[origins_[tree].source], origins_[tree].line);
}

}  // namespace graft::core
