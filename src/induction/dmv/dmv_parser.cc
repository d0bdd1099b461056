#include "induction/dmv/dmv_parser.h"

#include "base/square.h"
#include "hypergraph/k_best.h"
#include "induction/dmv/dmv_chart.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

// Sums edge posteriors into arc posteriors, indexed by (dependant, head). The root word is its own head.
Square<float> arc_posteriors(const SplitHead& layout, const ScoredForest& forest,
                             gsl::span<const float> by_edge, int length) {
  Square<float> arcs(length);
  for (int edge = 0; edge < size_of(by_edge); ++edge) {
    if (const auto arc = layout.arc_of(forest, edge))
      arcs(arc->second, arc->first == kNone ? arc->second : arc->first) += by_edge[edge];
  }
  return arcs;
}

}  // namespace

DmvParser::DmvParser(Alphabet alphabet, DmvGrammar grammar)
    : InducedParser(std::move(alphabet)),
      layout_(this->alphabet().size()),
      grammar_(std::move(grammar)),
      index_(layout_) {
  grammar_.validate(layout_);
  for (int body = 0; body < size_of(grammar_.rules); ++body)
    index_.add(grammar_.rules[body], grammar_.firsts[body], grammar_.seconds[body]);
}

template <bool TakesBest>
double DmvParser::inside(const Terminals& string, gsl::span<const int> heads, const Budget& budget) const {
  ScoredForest forest;
  layout_.build_forest(string, heads.empty() ? nullptr : only_arcs(heads), budget, forest);
  return DmvChart<DmvGrammar>(grammar_, index_, forest)
      .run_inside<TakesBest>(word_scales(alphabet(), string), budget);
}

double DmvParser::score_string(const Terminals& string, const DecodeSettings&, const Budget& budget) const {
  return inside<false>(string, {}, budget);
}

double DmvParser::score_structure(const Terminals& string, const Structure& structure) const {
  return inside<false>(string, structure.heads, {});
}

std::vector<Structure> DmvParser::best_structures(const Terminals& string, const DecodeSettings& settings,
                                                  const Budget& budget) const {
  constexpr float kLeastArcPosterior = 1e-30F;
  const Decoder decoder = settings.decoder;
  const bool rescores = decoder == Decoder::viterbi || decoder == Decoder::rerank;
  if (!rescores && decoder != Decoder::max_rule_product && decoder != Decoder::max_rule_sum)
    refuse_decoder("max-rule-product, max-rule-sum, viterbi and rerank");
  const int length = size_of(string);
  const std::vector<double> scales = word_scales(alphabet(), string);
  ScoredForest forest;
  layout_.build_forest(string, {}, budget, forest);
  DmvChart chart(grammar_, index_, forest);
  if (!std::isfinite(chart.run_inside(scales, budget))) return {};
  const Square<float> arcs = arc_posteriors(layout_, forest, chart.posteriors(), length);
  const auto posterior = [&](int head, int dependant) {
    return std::min(1.0F, arcs(dependant, head == kNone ? dependant : head));
  };

  std::vector<Structure> found;
  const auto propose = [&](gsl::span<const int> edges, double score) {
    Structure structure{.heads = layout_.heads_of(forest, edges, length), .score = score};
    if (!found.empty() && found[0].heads == structure.heads) return;
    for (int word = 0; word < length; ++word)
      structure.confidences.push_back(posterior(structure.heads[word], word));
    if (rescores)
      structure.score = decoder == Decoder::viterbi ? inside<true>(string, structure.heads, budget)
                                                    : inside<false>(string, structure.heads, budget);
    found.push_back(std::move(structure));
  };
  if (decoder == Decoder::viterbi && std::isfinite(chart.run_inside<true>(scales, budget))) {
    std::vector<DmvStep> steps;
    chart.trace(kHeaviest, steps);
    std::vector<int> edges(steps.size());
    std::ranges::transform(steps, edges.begin(), [](const auto& step) { return step.edge; });
    propose(edges, 0);
    if (settings.kbest == 1) return found;
  }
  for (int edge = 0; edge < size_of(forest.scores); ++edge) {
    if (const auto arc = layout_.arc_of(forest, edge)) {
      const float share = posterior(arc->first, arc->second);
      forest.scores[edge] =
          decoder == Decoder::max_rule_sum ? share : std::log(std::max(share, kLeastArcPosterior));
    }
  }
  for (const KBest::Path& path :
       best_paths(forest, std::max(settings.kbest, rescores ? settings.candidates : 0), budget))
    propose(path.edges, path.score);
  return keep_best(std::move(found), settings.kbest);
}

