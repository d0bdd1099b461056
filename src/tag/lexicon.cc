#include "tag/lexicon.h"

#include <cmath>
#include <numeric>

#include "base/error.h"
#include "base/table.h"
#include "tag/word_forms.h"

namespace graft::core {
namespace {

// A word seen more often than this has shown all its likely tags.
constexpr float kClosedWordCount = 100;
constexpr float kLeastLikelyTag = 1e-4F;
constexpr float kUnlikelyTag = 1e-6F;

void guess_from_form(const Lexicon& lexicon, std::string_view word, bool starts_sentence,
                     std::vector<float>& probabilities) {
  std::vector<TagMap::Items> found;
  for (const std::string& feature : form_features(word, starts_sentence, lexicon.words)) {
    found.push_back(lexicon.features.find(feature));
  }
  guess_tags(found, lexicon.features.tags.data(), lexicon.features.values.data(), probabilities);
}

}  // namespace

int Lattice::find(int token, int tag) const {
  const auto key = [](const Reading& reading) { return std::pair(reading.token, reading.tag); };
  const auto found = std::ranges::lower_bound(readings, std::pair(token, tag), {}, key);
  return found != readings.end() && key(*found) == std::pair(token, tag)
             ? static_cast<int>(found - readings.begin())
             : kNone;
}

std::vector<TagMap::Items> Lexicon::find_classes(std::string_view word) const {
  std::vector<TagMap::Items> found;
  for (const std::string& name : form_classes(word)) found.push_back(classes.find(name));
  return found;
}

std::vector<double> Lexicon::entry_counts() const {
  std::vector<double> counts(entry_count());
  for (int item = 0; item < words.item_count(); ++item) counts[word_entries[item]] += words.values[item];
  return counts;
}

int Lexicon::class_entry(gsl::span<const TagMap::Items> found, int tag) const {
  for (auto items = found.rbegin(); items != found.rend(); ++items) {
    if (const std::optional<int> item = classes.find_tag(*items, tag)) return tag_count() + *item;
  }
  return tag;
}

Lattice Lexicon::look_up(gsl::span<const std::string> sentence, Tags tags, const GivenTags& given) const {
  const float total = std::accumulate(tag_counts.begin(), tag_counts.end(), 0.0F);
  Lattice lattice{.length = size_of(sentence)};
  std::vector<float> mass(tag_count());
  for (int token = 0; token < lattice.length; ++token) {
    const std::string& word = sentence[token];
    const TagMap::Items seen = words.find(word);
    const float count = words.total(seen);
    const int given_tag = given.tags.empty() ? kNone : given.tags[token];
    const bool guesses = count <= kClosedWordCount || tags == Tags::all;
    lattice.log_scale += std::log((seen.empty() ? unseen_count : count) / (total + unseen_count));

    // P(tag | word) = (count(word, tag) + strength * guess(tag)) / (count(word) + strength)
    const float strength = guesses ? guess_strength : 0;
    if (guesses) guess_from_form(*this, word, token == 0, mass);
    const std::vector<TagMap::Items> word_classes =
        guesses ? find_classes(word) : std::vector<TagMap::Items>();
    for (int tag = 0; tag < tag_count(); ++tag) {
      const std::optional<int> item = words.find_tag(seen, tag);
      float probability = ((item ? words.values[*item] : 0) + strength * mass[tag]) / (count + strength);
      if (tags == Tags::all || tag == given_tag) {
        probability = std::max(probability, tag == given_tag ? kLeastLikelyTag : kUnlikelyTag);
      } else if (!item && probability < kLeastLikelyTag) {
        continue;
      }
      if (given_tag != kNone && tag != given_tag) probability *= given.rival_weight;
      if (probability == 0) continue;
      const int entry = item ? word_entries[*item] : class_entry(word_classes, tag);
      lattice.readings.push_back({token, tag, entry, probability * total / tag_counts[tag]});
    }
  }
  return lattice;
}

std::vector<int> Lexicon::likeliest_tags(const Lattice& lattice) const {
  std::vector<int> tags(lattice.length);
  std::vector<float> best(lattice.length);
  for (const auto& [token, tag, entry, weight] : lattice.readings) {
    if (weight * tag_counts[tag] < best[token]) continue;
    best[token] = weight * tag_counts[tag];
    tags[token] = tag;
  }
  return tags;
}

void Lexicon::validate() const {
  constexpr float kMostCount = 1e12F;
  constexpr float kMostWeight = 1e3F;
  require_valid(all_within(tag_counts, 1, kMostCount), "tag counts");
  require_valid(words.is_valid(tag_count(), 1, kMostCount), "words");
  require_valid(classes.is_valid(tag_count(), 1, kMostCount), "word classes");
  require_valid(features.is_valid(tag_count(), -kMostWeight, kMostWeight), "word features");
  require_valid(
      guess_strength > 0 && guess_strength <= kMostCount && unseen_count > 0 && unseen_count <= kMostCount,
      "lexicon smoothing");
  require_valid(
      entry_count() >= tag_count() + classes.item_count() && all_within(entry_tags, 0, tag_count() - 1),
      "entries");
  require_valid(word_entries.size() == words.tags.size() && all_within(word_entries, 0, entry_count() - 1),
                "word entries");
  bool agree = std::equal(classes.tags.begin(), classes.tags.end(), entry_tags.begin() + tag_count());
  for (int tag = 0; tag < tag_count(); ++tag) agree = agree && entry_tags[tag] == tag;
  for (int item = 0; item < words.item_count(); ++item)
    agree = agree && entry_tags[word_entries[item]] == words.tags[item];
  require_valid(agree, "entry tags");
}

}  // namespace graft::core
