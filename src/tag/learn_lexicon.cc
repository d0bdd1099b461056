#include "tag/learn_lexicon.h"

#include <numeric>
#include <set>

#include "base/table.h"
#include "tag/form_classifier.h"
#include "tag/word_forms.h"

namespace graft::core {
namespace {

// Words seen at most this often stand in for the unseen ones.
constexpr float kRareWordCount = 10;
constexpr float kLeastCountForOwnEntry = 2;
constexpr float kLeastCountForClass = 10;
constexpr float kGuessStrength = 0.3F;

template <class Visit>
void for_each_rare_item(const TagMap& words, Visit&& visit) {
  for (int word = 0; word < words.keys.size(); ++word) {
    const TagMap::Items items = words.items(word);
    if (words.total(items) > kRareWordCount) continue;
    for (int item = items.begin; item < items.end; ++item) visit(words.keys[word], item);
  }
}

TagMap count_classes(const TagMap& words) {
  TagMap::Source counts;
  for_each_rare_item(words, [&](std::string_view word, int item) {
    for (const std::string& name : form_classes(word)) counts[name][words.tags[item]] += words.values[item];
  });
  for (auto& [name, by_tag] : counts)
    std::erase_if(by_tag, [](const auto& item) { return item.second < kLeastCountForClass; });
  return TagMap::from(counts);
}

// Each distinct use of a rare word counts once, as a new word is a new type and not a new token.
std::vector<FormExample> form_examples(gsl::span<const TaggedWord> words, const TagMap& counts) {
  std::set<std::tuple<std::string_view, int, bool>> uses;
  for (const TaggedWord& word : words) {
    if (counts.total(counts.find(word.spelling)) <= kRareWordCount)
      uses.emplace(word.spelling, word.tag, word.starts_sentence);
  }
  std::vector<FormExample> examples;
  examples.reserve(uses.size());
  for (const auto& [spelling, tag, starts_sentence] : uses)
    examples.push_back({form_features(spelling, starts_sentence, counts), tag});
  return examples;
}

EntryBackoff number_entries(Lexicon& lexicon) {
  std::vector<int> entry_tags(lexicon.tag_count());
  std::iota(entry_tags.begin(), entry_tags.end(), 0);
  entry_tags.insert(entry_tags.end(), lexicon.classes.tags.begin(), lexicon.classes.tags.end());
  EntryBackoff backoff{.parents = std::vector<int>(entry_tags.size(), kNone),
                       .is_rare = std::vector<bool>(entry_tags.size(), true),
                       .order = {entry_tags.begin(), entry_tags.begin() + lexicon.tag_count()}};

  std::vector<int> word_entries;
  const TagMap& words = lexicon.words;
  for (int word = 0; word < words.keys.size(); ++word) {
    const std::vector<TagMap::Items> classes = lexicon.find_classes(words.keys[word]);
    const TagMap::Items items = words.items(word);
    for (int item = items.begin; item < items.end; ++item) {
      const int tag = words.tags[item];
      int entry = tag;
      for (size_t depth = 1; depth <= classes.size(); ++depth) {
        const int narrower = lexicon.class_entry(gsl::span(classes).first(depth), tag);
        if (narrower != entry && backoff.parents[narrower] == kNone) {
          backoff.parents[narrower] = entry;
          backoff.order.push_back(narrower);
        }
        entry = narrower;
      }
      const bool is_rare = words.total(items) <= kRareWordCount;
      if (!is_rare || words.values[item] >= kLeastCountForOwnEntry) {
        backoff.parents.push_back(entry);
        backoff.is_rare.push_back(is_rare);
        entry = size_of(entry_tags);
        backoff.order.push_back(entry);
        entry_tags.push_back(tag);
      }
      word_entries.push_back(entry);
    }
  }
  lexicon.entry_tags = std::move(entry_tags);
  lexicon.word_entries = std::move(word_entries);
  return backoff;
}

}  // namespace

LearnedLexicon learn_lexicon(gsl::span<const TaggedWord> words, int tag_count, const Monitor& monitor) {
  TagMap::Source counts;
  std::vector<int> tag_counts(tag_count);
  for (const TaggedWord& word : words) {
    ++counts[word.spelling][word.tag];
    ++tag_counts[word.tag];
  }
  LearnedLexicon result;
  Lexicon& lexicon = result.lexicon;
  lexicon.tag_counts = std::vector<float>(tag_counts.begin(), tag_counts.end());
  lexicon.words = TagMap::from(counts);
  lexicon.classes = count_classes(lexicon.words);
  lexicon.features = train_form_classifier(form_examples(words, lexicon.words), tag_count, monitor);
  lexicon.guess_strength = kGuessStrength;
  lexicon.unseen_count = 1;  // Good-Turing: as many as the words seen once
  for (int word = 0; word < lexicon.words.keys.size(); ++word) {
    if (lexicon.words.total(lexicon.words.items(word)) == 1) ++lexicon.unseen_count;
  }
  result.backoff = number_entries(lexicon);
  for (const TaggedWord& word : words) {
    result.entries.push_back(
        lexicon.word_entries[lexicon.words.find_tag(lexicon.words.find(word.spelling), word.tag).value()]);
  }
  return result;
}

}  // namespace graft::core
