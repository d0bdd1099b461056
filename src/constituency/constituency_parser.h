#pragma once

#include "component/fragment_list.h"
#include "component/generator.h"
#include "component/parser.h"
#include "component/workspace_pool.h"
#include "constituency/coarse_to_fine.h"
#include "constituency/tree_sampler.h"

namespace graft::core {

// Parses with a `Grammar`, which every method for phrase-structure treebanks compiles to. A product's log
// probabilities are the means over its members.
class ConstituencyParser : public Parser, public SamplingGenerator, public FragmentSource {
 public:
  static const ComponentType kType;

  explicit ConstituencyParser(Grammar grammar) : indexed_(std::move(grammar)) {}

  const Grammar& grammar() const { return indexed_.grammar; }

  const ComponentType& type() const override { return kType; }
  void save(PartWriter& out) const override;
  void describe(int words, Value& facts) const override;
  const Generator* as_generator() const override { return this; }
  const FragmentSource* as_fragment_source() const override { return this; }

  bool knows_word(std::string_view word) const override { return grammar().lexicon.knows(word); }
  double score_analysis(const Task& task, const Sentence& analysis, const ParseSettings& settings,
                        const Monitor& monitor) const override;
  FragmentList fragments(const FragmentQuery& query) const override;

 private:
  using Workspaces = WorkspacePool<ChartWorkspace>;

  void check_wiring(const Wiring& wiring) const override;
  void check_request(int length, const ParseSettings& settings) const override;
  bool takes_constraints() const override { return true; }
  Parse analyse(const Task& task, const ParseSettings& settings, const Budget& budget) const override;
  Sentence flat_analysis(const Task& task, const ParseSettings& settings) const override;
  double sum_analyses(const Task& task, const ParseSettings& settings, const Budget& budget) const override;
  std::optional<Sentence> draw_sentence(Random& random, int most_words) const override;

  IndexedGrammar indexed_;
  Workspaces workspaces_;

  // Few callers generate, so the sampler is made on first use.
  mutable std::mutex mutex_;
  mutable std::unique_ptr<const TreeSampler> sampler_;
};

}  // namespace graft::core
