#pragma once

#include "component/component.h"
#include "component/fragment_list.h"
#include "component/generator.h"
#include "component/scorer.h"
#include "pipeline/option_table.h"

namespace graft::core {

// How a model was made.
struct Provenance {
  std::string version;
  std::string method;
  OptionRecord options;
  int64_t sentences = 0;
  int64_t tokens = 0;
  std::optional<double> dev_score;
  std::string dev_measure = "f1";  // its key in an evaluation
};

// All that a model file holds: a list of components, which run in order. It never changes, and any number of
// threads may share one.
class Model {
 public:
  // Fails unless the components fit together, with a segmenter and one parser among them.
  Model(Provenance provenance, Components components);

  const Provenance& provenance() const { return provenance_; }
  const Components& components() const { return components_; }

  // The first component of that class, or null.
  template <class Kind>
  const Kind* find() const {
    for (const auto& component : components_) {
      if (&component->type() == &Kind::kType) return static_cast<const Kind*>(component.get());
    }
    return nullptr;
  }

  const Vocabulary& vocabulary() const { return *vocabulary_; }
  // Tokenises text by the conventions of the model's treebank.
  std::vector<Word> tokenise(std::string_view text) const { return segmenter_->tokenise(text, *vocabulary_); }
  // These two fail if no component of the model has the interface.
  const Generator& generator() const;
  const FragmentSource& fragment_source() const;

  // The words of an analysed sentence, with those of its tags that the model parses by.
  ParseInput input_of(const Sentence& sentence) const;

  // Runs every component on the batch, which leaves each task with its parse or its failure.
  void annotate(Batch batch, const ParseSettings& settings, const Monitor& monitor) const;

  // Natural logarithms of probabilities, and minus infinity for what the grammar cannot make.
  double score_sentence(Task task, const ParseSettings& settings, const Monitor& monitor) const;
  double score_analysis(const Sentence& analysis, const ParseSettings& settings,
                        const Monitor& monitor) const;

 private:
  void admit(Task& task, const ParseSettings& settings) const;
  // Runs the components before the scorer, and gives the scorer.
  const Scorer& prepare_scoring(Task& task, const ParseSettings& settings, const Monitor& monitor) const;

  Provenance provenance_;
  Components components_;
  const Segmenter* segmenter_;
  const Vocabulary* vocabulary_;
};

}  // namespace graft::core
