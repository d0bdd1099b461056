#include "induction/hdp_pcfg/hdp_pcfg_parser.h"

#include <cfloat>

#include "text/spelling.h"

namespace graft::core {

HdpPcfgParser::HdpPcfgParser(Alphabet alphabet, HdpPcfgGrammar grammar, Table<float> totals)
    : BracketingParser(std::move(alphabet)), grammar_(std::move(grammar)), totals_(std::move(totals)) {
  const int states = grammar_.states;
  require_valid(states > 0 && states <= kMostInducedStates, "state count");
  const auto holds = [](const Table<float>& table, int size) {
    return size_of(table) == size && all_within(table, 0, 1);
  };
  require_valid(holds(grammar_.roots, states) && holds(grammar_.binaries, states * pair_count()) &&
                    holds(grammar_.emissions, states * this->alphabet().size()),
                "state rules");
  require_valid(size_of(totals_) == states && all_within(totals_, 0, FLT_MAX), "totals");
}

double HdpPcfgParser::inside(const Terminals& string, const SpanMask& tree, const Budget& budget) const {
  return HdpPcfgChart(grammar_, string, tree, budget).log_probability();
}

std::optional<SpanPosteriors> HdpPcfgParser::span_posteriors(const Terminals& string, const DecodeSettings&,
                                                             const Budget& budget) const {
  HdpPcfgChart chart(grammar_, string, std::nullopt, budget);
  if (!std::isfinite(chart.log_probability())) return std::nullopt;
  chart.run_outside(nullptr);
  return chart.span_posteriors();
}

float HdpPcfgParser::probability(int state, int rewriting) const {
  return rewriting < pair_count() ? grammar_.binaries[state * pair_count() + rewriting]
                                  : grammar_.emissions[(rewriting - pair_count()) * grammar_.states + state];
}

bool HdpPcfgParser::draw(Random& random, int most_words, Terminals& string, Structure& structure) const {
  const int top = random.choose(grammar_.states, [&](int state) { return grammar_.roots[state]; });
  // A negative number closes a phrase.
  for (std::vector<int> agenda{top}; !agenda.empty();) {
    const int state = agenda.back();
    agenda.pop_back();
    if (state < 0) {
      structure.phrases[-1 - state].end = size_of(string);
      continue;
    }
    const int rewriting =
        random.choose(rewriting_count(), [&](int each) { return probability(state, each); });
    if (rewriting >= pair_count()) {
      string.push_back(rewriting - pair_count());
      continue;
    }
    if (size_of(structure.phrases) + 2 > most_words) return false;
    agenda.insert(agenda.end(), {-1 - size_of(structure.phrases), rewriting % grammar_.states,
                                 rewriting / grammar_.states});
    structure.phrases.push_back({size_of(string), 0, label_of(state)});
  }
  if (structure.phrases.empty()) structure.phrases.push_back({0, 1, label_of(top)});
  return true;
}

void HdpPcfgParser::describe_grammar(Value& facts) const {
  facts["states"] = grammar_.states;
  facts["states_in_use"] = std::ranges::count_if(totals_, [](float total) { return total >= 1; });
}

FragmentList HdpPcfgParser::fragments(const FragmentQuery& query) const {
  std::vector<std::string> labels(grammar_.states);
  std::vector<ListedFragment> rows;
  for (int state = 0; state < grammar_.states; ++state) {
    labels[state] = label_of(state);
    for (int rewriting = 0; rewriting < rewriting_count(); ++rewriting)
      rows.push_back({labels[state], 1, probability(state, rewriting) * totals_[state], size_of(rows)});
  }
  return select_weighted_fragments(std::move(rows), query, [&](int index) {
    const int state = index / rewriting_count();
    const int rewriting = index % rewriting_count();
    std::string text = fmt::format("({} ", labels[state]);
    if (rewriting < pair_count())
      text += labels[rewriting / grammar_.states] + " " + labels[rewriting % grammar_.states];
    if (rewriting >= pair_count()) append_atom(std::string(alphabet().names[rewriting - pair_count()]), text);
    return std::pair(text + ")", probability(state, rewriting));
  });
}

}  // namespace graft::core
