#include "constituency/chart/span_limits.h"

#include <set>

#include "base/error.h"
#include "base/strings.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

bool lists(const std::vector<std::string>& labels, std::string_view label) {
  return std::ranges::find(labels, label) != labels.end();
}

std::vector<std::string_view> labels_of(const CoarseGrammar& coarse, bool with_tags) {
  std::vector<std::string_view> known;
  for (int symbol = kRootSymbol + 1; symbol < coarse.symbol_count(); ++symbol) {
    if (!coarse.is_intermediate(symbol) && (with_tags || !coarse.is_tag(symbol)))
      known.push_back(coarse.labels[symbol]);
  }
  return known;
}

void require_label(const CoarseGrammar& coarse, const Constraint& constraint) {
  const std::vector<std::string_view> known = labels_of(coarse, constraint.end == constraint.begin + 1);
  if (constraint.label.empty() || std::ranges::count(known, constraint.label) > 0) return;
  fail(Fault::data,
       "the constraints are impossible: the model has no label '{}' that can span tokens {} to {}; the "
       "nearest is '{}'",
       excerpt(constraint.label), constraint.begin, constraint.end,
       nearest(excerpt(constraint.label), known));
}

void require_top_label(const CoarseGrammar& coarse, const std::string& top) {
  const std::vector<std::string_view> known = labels_of(coarse, false);
  if (std::ranges::count(known, top) > 0) return;
  fail(Fault::option, "option 'top-label': the model has no phrase '{}' below its root; the nearest is '{}'",
       excerpt(top), nearest(excerpt(top), known));
}

void require_given_tag(const CoarseGrammar& coarse, const Constraint& constraint, const std::string& given) {
  const bool is_tag = std::ranges::count(coarse.labels.views(coarse.first_tag), constraint.label) > 0;
  const bool is_given = unescape_brackets(given) == unescape_brackets(constraint.label);
  if (given.empty() || !is_tag || is_given == constraint.is_required) return;
  fail(Fault::data, "the constraints are impossible: token {} came with the tag '{}'", constraint.begin,
       excerpt(given));
}

}  // namespace

SpanLimits::SpanLimits(const CoarseGrammar& coarse, const ParseInput& input, const std::string& top,
                       bool keeps_tags)
    : coarse_(coarse), top_(top) {
  const int length = size_of(input.words());
  std::vector<Constraint> all = input.constraints;
  if (!top.empty()) {
    require_top_label(coarse, top);
    all.push_back({true, 0, length, top});
  }
  for (const Constraint& constraint : all) {
    const auto& [is_required, begin, end, label] = constraint;
    if (begin >= end || end > length)
      fail(Fault::data, "the constraints are impossible: {} to {} is no span of the sentence's {} tokens",
           begin, end, length);
    require_label(coarse, constraint);
    if (keeps_tags && !input.tags.empty() && end == begin + 1)
      require_given_tag(coarse, constraint, input.tags[begin]);
    if (is_required && crosses(begin, end))
      fail(Fault::data, "the constraints are impossible: tokens {} to {} cross another required span", begin,
           end);
    Demands& demands = spans_[{begin, end}];
    if (is_required && !std::exchange(demands.is_required, true)) required_.emplace_back(begin, end);
    demands.is_forbidden = demands.is_forbidden || (!is_required && label.empty());
    if (!label.empty()) (is_required ? demands.required : demands.forbidden).push_back(label);
  }
  const std::vector<std::string_view> tags = coarse.labels.views(coarse.first_tag);
  for (const auto& [span, demands] : spans_) {
    const std::set<std::string_view> wanted(demands.required.begin(), demands.required.end());
    const bool is_word = span.second == span.first + 1;
    const auto wanted_tags = std::ranges::count_if(
        wanted, [&](std::string_view label) { return is_word && std::ranges::count(tags, label) > 0; });
    const bool needs_phrase = is_word ? size_of(wanted) > wanted_tags : demands.is_required;
    if ((needs_phrase && demands.is_forbidden) ||
        std::ranges::find_first_of(demands.required, demands.forbidden) != demands.required.end())
      fail(Fault::data, "the constraints are impossible: tokens {} to {} are both required and forbidden",
           span.first, span.second);
    if (wanted_tags > 1)
      fail(Fault::data, "the constraints are impossible: token {} is required to have two tags", span.first);
  }
}

bool SpanLimits::crosses(int begin, int end) const {
  return std::ranges::any_of(required_, [&](const std::pair<int, int>& span) {
    return (begin < span.first && span.first < end && end < span.second) ||
           (span.first < begin && begin < span.second && span.second < end);
  });
}

// A binary tree in which nothing crosses a span has a node over it, so that node must not be an intermediate
// symbol if the span is required.
bool SpanLimits::allows(int begin, int end, int symbol, bool is_upper) const {
  const auto found = spans_.find({begin, end});
  if (found == spans_.end()) return true;
  const Demands& demands = found->second;
  if (coarse_.is_intermediate(symbol)) return !demands.is_required;
  const bool is_phrase = symbol != kRootSymbol && !coarse_.is_tag(symbol);
  if (is_phrase && demands.is_forbidden) return false;
  if (labels == Labels::not_at_all) return true;
  if (lists(demands.forbidden, coarse_.labels[symbol])) return false;
  const bool is_lowest_phrase = end == begin + 1 ? is_upper && symbol != kRootSymbol : !is_upper;
  return labels == Labels::exactly || demands.required.empty() || !is_lowest_phrase ||
         lists(demands.required, coarse_.labels[symbol]);
}

bool SpanLimits::allows_edge(const Forest::Node& node, const Forest::Edge& edge) const {
  const bool is_upper = edge.rule != Forest::kWord && edge.left == kNone;
  if (!allows(node.begin, node.end, node.symbol, is_upper)) return false;
  const auto found = spans_.find({node.begin, node.end});
  if (!is_upper || found == spans_.end() || labels == Labels::not_at_all) return true;
  std::vector<int> chain{node.symbol};  // the symbols of the unary chain, from the top
  if (edge.rule != Forest::kNoRule) {
    std::ranges::copy(coarse_.chain(edge.rule), std::back_inserter(chain));
    chain.push_back(coarse_.rights[edge.rule]);
  }
  if (node.symbol == kRootSymbol && !top_.empty() && (chain.size() == 1 || coarse_.labels[chain[1]] != top_))
    return false;
  const auto is_in_chain = [&](const std::string& label) {
    return std::ranges::any_of(chain, [&](int symbol) { return coarse_.labels[symbol] == label; });
  };
  const auto is_phrase = [&](int symbol) {
    return symbol != kRootSymbol && symbol < coarse_.first_intermediate;
  };
  const Demands& demands = found->second;
  return std::ranges::all_of(demands.required, is_in_chain) &&
         std::ranges::none_of(demands.forbidden, is_in_chain) &&
         !(demands.is_forbidden && std::ranges::any_of(chain, is_phrase));
}

void SpanLimits::apply(Forest& forest, std::vector<int>& marks) const {
  if (empty()) return;
  std::vector<float> is_allowed(forest.edges.size());
  for (const Forest::Node& node : forest.nodes) {
    if (crosses(node.begin, node.end)) continue;
    for (int edge = node.first_edge; edge < node.last_edge; ++edge)
      is_allowed[edge] = allows_edge(node, forest.edges[edge]) ? 1 : 0;
  }
  prune(forest, is_allowed, 1, marks);
}

}  // namespace graft::core
