#include "formats/read_text.h"

#include <algorithm>

#include "base/strings.h"
#include "formats/brackets/bracket_reader.h"
#include "formats/format_table.h"
#include "formats/json/json_reader.h"
#include "syntax/dependencies.h"
#include "syntax/derive_f_structure.h"

namespace graft::core {
namespace {

// Takes each sentence as it is read, with the line that it starts on.
using TakeSentence = std::function<void(Sentence sentence, int line)>;

CleanSettings cleaning_for(const Format& format, const ReadSettings& settings) {
  CleanSettings cleaning = settings.cleaning;
  cleaning.keeps_everything = settings.trees == TreeReading::written;
  cleaning.is_corpus_search = format.name == "psd";
  if (format.content != Format::Content::brackets) cleaning.label_separators = cleaning.lemma_separator = "";
  return cleaning;
}

Sentence clean_and_derive(const Sentence& sentence, const CleanSettings& cleaning, bool derives_f_structure) {
  Sentence result = clean(sentence, cleaning);
  if (!derives_f_structure || result.is_unannotated || result.words.empty()) return result;
  CleanSettings with_functions = cleaning;
  with_functions.keeps_function_tags = true;
  result.f_structure = derive_f_structure(clean(sentence, with_functions));
  return result;
}

void read_stream(std::string_view text, const std::string& name, const Format& format,
                 const ReadSettings& settings, const Monitor& monitor, const TakeSentence& take) {
  constexpr int kTreesBetweenReports = 1024;
  constexpr int kMostWarnings = 10;
  const std::unique_ptr<SentenceReader> reader = format.make_reader(text, name, settings);
  const CleanSettings cleaning = cleaning_for(format, settings);
  int taken = 0;
  int skipped = 0;
  int wordless = 0;
  for (int count = 1;; ++count) {
    if (count % kTreesBetweenReports == 0) monitor.report("reading " + name, reader->fraction_read());
    try {
      std::optional<Sentence> sentence = reader->next();
      if (!sentence) break;
      const bool had_nodes = sentence->tree.size() > 0;
      if (format.content != Format::Content::layers)
        sentence = clean_and_derive(*sentence, cleaning, settings.derives_f_structures);
      if (sentence->words.empty() && cleaning.is_corpus_search && had_nodes) {
        ++wordless;
        continue;
      }
      if (sentence->words.empty() && sentence->scene.situations.empty() &&
          settings.trees == TreeReading::clean)
        reader->reject_tree("the tree has no words");
      take(std::move(*sentence), reader->line());
      ++taken;
    } catch (const Error& error) {
      if (!settings.skip_bad && settings.takes_strings && count == 1 &&
          format.content == Format::Content::brackets)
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
  if (taken == 0 && reader->warnings().empty()) monitor.warn(name + ": this has no trees");
  if (const int crossings = reader->crossings(); crossings > 0) {
    monitor.warn(fmt::format("{}: {} {} crossing branches, which were moved up", name, crossings,
                             crossings == 1 ? "phrase had" : "phrases had"));
  }
}

// The trees of one line of brackets, unchanged, under one ROOT.
Sentence read_bracket_line(BracketReader reader, bool merges_roots) {
  SentenceBuilder builder;
  builder.open(std::string(kRootLabel));
  while (const std::optional<Sentence> part = reader.next()) {
    const Tree& tree = part->tree;
    const int first = merges_roots && tree.size() > 1 && tree.nodes[0].label == kRootLabel ? 1 : 0;
    tree.walk(
        [&](int node) {
          if (node < first) return;
          const std::string& label = tree.nodes[node].label;
          tree.is_tag(node) ? builder.add_word(label, part->form_under(node)) : builder.open(label);
        },
        [&](int node) {
          if (node >= first && !tree.is_tag(node)) builder.close();
        });
  }
  builder.close();
  return std::move(builder).finish();
}

// Each line is one sentence, even if it is empty. Among lines of brackets, a line of JSON has a sentence that
// brackets cannot hold.
void read_lines(std::string_view text, const std::string& name, const ReadSettings& settings,
                const TakeSentence& take) {
  for (int line = 1; !text.empty(); ++line) {
    const std::string_view content = take_line(text);
    if (!content.starts_with('{')) {
      take(read_bracket_line(BracketReader(content, name, settings.max_depth, line),
                             settings.trees == TreeReading::exact),
           line);
      continue;
    }
    try {
      take(read_json_sentence(content, settings.max_depth), line);
    } catch (const Error& error) {
      fail(error.fault(), "{}:{}: {}", name, line, error.what());
    }
  }
}

}  // namespace

Corpus read_text(std::string_view text, const std::string& name, const ReadSettings& settings,
                 const HeadRules* head_rules, const Monitor& monitor) {
  Corpus corpus;
  const auto take = [&](Sentence sentence, int line) {
    if (head_rules != nullptr && !sentence.is_unannotated) {
      sentence.tree.head_children.clear();  // JSON brings its own
      sentence.tree.head_children = find_head_children(sentence.tree, *head_rules);
    }
    corpus.add(std::move(sentence), name, line);
  };
  const Format& format = choose_format(text, settings);
  const bool is_by_line = settings.trees == TreeReading::exact || settings.trees == TreeReading::evalb;
  if (is_by_line && (format.content == Format::Content::brackets || format.name == "json")) {
    read_lines(text, name, settings, take);
  } else {
    read_stream(text, name, format, settings, monitor, take);
  }
  corpus.set_line_count(gsl::narrow<int>(std::ranges::count(text, '\n')));
  return corpus;
}

}  // namespace graft::core
