#include "learn/common/training_set.h"

#include "text/spelling.h"

namespace graft::core {

TrainingSet TrainingSet::from(gsl::span<const Tree> trees, Branching branching, const Monitor& monitor) {
  monitor.report("binarising", 0);
  BinarisedTreebank treebank = binarise(trees, branching);
  std::vector<TaggedWord> words;
  std::vector<int> token_starts;
  for (size_t i = 0; i < trees.size(); ++i) {
    token_starts.push_back(size_of(words));
    std::vector<std::string> spellings = canonical_spellings(trees[i].tokens);
    for (const BinaryTree::Node& node : treebank.trees[i].nodes) {
      if (node.is_tag())
        words.push_back(
            {std::move(spellings[node.right]), node.symbol - treebank.skeleton.first_tag, node.right == 0});
    }
  }
  LearnedLexicon learned = learn_lexicon(words, treebank.skeleton.tag_count(), monitor);
  return {std::move(treebank.skeleton), std::move(learned.lexicon), std::move(learned.backoff),
          std::move(treebank.trees),    std::move(token_starts),    std::move(learned.entries)};
}

Grammar TrainingSet::grammar_with(Refinement member) const {
  constexpr float kSkeletonThreshold = 5e-5F;
  return {.skeleton = skeleton,
          .lexicon = lexicon,
          .skeleton_threshold = kSkeletonThreshold,
          .members = {std::move(member)}};
}

}  // namespace graft::core
