#pragma once

#include "component/component.h"
#include "segment/conventions.h"
#include "syntax/corpus.h"

namespace graft::core {

// Cuts text into Penn-style tokens by rules, which follow the conventions of the model's treebank.
class RuleSegmenter : public Component, public Segmenter {
 public:
  static const ComponentType kType;

  explicit RuleSegmenter(TokenConventions conventions) : conventions_(conventions) {}

  // Infers the conventions from a treebank's words.
  static std::shared_ptr<const Component> learn(const Corpus& corpus);

  const ComponentType& type() const override { return kType; }
  void save(PartWriter& out) const override;
  // Fails the task of a sentence in a script that has no spaces between its words.
  void annotate(Batch batch, const Call& call) const override;
  void describe(int typical_words, Value& facts) const override;
  const Segmenter* as_segmenter() const override { return this; }

  std::vector<Word> tokenise(std::string_view text, const Vocabulary& vocabulary) const override;

 private:
  TokenConventions conventions_;
};

}  // namespace graft::core
