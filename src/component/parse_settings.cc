#include "component/parse_settings.h"

namespace graft::core {

void DecodeSettings::bind(OptionBinder& option) {
  option.choice("decoder", decoder,
                {{"auto", Decoder::automatic},
                 {"max-rule-product", Decoder::max_rule_product},
                 {"max-rule-sum", Decoder::max_rule_sum},
                 {"viterbi", Decoder::viterbi},
                 {"most-probable-derivation", Decoder::most_probable_derivation},
                 {"most-probable-tree", Decoder::most_probable_tree},
                 {"max-expected-rules", Decoder::max_expected_rules},
                 {"rerank", Decoder::rerank},
                 {"labelled-recall", Decoder::labelled_recall},
                 {"shortest-derivation", Decoder::shortest_derivation},
                 {"most-probable-shortest", Decoder::most_probable_shortest},
                 {"n-best-derivations", Decoder::n_best_derivations},
                 {"monte-carlo", Decoder::monte_carlo}},
                "How trees are chosen from the chart. `auto` is `max-rule-product`, but `rerank` for "
                "`dependency` and `n-best-derivations` for `lfg-dop`.");
  option.integer("kbest", kbest, {1, 100000}, "The most distinct trees to give for a sentence, best first.");
  option.integer("samples", samples, {1, 1000000},
                 "Derivations that the sampling decoders draw for a sentence.");
  option.real("sampling-error", sampling_error, {0, 1},
              "`monte-carlo` stops before `samples` once its chance of a wrong choice is below this.");
  option.integer(
      "max-derivations", derivations, {1, 100000},
      "The most derivations that `n-best-derivations` and the two shortest-derivation decoders look at.");
  option.real("bracket-cost", bracket_cost, {0, 1},
              "What `labelled-recall` charges for each phrase. At 0 it adds any phrase that could be right.");
  option.integer("candidates", candidates, {1, 10000},
                 "Trees that each member puts forward for `rerank`, and for `viterbi` with `kbest`. For "
                 "U-DOP's `shortest-derivation`, the shortest that are ranked.");
  bind_seed(option, seed);
}

void ParseSettings::bind(OptionBinder& option) {
  decoding.bind(option);
  option.flag("derivation", explains,
              "Also find the fragments and subsymbols of each tree: the likeliest or, for a decoder that "
              "asks for those, the fewest.");
  option.choice("given-tags", given_tags, {{"strict", TagTrust::strict}, {"soft", TagTrust::soft}},
                "Whether a tag that comes with a token is always kept, or the grammar may overrule it.");
  option.text("top-label", top_label, "LABEL", "The label that the one child of ROOT must have.");
  option.real("pruning", pruning, {0, 1000},
              "Multiplies the model's pruning thresholds, and moves the span scorer's margin to match. "
              "Higher is faster and less accurate; 0 prunes nothing.");
  option.integer("max-length", max_length, {1, 20000}, "The most tokens in a sentence.");
  option.bytes(
      "max-chart-mb", max_chart_bytes, OptionBinder::Unit::mebibytes, {1, 65536},
      "The most memory, in MiB, for each of one sentence's tables: chart, forest, subsymbols and fragments.");
  option.real("max-seconds", max_seconds, {0, 1000000},
              "The longest time for one sentence, or 0 for no limit.");
  option.choice("too-long", flat_if_too_long, {{"error", false}, {"flat", true}},
                "What a sentence past a limit gets. The command line's default is `flat`, with a warning.");
}

}  // namespace graft::core
