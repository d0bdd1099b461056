#include "syntax/head_check.h"

#include <fmt/ranges.h>

#include "base/strings.h"
#include "syntax/clean.h"
#include "syntax/dependencies.h"
#include "syntax/punctuation.h"

namespace graft::core {

void HeadCheck::add(const Sentence& sentence, const HeadRules& rules) {
  constexpr size_t kMostLabels = 10'000;
  const Tree& tree = sentence.tree;
  are_built_in_ = rules.are_built_in();
  words_ += sentence.words.size();
  if (sentence.words.size() < 2 || sentence.is_unannotated || !tree.head_children.empty() ||
      is_dependency_analysis(sentence))
    return;
  // Whoever writes a rule for any label has said what to do with those that the rules do not name.
  if (!are_built_in_ && rules.knows("*")) return;
  ruled_words_ += sentence.words.size();
  for (int node = 1; node < tree.size() && labels_.size() < kMostLabels; ++node) {
    const std::string_view label = without_function_tags(tree.nodes[node].label);
    // A file of rules may go by position alone, and then names no tag.
    if (labels_.contains(label) || (tree.is_tag(node) && (!are_built_in_ || is_punctuation("", label))))
      continue;
    labels_.emplace(label, rules.knows(label));
  }
}

void HeadCheck::warn(const Monitor& monitor) const {
  constexpr size_t kMostExamples = 3;
  std::vector<std::string> unknown;
  for (const auto& [label, is_known] : labels_) {
    if (!is_known) unknown.push_back(excerpt(label));
  }
  const size_t known = labels_.size() - unknown.size();
  if (known >= unknown.size() || 5 * ruled_words_ < words_) return;
  unknown.resize(std::min(unknown.size(), kMostExamples));
  monitor.warn(fmt::format(
      "the {} know only {} of the trees' {} labels, and not '{}', so many heads will be wrong; the option "
      "head-rules names a file of rules",
      are_built_in_ ? "built-in head rules, which are for English," : "head rules", known, labels_.size(),
      fmt::join(unknown, "', '")));
}

void check_head_rules(const HeadRules& rules, gsl::span<const Sentence> sentences, const Monitor& monitor) {
  HeadCheck check;
  for (const Sentence& sentence : sentences) check.add(sentence, rules);
  check.warn(monitor);
}

}  // namespace graft::core
