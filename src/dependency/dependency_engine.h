#pragma once

#include "dependency/dependency_model.h"
#include "parse/engine.h"

namespace graft::core {

// Tags, parses, reranks and labels. Its probabilities are those of the reranker.
class DependencyEngine : public Engine {
 public:
  explicit DependencyEngine(DependencyModel model);

  const DependencyModel& model() const { return model_; }

  bool knows_word(std::string_view word) const override { return model_.words.keys.find(word).has_value(); }
  bool takes_column_tag(std::string_view tag) const override;
  void describe(int words, nlohmann::ordered_json& facts) const override;
  Report fragments(const FragmentQuery& query) const override;

 private:
  struct Tagged {
    std::vector<std::string> spellings;
    SentenceFeatures features;
    std::vector<int> classes;
    std::vector<std::string> tags;
  };

  Parse analyse(const Sentence& sentence, const ParseSettings& settings, const Budget& budget) const override;
  Tree flat_tree(const Sentence& sentence, const ParseSettings& settings) const override;
  double score_sentence(const Sentence& sentence, const ParseSettings& settings,
                        const Budget& budget) const override;
  double score_tree(const Tree& tree, const ParseSettings& settings, const Monitor& monitor) const override;
  Decoder usual_decoder() const override { return Decoder::rerank; }
  std::optional<Tree> draw_tree(Random& random, int most_words) const override;

  Tagged tag(const Sentence& sentence, TagTrust trust) const;
  EisnerForest forest_of(const Tagged& sentence, const ParseSettings& settings, const Budget& budget) const;
  std::vector<Dependency> label(const Tagged& sentence, gsl::span<const int> heads) const;

  DependencyModel model_;
  EventVocabulary vocabulary_;
  std::vector<std::string_view> coarse_tags_;
  std::vector<std::string_view> fine_tags_;
};

}  // namespace graft::core
