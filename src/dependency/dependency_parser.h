#pragma once

#include "base/value.h"
#include "component/parser.h"
#include "dependency/dependency_model.h"

namespace graft::core {

// Parses the words that a tagger has tagged, reranks the best trees, and labels their arcs. Its probabilities
// are those of the reranker.
class DependencyParser : public Parser {
 public:
  static const ComponentType kType;

  explicit DependencyParser(DependencyModel model);

  const DependencyModel& model() const { return model_; }

  bool knows_word(std::string_view word) const override { return model_.words.keys.find(word).has_value(); }
  bool takes_column_tag(std::string_view tag) const override;
  void describe(int words, Value& facts) const override;
  const ComponentType& type() const override { return kType; }
  void save(PartWriter& out) const override;
  double score_analysis(const Task& task, const Sentence& analysis, const ParseSettings& settings,
                        const Monitor& monitor) const override;

 private:
  struct Tagged {
    std::vector<std::string> spellings;
    SentenceFeatures features;
    std::vector<int> classes;
    std::vector<std::string> tags;
  };

  Parse analyse(const Task& task, const ParseSettings& settings, const Budget& budget) const override;
  Sentence flat_analysis(const Task& task, const ParseSettings& settings) const override;
  double sum_analyses(const Task& task, const ParseSettings& settings, const Budget& budget) const override;
  Decoder usual_decoder() const override { return Decoder::rerank; }

  void check_wiring(const Wiring& wiring) const override { require_valid(wiring.has_tags, "tagger"); }

  void check_request(int /*length*/, const ParseSettings& settings) const override {
    if (settings.decoding.decoder != usual_decoder()) refuse_decoder("rerank");
  }

  Tagged with_tags(const Task& task) const;
  EisnerForest forest_of(const Tagged& sentence, const ParseSettings& settings, const Budget& budget) const;
  DependencyTree label(const Tagged& sentence, gsl::span<const int> heads) const;

  DependencyModel model_;
  EventVocabulary vocabulary_;
  std::vector<std::string_view> coarse_tags_;
  std::vector<std::string_view> fine_tags_;
};

}  // namespace graft::core
