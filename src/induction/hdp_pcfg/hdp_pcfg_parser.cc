#include "induction/hdp_pcfg/hdp_pcfg_parser.h"

#include <cfloat>

#include "text/spelling.h"

namespace graft::core {

HdpPcfgParser::HdpPcfgParser(Alphabet alphabet, HdpPcfgGrammar grammar, Table<float> totals)
    : BracketingParser(std::move(alphabet)), grammar_(std::move(grammar)), totals_(std::move(totals)) {
  const int symbols = grammar_.symbols;
  require_valid(symbols > 0 && symbols <= kMostInducedSymbols, "symbol count");
  const auto holds = [](const Table<float>& table, int size) {
    return size_of(table) == size && all_within(table, 0, 1);
  };
  require_valid(holds(grammar_.roots, symbols) && holds(grammar_.binaries, symbols * pair_count()) &&
                    holds(grammar_.emissions, symbols * this->alphabet().size()),
                "rules");
  require_valid(size_of(totals_) == symbols && all_within(totals_, 0, FLT_MAX), "totals");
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

float HdpPcfgParser::probability(int symbol, int rewriting) const {
  return rewriting < pair_count()
             ? grammar_.binaries[symbol * pair_count() + rewriting]
             : grammar_.emissions[(rewriting - pair_count()) * grammar_.symbols + symbol];
}

bool HdpPcfgParser::draw(Random& random, int most_words, Terminals& string, Structure& structure) const {
  const int top = random.choose(grammar_.symbols, [&](int symbol) { return grammar_.roots[symbol]; });
  // A negative number closes a phrase.
  for (std::vector<int> agenda{top}; !agenda.empty();) {
    const int symbol = agenda.back();
    agenda.pop_back();
    if (symbol < 0) {
      structure.phrases[-1 - symbol].end = size_of(string);
      continue;
    }
    const int rewriting =
        random.choose(rewriting_count(), [&](int each) { return probability(symbol, each); });
    if (rewriting >= pair_count()) {
      string.push_back(rewriting - pair_count());
      continue;
    }
    if (size_of(structure.phrases) + 2 > most_words) return false;
    agenda.insert(agenda.end(), {-1 - size_of(structure.phrases), rewriting % grammar_.symbols,
                                 rewriting / grammar_.symbols});
    structure.phrases.push_back({size_of(string), 0, label_of(symbol)});
  }
  if (structure.phrases.empty()) structure.phrases.push_back({0, 1, label_of(top)});
  return true;
}

void HdpPcfgParser::describe_grammar(Value& facts) const {
  facts["states"] = grammar_.symbols;
  facts["states_in_use"] = std::ranges::count_if(totals_, [](float total) { return total >= 1; });
}

FragmentList HdpPcfgParser::fragments(const FragmentQuery& query) const {
  std::vector<std::string> labels(grammar_.symbols);
  std::vector<ListedFragment> rows;
  for (int symbol = 0; symbol < grammar_.symbols; ++symbol) {
    labels[symbol] = label_of(symbol);
    for (int rewriting = 0; rewriting < rewriting_count(); ++rewriting)
      rows.push_back({labels[symbol], 1, probability(symbol, rewriting) * totals_[symbol], size_of(rows)});
  }
  return select_weighted_fragments(std::move(rows), query, [&](int index) {
    const int symbol = index / rewriting_count();
    const int rewriting = index % rewriting_count();
    std::string text = fmt::format("({} ", labels[symbol]);
    if (rewriting < pair_count())
      text += labels[rewriting / grammar_.symbols] + " " + labels[rewriting % grammar_.symbols];
    if (rewriting >= pair_count()) append_atom(std::string(alphabet().names[rewriting - pair_count()]), text);
    return std::pair(text + ")", probability(symbol, rewriting));
  });
}

}  // namespace graft::core
