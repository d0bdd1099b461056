#include "treebank/corpus.h"

#include <algorithm>
#include <filesystem>

#include "base/files.h"
#include "text/unicode.h"
#include "treebank/bracket_reader.h"
#include "treebank/clean.h"

namespace graft::core {
namespace {

namespace fs = std::filesystem;

constexpr int kTreesBetweenReports = 1024;
constexpr int kMostWarnings = 10;

std::string_view without_byte_order_mark(std::string_view text) {
  return text.starts_with("\uFEFF") ? text.substr(3) : text;
}

void require_utf8(std::string_view text, const std::string& name) {
  if (const auto at = find_invalid_utf8(text)) {
    fail(Fault::data, "{}:{}: the byte 0x{:02X} is not UTF-8; convert the file to UTF-8", name,
         1 + std::ranges::count(text.substr(0, *at), '\n'), static_cast<unsigned char>(text[*at]));
  }
}

void read_trees(std::string_view text, const std::string& name, const ReadSettings& settings,
                const Monitor& monitor, Corpus& corpus) {
  BracketReader reader(text, name, settings.max_depth);
  int skipped = 0;
  for (int count = 1;; ++count) {
    if (count % kTreesBetweenReports == 0) {
      monitor.report("reading " + name,
                     static_cast<double>(reader.position()) / static_cast<double>(text.size()));
    }
    try {
      const std::optional<Tree> tree = reader.next();
      if (!tree) break;
      Tree cleaned = clean(*tree);
      if (cleaned.tokens.empty() && settings.trees == TreeReading::clean)
        reader.reject_tree("the tree has no words");
      corpus.add(std::move(cleaned), name, reader.line());
    } catch (const Error& error) {
      if (!settings.skip_bad) throw;
      if (++skipped <= kMostWarnings) monitor.warn(error.what());
      reader.skip_tree();
    }
  }
  if (skipped > 0)
    monitor.warn(fmt::format("{}: skipped {} malformed {}", name, skipped, skipped == 1 ? "tree" : "trees"));
}

void read_lines(std::string_view text, const std::string& name, const ReadSettings& settings,
                Corpus& corpus) {
  for (int line = 1; !text.empty(); ++line) {
    const size_t end = std::min(text.find('\n'), text.size() - 1) + 1;
    BracketReader reader(text.substr(0, end), name, settings.max_depth, line);
    text.remove_prefix(end);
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
      if (entry->is_directory() && entry->path().filename().string().starts_with('.'))
        entry.disable_recursion_pending();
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

}  // namespace

void Corpus::read_text(std::string_view text, const std::string& name, const ReadSettings& settings,
                       const Monitor& monitor) {
  require_utf8(text, name);
  text = without_byte_order_mark(text);
  Corpus added;
  if (settings.trees == TreeReading::exact || settings.trees == TreeReading::evalb) {
    read_lines(text, name, settings, added);
  } else {
    read_trees(text, name, settings, monitor, added);
  }
  added.line_count_ =
      gsl::narrow<int>(std::ranges::count(text, '\n')) + (text.empty() || text.ends_with('\n') ? 0 : 1);
  append(std::move(added));
}

void Corpus::read_path(const std::string& path, const ReadSettings& settings, const Monitor& monitor) {
  std::error_code not_a_folder;
  if (path == "-" || !fs::is_directory(path, not_a_folder)) {
    return read_text(read_file(path), path == "-" ? "standard input" : path, settings, monitor);
  }
  const std::vector<fs::path> files = files_in(path, monitor);
  const double share = 1.0 / std::max(1, size_of(files));
  Corpus added;
  for (int i = 0; i < size_of(files); ++i) {
    const std::string name = files[i].string();
    monitor.report("reading " + path, i * share);
    const bool hidden = files[i].filename().string().starts_with('.');
    const std::string text = hidden ? "" : read_file(name);
    if (BracketReader(without_byte_order_mark(text), name, settings.max_depth).at_tree()) {
      added.read_text(text, name, settings, monitor.part(i * share, (i + 1) * share));
    } else {
      monitor.warn(fmt::format("{}: passed over, as it {}", name,
                               hidden ? "is hidden" : "does not start with a tree"));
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
