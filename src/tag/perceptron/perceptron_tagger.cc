#include "tag/perceptron/perceptron_tagger.h"

#include "component/model_part.h"
#include "tag/given_tags.h"
#include "tag/linear/feature_templates.h"
#include "tag/perceptron/perceptron.capnp.h"

namespace graft::core {
namespace {

// Model files depend on these features, so a change to any is a change of format.
void find_tag_features(const HashedWords& words, int position, FeatureList& out) {
  FeatureTemplates add(out, 1);
  const HashedWord &word = words[position], &last = words[position - 1], &next = words[position + 1];
  add(0);
  for (int offset = -2; offset <= 2; ++offset) add(words[position + offset].lower);
  for (const uint64_t prefix : word.prefixes) add(prefix);
  for (const uint64_t suffix : word.suffixes) add(suffix);
  add(word.shape, position == 0);
  add(word.shape, word.suffixes[1]);
  add(word.shape, word.lower);
  add(last.shape, word.shape, next.shape);
  add(last.fine);
  add(last.fine, words[position - 2].fine);
  add(last.fine, word.lower);
  add(last.fine, word.suffixes[1]);
  add(last.fine, next.lower);
  add(last.lower, word.lower);
  add(next.lower, word.lower);
  add(last.suffixes[2]);
  add(next.suffixes[2]);
  add(next.suffixes[1], word.lower);
}

std::shared_ptr<const Component> load_perceptron_tagger(const PartReader& in) {
  const auto tagger = in.part.getAs<schema::PerceptronTagger>();
  return std::make_shared<PerceptronTagger>(in.loader.read(tagger.getCoarseTags()),
                                            in.loader.read(tagger.getFineTags()),
                                            in.loader.table<float>(tagger.getWeights()));
}

}  // namespace

const ComponentType PerceptronTagger::kType{"perceptron-tagger", load_perceptron_tagger};

PerceptronTagger::PerceptronTagger(StringTable coarse_tags, StringTable fine_tags, Table<float> weights)
    : coarse_tags_(std::move(coarse_tags)), fine_tags_(std::move(fine_tags)), weights_(std::move(weights)) {
  validate_class_names(coarse_tags_);
  validate_class_names(fine_tags_);
  require_valid(fine_tags_.size() == coarse_tags_.size(), "number of tags");
  validate_hashed_weights(weights_);
  coarse_names_ = coarse_tags_.views();
}

void PerceptronTagger::save(PartWriter& out) const {
  auto tagger = out.part.initAs<schema::PerceptronTagger>();
  write(coarse_tags_, tagger.initCoarseTags());
  write(fine_tags_, tagger.initFineTags());
  tagger.setWeights(list(weights_));
}

// The tags to the left are the tagger's own predictions, as they will be in use.
void PerceptronTagger::learn(HashedWords words, gsl::span<const int> classes, const StringTable& coarse_tags,
                             const StringTable& fine_tags, MarginLearner& learner) {
  FeatureList features;
  for (int word = 0; word < words.size(); ++word) {
    find_tag_features(words, word, features);
    const int predicted = learner.learn_class(features, coarse_tags.size(), classes[word]);
    words.set_tags(word, coarse_tags[predicted], fine_tags[predicted]);
  }
}

void PerceptronTagger::annotate(Batch batch, const Call& call) const {
  for_each_task(batch, [&](Task& task) { task.tags = tag(task.input, call.settings.given_tags); });
}

std::vector<TagPair> PerceptronTagger::tag(const ParseInput& input, TagTrust trust) const {
  constexpr float kStrictBonus = 1e9F;
  constexpr float kSoftBonus = 1;  // the margin that training aims for
  const double bonus = trust == TagTrust::strict ? kStrictBonus : kSoftBonus;
  HashedWords words(canonical_spellings(input.words()));
  const std::vector<int> given = find_given_tags(coarse_names_, input.tags, words.size());
  std::vector<TagPair> tags;
  FeatureList features;
  std::vector<float> scores(coarse_names_.size());
  for (int word = 0; word < words.size(); ++word) {
    find_tag_features(words, word, features);
    HashedWeights(weights_).score_classes(features, scores);
    const OptionalText& fine = input.words()[word].xpos;
    const auto merit = [&](int each) {
      const bool has_given_tag = given[word] != kNone && coarse_names_[each] == coarse_names_[given[word]];
      return scores[each] + (has_given_tag ? 2 * bonus : 0) +
             (!fine.empty() && fine_tags_[each] == fine.view() ? bonus : 0);
    };
    int best = 0;
    double best_merit = merit(0);
    for (int each = 1; each < size_of(scores); ++each) {
      if (const double own = merit(each); own > best_merit) std::tie(best, best_merit) = std::pair(each, own);
    }
    tags.push_back({coarse_tags_[best], fine_tags_[best]});
    words.set_tags(word, coarse_tags_[best], fine_tags_[best]);
  }
  return tags;
}

}  // namespace graft::core
