#pragma once

#include "base/string_table.h"
#include "component/component.h"
#include "tag/linear/hashed_words.h"
#include "tag/linear/margin_learner.h"

namespace graft::core {

// A greedy left-to-right tagger over hashed features. Each of its classes is a coarse and a fine tag
// together, such as NOUN and NNS. It leaves each word's pair in the task.
class PerceptronTagger : public Component {
 public:
  static const ComponentType kType;

  // The two tables have the tags of each class, and `weights` is for `HashedWeights`.
  PerceptronTagger(StringTable coarse_tags, StringTable fine_tags, Table<float> weights);

  // Learns from one sentence, whose words have the right `classes`.
  static void learn(HashedWords words, gsl::span<const int> classes, const StringTable& coarse_tags,
                    const StringTable& fine_tags, MarginLearner& learner);

  const ComponentType& type() const override { return kType; }
  void save(PartWriter& out) const override;
  void connect(Wiring& wiring) const override { wiring.has_tags = true; }
  void annotate(Batch batch, const Call& call) const override;

 private:
  std::vector<TagPair> tag(const ParseInput& input, TagTrust trust) const;

  StringTable coarse_tags_;
  StringTable fine_tags_;
  Table<float> weights_;
  std::vector<std::string_view> coarse_names_;
};

}  // namespace graft::core
