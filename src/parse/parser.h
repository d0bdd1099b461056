#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "chart/skeleton_index.h"
#include "decode/fragment_ranks.h"
#include "grammar/grammar.h"
#include "parse/engine.h"
#include "parse/generate.h"

namespace graft::core {

// Runs a treebank grammar's cascade. A product's log probabilities are the means over its members.
class Parser : public Engine {
 public:
  explicit Parser(Grammar grammar);
  ~Parser() override;
  Parser(const Parser&) = delete;
  Parser& operator=(const Parser&) = delete;

  const Grammar& grammar() const { return grammar_; }

  bool knows_word(std::string_view word) const override { return grammar_.lexicon.knows(word); }
  void describe(int words, nlohmann::ordered_json& facts) const override;
  Report fragments(const FragmentQuery& query) const override;

 private:
  bool takes_constraints() const override { return true; }
  Parse analyse(const Sentence& sentence, const ParseSettings& settings, const Budget& budget) const override;
  Tree flat_tree(const Sentence& sentence, const ParseSettings& settings) const override;
  double score_sentence(const Sentence& sentence, const ParseSettings& settings,
                        const Budget& budget) const override;
  std::optional<Tree> draw_tree(Random& random, int most_words) const override;
  double score_tree(const Tree& given, const ParseSettings& settings, const Monitor& monitor) const override;

  struct Workspace;
  class Lease;
  class Cascade;

  Grammar grammar_;
  SkeletonIndex index_;
  Refinement unrefined_;
  RankCache ranks_;
  // Workspaces belong to the parser, not to threads, which in a host may be many and short-lived.
  mutable std::mutex mutex_;
  mutable std::vector<std::unique_ptr<Workspace>> idle_;
  mutable std::unique_ptr<const Generator> generator_;  // made on first use
};

}  // namespace graft::core
