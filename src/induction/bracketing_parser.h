#pragma once

#include "base/square.h"
#include "induction/induced_parser.h"

namespace graft::core {

// What a grammar of binary trees says about each span of a string.
struct SpanPosteriors {
  Square<float> posteriors;
  Square<int> symbols;  // each span's likeliest symbol, or none if the grammar has only one
};

// Marks the spans that may be phrases. Without a mask, every span may be one.
using SpanMask = std::optional<Square<char>>;

// The base of induced grammars of binary trees. It chooses trees by their spans' posteriors.
class BracketingParser : public InducedParser {
 public:
  using InducedParser::InducedParser;

  std::vector<Structure> best_structures(const Terminals& string, const DecodeSettings& settings,
                                         const Budget& budget) const override;
  double score_string(const Terminals& string, const DecodeSettings& settings,
                      const Budget& budget) const override;
  double score_structure(const Terminals& string, const Structure& structure) const final;

  // P(span is a phrase | string) for every span, or nothing if the string has no tree.
  virtual std::optional<SpanPosteriors> span_posteriors(const Terminals& string,
                                                        const DecodeSettings& settings,
                                                        const Budget& budget) const = 0;

 protected:
  static std::string label_of(int symbol);

 private:
  // The string's log probability, summed over all trees, or with the one binary tree that `tree` allows.
  virtual double inside(const Terminals& string, const SpanMask& tree, const Budget& budget) const = 0;
  virtual const char* decoders() const {
    return "max-rule-product, max-rule-sum, labelled-recall and rerank";
  }
};

}  // namespace graft::core
