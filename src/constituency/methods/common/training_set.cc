#include "constituency/methods/common/training_set.h"

#include "text/spelling.h"

namespace graft::core {

TrainingSet TrainingSet::from(gsl::span<const Sentence> sentences, Branching branching,
                              const Monitor& monitor) {
  monitor.report("binarising", 0);
  BinarisedTreebank treebank = binarise(sentences, branching);
  std::vector<TaggedWord> words;
  std::vector<int> token_starts;
  for (size_t i = 0; i < sentences.size(); ++i) {
    token_starts.push_back(size_of(words));
    std::vector<std::string> spellings = canonical_spellings(sentences[i].words);
    for (const BinaryTree::Node& node : treebank.trees[i].nodes) {
      if (node.is_tag())
        words.push_back(
            {std::move(spellings[node.right]), node.symbol - treebank.coarse.first_tag, node.right == 0});
    }
  }
  LearnedLexicon learned = learn_lexicon(words, treebank.coarse.tag_count(), monitor);
  return {std::move(treebank.coarse), std::move(learned.lexicon), std::move(learned.backoff),
          std::move(treebank.trees),  std::move(token_starts),    std::move(learned.entries)};
}

Grammar TrainingSet::grammar_with(LatentGrammar member) const {
  constexpr float kCoarseThreshold = 5e-5F;
  return {.coarse = coarse,
          .lexicon = lexicon,
          .coarse_threshold = kCoarseThreshold,
          .members = {std::move(member)}};
}

}  // namespace graft::core
