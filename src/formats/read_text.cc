#include "formats/read_text.h"

#include <algorithm>

#include "base/strings.h"
#include "formats/brackets/bracket_reader.h"
#include "formats/format_table.h"
#include "formats/json/json_reader.h"
#include "formats/other_files.h"
#include "syntax/dependencies.h"
#include "syntax/derive_f_structure.h"

namespace graft::core {
namespace {

CleanSettings cleaning_for(const Format& format, const ReadSettings& settings) {
  CleanSettings cleaning = settings.cleaning;
  cleaning.keeps_everything = drops_nothing(settings.trees);
  cleaning.is_corpus_search = format.name == "psd";
  if (format.content != Format::Content::brackets) cleaning.label_separators = cleaning.lemma_separator = "";
  return cleaning;
}

// Whether a file that is to be cleaned has lemmas in its leaves, although no option says so.
bool shows_lemmas(std::string_view text, const Format& format, const CleanSettings& cleaning,
                  TreeReading trees) {
  return format.content == Format::Content::brackets && cleaning.lemma_separator.empty() &&
         (trees == TreeReading::clean || trees == TreeReading::parses) &&
         have_lemmas(BracketReader::first_trees(text), cleaning.is_corpus_search);
}

Sentence clean_and_derive(const Sentence& sentence, const CleanSettings& cleaning, bool derives_f_structure) {
  Sentence result = clean(sentence, cleaning);
  if (!derives_f_structure || result.is_unannotated || result.words.empty()) return result;
  CleanSettings with_functions = cleaning;
  with_functions.keeps_function_tags = true;
  result.f_structure = derive_f_structure(clean(sentence, with_functions));
  return result;
}

// The trees of one line of brackets, unchanged, under one ROOT.
Sentence read_bracket_line(BracketReader& reader, bool merges_roots) {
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

}  // namespace

void TextReader::read(std::string_view piece, const Monitor& monitor) {
  const ReadSettings& settings = reading_.settings;
  if (format_ == nullptr) {
    if (const std::string_view other = name_unread_format(piece);
        !other.empty() && settings.format == kDetectFormat)
      fail(Fault::data, "{}: this is in the format {}, which Graft does not read", name_, other);
    format_ = &choose_format(piece, settings);
    cleaning_ = cleaning_for(*format_, settings);
    if (shows_lemmas(piece, *format_, cleaning_, settings.trees)) {
      cleaning_.lemma_separator = "-";
      reading_.summary.notes.warn(
          name_,
          fmt::format("the leaves are read as word-lemma; lemma-separator={} keeps them whole", kNoLemmas),
          monitor);
    }
  }
  has_text_ = has_text_ || !is_blank(piece);
  const bool is_by_line = settings.trees == TreeReading::exact || settings.trees == TreeReading::evalb;
  if (is_by_line && (format_->content == Format::Content::brackets || format_->name == "json")) {
    read_lines(piece, monitor);
  } else {
    read_trees(piece, monitor);
  }
  passed_.lines += std::ranges::count(piece, '\n');
}

void TextReader::finish(bool needs_trees, const Monitor& monitor) const {
  if (skipped_ > 0)
    monitor.warn(
        fmt::format("{}: skipped {} malformed {}", name_, skipped_, skipped_ == 1 ? "tree" : "trees"));
  if (has_taken_ || has_reported_trees_) return;
  if (needs_trees && has_text_)
    fail(Fault::data, "{}: this has no trees in a format that Graft reads; the option format lists those",
         name_);
  monitor.warn(name_ + ": this has no trees");
}

void TextReader::read_trees(std::string_view piece, const Monitor& monitor) {
  constexpr int kTreesBetweenReports = 1024;
  constexpr size_t kMostWarnings = 10;
  const ReadSettings& settings = reading_.settings;
  const std::unique_ptr<SentenceReader> reader = format_->make_reader(piece, name_, settings);
  reader->start_after(passed_);
  const auto give_notes = [&] {
    for (const auto& [place, message] : reader->take_notes())
      reading_.summary.notes.warn(place, message, monitor);
  };
  for (int count = 1;; ++count) {
    if (count % kTreesBetweenReports == 0) monitor.report("reading " + name_, reader->fraction_read());
    std::optional<Sentence> sentence;
    try {
      sentence = next_cleaned(*reader);
    } catch (const Error& error) {
      give_notes();
      if (!settings.skip_bad && settings.takes_strings && !has_taken_ &&
          format_->content == Format::Content::brackets)
        fail(error.fault(), "{}; if this is plain text, set the option format to 'lines'", error.what());
      if (!settings.skip_bad) throw;
      if (++skipped_ <= kMostWarnings) monitor.warn(error.what());
      has_reported_trees_ = true;
      reader->skip_tree();
      continue;
    }
    give_notes();
    if (!sentence) break;
    take(std::move(*sentence), reader->line(), monitor);
  }
  for (const std::string& warning : reader->warnings()) monitor.warn(warning);
  has_reported_trees_ = has_reported_trees_ || !reader->warnings().empty();
  reading_.summary.crossings.add(reader->crossings(), name_);
  passed_.trees = reader->tree_number();
}

std::optional<Sentence> TextReader::next_cleaned(SentenceReader& reader) {
  const ReadSettings& settings = reading_.settings;
  while (std::optional<Sentence> sentence = reader.next()) {
    const bool had_nodes = sentence->tree.size() > 0;
    if (format_->content != Format::Content::layers)
      sentence = clean_and_derive(*sentence, cleaning_, settings.derives_f_structures);
    if (sentence->words.empty() && cleaning_.is_corpus_search && had_nodes) {
      reading_.summary.wordless.add(1, name_);
      has_reported_trees_ = true;
      continue;
    }
    if (sentence->words.empty() && sentence->scene.situations.empty() && settings.trees == TreeReading::clean)
      reader.reject_tree("the tree has no words");
    return sentence;
  }
  return std::nullopt;
}

// Each line is one sentence, even if it is empty. Among lines of brackets, a line of JSON has a sentence that
// brackets cannot hold.
void TextReader::read_lines(std::string_view piece, const Monitor& monitor) {
  const ReadSettings& settings = reading_.settings;
  for (int64_t line = passed_.lines + 1; !piece.empty(); ++line) {
    monitor.check_cancelled();
    const std::string_view content = take_line(piece);
    if (!content.starts_with('{')) {
      BracketReader reader(content, name_, settings.max_depth);
      reader.start_after({.lines = line - 1});
      take(read_bracket_line(reader, settings.trees == TreeReading::exact), line, monitor);
      continue;
    }
    const std::string place = fmt::format("{}:{}", name_, line);
    Sentence sentence;
    try {
      sentence = read_json_sentence(content, settings.max_depth, [&](const std::string& message) {
        reading_.summary.notes.warn(place, message, monitor);
      });
    } catch (const Error& error) {
      fail(error.fault(), "{}: {}", place, error.what());
    }
    take(std::move(sentence), line, monitor);
  }
}

void TextReader::take(Sentence sentence, int64_t line, const Monitor& monitor) {
  if (!std::exchange(has_taken_, true)) reading_.summary.check_mix(name_, *format_, sentence, monitor);
  if (reading_.head_rules != nullptr && !sentence.is_unannotated && sentence.dependencies.empty()) {
    sentence.tree.head_children.clear();  // JSON and some treebanks bring their own
    reading_.summary.heads.add(sentence, *reading_.head_rules);
    sentence.tree.head_children = find_head_children(sentence.tree, *reading_.head_rules);
  }
  reading_.take(std::move(sentence), name_, line);
}

}  // namespace graft::core