bool DmvParser::draw(Random& random, int most_words, Terminals& string, Structure& structure) const {
  constexpr int kGrown = frontier(1);  // in place of a part: the base distribution decides
  struct Site {
    int symbol;
    int part;
    int head;  // words are numbered as they are drawn
    int dependant = kNone;
  };
  Terminals drawn;
  std::vector<int> heads;
  std::vector<int> order;  // the words from left to right, which is the order in which left halves stop
  for (std::vector<Site> agenda{{layout_.start(), frontier(0), kNone}}; !agenda.empty();) {
    const Site site = agenda.back();
    agenda.pop_back();
    int body = is_frontier(site.part) ? kNone : site.part;
    if (site.part == frontier(0) || (site.part == kGrown && random.uniform() < grammar_.stops[site.symbol])) {
      const std::vector<int>& bodies = index_.bodies(site.symbol);
      const int way = random.choose(size_of(bodies) + 1, [&](int i) {
        return i == size_of(bodies) ? grammar_.base_shares[site.symbol] : grammar_.weights[bodies[i]];
      });
      if (way < size_of(bodies)) body = bodies[way];
    }
    const int first_rule = layout_.first_rule(site.symbol);
    const int choice = body != kNone ? grammar_.rules[body] - first_rule
                                     : random.choose(layout_.rule_count(site.symbol), [&](int i) {
                                         return grammar_.rule_probabilities[first_rule + i];
                                       });
    const SplitHead::Rule rule = layout_.rule(first_rule + choice);
    const SplitHead::Symbol symbol = layout_.symbol(site.symbol);
    Site first{rule.first, body == kNone ? kGrown : grammar_.firsts[body], site.dependant};
    Site second{rule.second, body == kNone ? kGrown : grammar_.seconds[body], site.head};
    if (symbol.kind == SplitHead::Kind::more || symbol.kind == SplitHead::Kind::start) {
      if (size_of(drawn) == most_words) return false;
      first.head = (symbol.kind == SplitHead::Kind::start ? second.head : second.dependant) = size_of(drawn);
      drawn.push_back(choice);
      heads.push_back(site.head);
    }
    if (rule.second == kNone && symbol.side == SplitHead::kLeft) order.push_back(site.head);
    if (symbol.side == SplitHead::kRight) std::swap(first, second);
    for (const Site& child : {second, first}) {
      if (child.symbol != kNone) agenda.push_back(child);
    }
  }
  std::vector<int> positions(order.size());
  for (int position = 0; position < size_of(order); ++position) positions[order[position]] = position;
  for (const int word : order) {
    string.push_back(drawn[word]);
    structure.heads.push_back(heads[word] == kNone ? kNone : positions[heads[word]]);
  }
  return true;
}

void DmvParser::describe_grammar(Value& facts) const {
  facts["rules"] = layout_.rule_count();
  facts["fragments"] = std::ranges::count_if(grammar_.weights, [](float weight) { return weight > 0; });
}

std::string DmvParser::write_fragment(int rule, int first, int second) const {
  constexpr int kClose = -2;
  constexpr size_t kLongestText = size_t{1} << 16U;
  std::string text;
  std::vector<std::pair<int, int>> agenda;  // symbols with their parts
  const auto open = [&](int index, int first_part, int second_part) {
    const SplitHead::Rule children = layout_.rule(index);
    const SplitHead::Symbol parent = layout_.symbol(children.parent);
    text += text.empty() ? "(" : " (";
    append_atom(layout_.name(children.parent, alphabet().names), text);
    if (children.second == kNone) append_atom(std::string(alphabet().names[parent.head]), text += ' ');
    agenda.insert(agenda.end(), {{kClose, 0}, {children.second, second_part}, {children.first, first_part}});
    if (parent.side == SplitHead::kRight) std::swap(agenda.back(), agenda.end()[-2]);
  };
  for (open(rule, first, second); !agenda.empty() && text.size() < kLongestText;) {
    const auto [symbol, part] = agenda.back();
    agenda.pop_back();
    if (symbol == kClose) text += ')';
    if (symbol >= 0 && is_frontier(part)) append_atom(layout_.name(symbol, alphabet().names), text += ' ');
    if (symbol >= 0 && !is_frontier(part))
      open(grammar_.rules[part], grammar_.firsts[part], grammar_.seconds[part]);
  }
  return text;
}

FragmentList DmvParser::fragments(const FragmentQuery& query) const {
  constexpr int kLargestBody = 1 << 20;
  const bool lists_rules = grammar_.rules.empty();
  std::vector<std::string> names(layout_.symbol_count());
  for (int symbol = 0; symbol < size_of(names); ++symbol)
    names[symbol] = layout_.name(symbol, alphabet().names);
  const Table<float>& probabilities = lists_rules ? grammar_.rule_probabilities : grammar_.weights;
  std::vector<ListedFragment> rows;
  const auto size_of_part = [&](int part) { return is_frontier(part) ? 0 : rows[part].size; };
  for (int index = 0; index < size_of(probabilities); ++index) {
    const int symbol = layout_.rule(lists_rules ? index : grammar_.rules[index]).parent;
    const int parts =
        lists_rules ? 0 : size_of_part(grammar_.firsts[index]) + size_of_part(grammar_.seconds[index]);
    rows.push_back({names[symbol], std::min(1 + parts, kLargestBody),
                    probabilities[index] * grammar_.totals[symbol], index});
  }
  return select_weighted_fragments(std::move(rows), query, [&](int index) {
    return std::pair(
        lists_rules ? write_fragment(index, frontier(0), frontier(0))
                    : write_fragment(grammar_.rules[index], grammar_.firsts[index], grammar_.seconds[index]),
        probabilities[index]);
  });
}

}  // namespace graft::core
