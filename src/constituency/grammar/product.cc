#include "constituency/grammar/product.h"

#include "base/error.h"

namespace graft::core {
namespace {

template <class T>
bool equal(const Table<T>& a, const Table<T>& b) {
  return std::ranges::equal(a, b);
}

bool equal(const StringTable& a, const StringTable& b) {
  return equal(a.bytes, b.bytes) && equal(a.starts, b.starts);
}

bool equal(const TagMap& a, const TagMap& b) {
  return equal(a.keys, b.keys) && equal(a.starts, b.starts) && equal(a.tags, b.tags);
}

// Whether two grammars number their symbols, rules and words alike. Their weights need not agree, as another
// machine may have rounded them differently.
bool fit_together(const Grammar& a, const Grammar& b) {
  const CoarseGrammar& x = a.coarse;
  const CoarseGrammar& y = b.coarse;
  return equal(x.labels, y.labels) && x.first_intermediate == y.first_intermediate &&
         x.first_tag == y.first_tag && equal(x.parents, y.parents) && equal(x.lefts, y.lefts) &&
         equal(x.rights, y.rights) && equal(x.chain_starts, y.chain_starts) &&
         equal(x.chain_symbols, y.chain_symbols) && equal(a.lexicon.words, b.lexicon.words) &&
         equal(a.lexicon.classes, b.lexicon.classes) && equal(a.lexicon.entry_tags, b.lexicon.entry_tags) &&
         equal(a.lexicon.word_entries, b.lexicon.word_entries);
}

}  // namespace

Grammar product_of(gsl::span<const Grammar> grammars) {
  Grammar product = grammars[0];
  for (size_t i = 1; i < grammars.size(); ++i) {
    const Grammar& next = grammars[i];
    if (!fit_together(product, next)) {
      fail(Fault::data,
           "model {} cannot join model 1: the members of a product must be trained on the same trees with "
           "the same binarisation",
           i + 1);
    }
    product.coarse_threshold = std::min(product.coarse_threshold, next.coarse_threshold);
    if (next.passes.size() > product.passes.size()) product.passes = next.passes;
    product.members.insert(product.members.end(), next.members.begin(), next.members.end());
    std::ranges::copy(next.span_margins, std::back_inserter(product.span_margins));
  }
  return product;
}

}  // namespace graft::core
