#include "options/option_table.h"

#include <array>

namespace graft::core {
namespace {

using enum OptionSpec::Type;

constexpr auto kOptions = std::to_array<OptionSpec>({
    {"trees", "read", choice, "clean", "clean|parses|verbatim",
     "How trees are read. `clean` drops empty elements, function tags and X-over-X chains. `parses` also "
     "keeps "
     "`(())` as a failed parse, for scoring. `verbatim` takes each line unchanged, for scoring with "
     "`evalb`."},
    {"skip-bad", "read", boolean, "false", "true|false",
     "Warn about a malformed tree and go on with the next."},
    {"max-depth", "read", integer, "1000", "1..1000000", "The deepest nesting of brackets that is read."},

    {"method", "train", choice, "latent", "pcfg|latent", "The kind of grammar to learn."},
    {"seed", "train", integer, "1", "0..2147483647", "Seeds all random choices."},
    {"binarisation", "train", choice, "right", "left|right", "The side towards which long rules branch."},
    {"threads", "train parse", integer, "0", "0..1024",
     "Threads to use, or 0 for one for each core. Results do not depend on it."},

    {"cycles", "latent", integer, "0", "0..7",
     "Split-merge cycles, or 0 to choose by the dev trees or else by the treebank's size."},
    {"split-iterations", "latent", integer, "50", "1..10000", "EM iterations after each split."},
    {"merge-iterations", "latent", integer, "20", "1..10000", "EM iterations after each merge."},
    {"merge-share", "latent", real, "0.5", "0..1", "The share of each cycle's splits that is merged back."},
    {"rule-smoothing", "latent", real, "0.01", "0..1",
     "How far a subsymbol's rules move towards its siblings'."},
    {"word-smoothing", "latent", real, "0.25", "0..1",
     "How far a subsymbol's words move towards its siblings'."},

    {"input", "parse", choice, "lines", "lines|tokens",
     "How a sentence's text is cut. `lines` tokenises it; `tokens` splits it at spaces and tabs only."},
    {"decoder", "parse", choice, "max-rule-product", "max-rule-product|max-rule-sum|viterbi",
     "How one tree is chosen from the chart."},
    {"pruning", "parse", real, "1", "0..1000",
     "Multiplies the model's pruning thresholds. Higher is faster and less accurate; 0 prunes nothing."},
    {"max-length", "parse", integer, "1000", "1..20000", "The most tokens in a sentence."},
    {"max-chart-mb", "parse", integer, "1024", "1..65536",
     "The most memory for one sentence's chart, in MiB."},
    {"too-long", "parse", choice, "error", "error|flat",
     "What a sentence past a limit gets. The command line's default is `flat`, with a warning."},

    {"punctuation", "eval", text, ", : `` '' .", "TAGS",
     "The gold tags, between spaces, of words that are not scored."},
    {"evalb", "eval", text, "", "PATH", "An EVALB parameter file. Scores exactly as EVALB does with it."},
});

}  // namespace

gsl::span<const OptionSpec> option_table() { return kOptions; }

}  // namespace graft::core
