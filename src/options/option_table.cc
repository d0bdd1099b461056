#include "options/option_table.h"

#include <array>

namespace graft::core {
namespace {

using enum OptionSpec::Type;

constexpr auto kOptions = std::to_array<OptionSpec>({
    {"format", "read", choice, "auto", "auto|ptb|psd|export|tiger|conllu|conllx",
     "The treebank's format. `auto` tells it from each file's content."},
    {"encoding", "read parse", text, "auto", "NAME",
     "The encoding of files and streams, by any name that `iconv -l` lists, such as `GB18030` or "
     "`SHIFT_JIS`. "
     "`auto` reads UTF-8, UTF-16, UTF-32, Latin-1 and Windows-1252, and what XML declares."},
    {"function-tags", "read", choice, "drop", "drop|keep",
     "Whether a phrase keeps its functions, as in `NP-SBJ`, so that a model learns to predict them."},
    {"label-separators", "read", text, "-=;", "CHARACTERS",
     "The ASCII characters that end a label's category in brackets. With none, labels stay whole."},
    {"lemma-separator", "read", text, "", "TEXT",
     "The ASCII text between word and lemma, in leaves that have both."},
    {"conllu-tags", "read", choice, "upos", "upos|xpos",
     "The column of CoNLL-U or CoNLL-X that gives the tags. Where it is empty, the other does."},
    {"trees", "read", choice, "clean", "clean|parses|exact|evalb",
     "How trees are read. `clean` drops empty elements, function tags and X-over-X chains. `parses` also "
     "keeps `(())` as a failed parse, for scoring. `exact` takes each line of brackets unchanged, as Graft "
     "wrote it. `evalb` takes each line as EVALB does."},
    {"skip-bad", "read", boolean, "false", "true|false",
     "Warn about a malformed tree and go on with the next."},
    {"max-depth", "read", integer, "1000", "1..1000000", "The deepest nesting of phrases that is read."},
    {"max-input-mb", "read", integer, "256", "1..1023",
     "The most MiB in one file of a treebank, after decompression."},

    {"preset", "train", choice, "balanced", "fast|balanced|accurate|none",
     "Replaces the defaults shown for `method`, `members`, `most-cycles`, `sweeps` and the guide with tuned "
     "ones. If `method` is given and this is not, it is `none`, which has no guide."},
    {"method", "train", choice, "sr-tsg", "pcfg|latent|tsg|spinal|sr-tsg|hdp|dop|ml-dop|dop-star|double-dop",
     "The kind of grammar to learn."},
    {"members", "train", integer, "1", "1..256",
     "Grammars in the product, trained side by side from consecutive seeds."},
    {"seed", "train parse", integer, "1", "0..2147483647", "Seeds all random choices."},
    {"binarisation", "train", choice, "right", "left|right", "The side towards which long rules branch."},
    {"threads", "train parse fragments", integer, "0", "0..1024",
     "Threads to use, or 0 for one for each core. Results do not depend on it.", false},
    {"checkpoints", "train", text, "", "FOLDER",
     "Where training saves its state, and resumes from if the data and options are the same. Delete it once "
     "the model is saved. "
     "The command line does both with `MODEL.checkpoints`.",
     false},
    {"checkpoint-seconds", "train", real, "60", "0..1000000000", "The least time between checkpoints.",
     false},

    {"guide", "train", choice, "never", "never|auto|always",
     "Whether each member also has a small network that prunes for the grammars and votes with them. `auto` "
     "trains one from 20,000 tokens or more."},
    {"guide-size", "train", integer, "128", "1..1024", "The units in each of its layers, rounded up to 16."},
    {"guide-epochs", "train", integer, "8", "1..1000",
     "Its passes over half a million tokens. A smaller treebank gets up to four times as many, and a larger "
     "one down to a quarter."},
    {"guide-recall", "train", real, "0.99", "0..1",
     "The share of held-out trees' nodes that its pruning aims to keep."},

    {"cycles", "latent sr-tsg", integer, "0", "0..7",
     "Split-merge cycles, or 0 to choose by the dev trees or else by the treebank's size."},
    {"most-cycles", "latent sr-tsg", integer, "7", "1..7", "The most cycles that such a choice may make."},
    {"split-iterations", "latent sr-tsg", integer, "50", "1..10000", "EM iterations after each split."},
    {"merge-iterations", "latent sr-tsg", integer, "20", "1..10000", "EM iterations after each merge."},
    {"merge-share", "latent sr-tsg", real, "0.5", "0..1",
     "The share of each cycle's splits that is merged back."},
    {"rule-smoothing", "latent sr-tsg", real, "0.01", "0..1",
     "How far a subsymbol's rules move towards its siblings'."},
    {"word-smoothing", "latent sr-tsg hdp", real, "0.25", "0..1",
     "How far a subsymbol's words move towards its siblings'."},
    {"fixed-subsymbols", "latent", integer, "0", "0..32",
     "If not 0, every symbol has this many subsymbols from the start, and plain EM replaces split-merge."},
    {"added-count", "latent", real, "0.01", "0..1000",
     "With `fixed-subsymbols`, what smoothing adds to the count of each refined rule and word."},
    {"iterations", "latent hdp ml-dop", integer, "0", "0..100000",
     "Iterations of `hdp` or with `fixed-subsymbols`, or 0 for 100. For `ml-dop`, the most, or 0 for 20."},

    {"truncation", "hdp", integer, "16", "1..32", "The most subsymbols of a symbol: the paper's K."},
    {"warm-up", "hdp", integer, "20", "0..100000", "How many of the iterations are plain EM, to start from."},
    {"merge-trials", "hdp", integer, "30", "0..100000",
     "How often, after the iterations, subsymbols are merged to see if that raises the bound."},
    {"fit-top-level", "hdp", boolean, "true", "true|false",
     "Fit each symbol's top-level weights over its subsymbols. Otherwise they stay uniform."},
    {"alpha", "hdp", real, "1", "0.001..1000000",
     "The concentration of those weights' stick-breaking prior."},
    {"alpha-type", "hdp", real, "1", "0.01..1000000", "The prior count of unary and of binary rewritings."},
    {"alpha-emission", "hdp", real, "1", "0.01..1000000", "The prior count of each word of a tag."},
    {"alpha-rule", "hdp", real, "0", "0..1000000",
     "The prior count of each choice of child symbols, or 0 for one over their number."},
    {"alpha-unary", "hdp", real, "0", "0..1000000",
     "The concentration over a unary rule's child subsymbols, or 0 for K to the power 1.4, and at least 12."},
    {"alpha-binary", "hdp", real, "0", "0..1000000", "The same for a binary rule's pairs of them."},

    {"estimator", "dop", choice, "bonnema", "bonnema|relative-frequency|equal-weights",
     "How all the fragments are weighted. With a limit on their depth, words or frequency, fragments are "
     "sampled instead, and get their relative frequencies in the sample."},
    {"cut-probability", "dop", real, "0.3", "0.05..0.95",
     "With `bonnema`, the chance that a fragment ends at a node. The original has 0.5."},
    {"fragment-depth", "dop ml-dop", integer, "-1", "-1..100",
     "The greatest depth of a fragment, or -1 for 14 in a sample and otherwise no limit."},
    {"fragment-words", "dop ml-dop", integer, "-1", "-1..1000",
     "The most words in a fragment, or -1 for no limit."},
    {"unlexicalised-depth", "dop ml-dop", integer, "-1", "-1..100",
     "The greatest depth of a fragment without words, or -1 for no limit."},
    {"non-headwords", "dop ml-dop", integer, "-1", "-1..1000",
     "The most words in a fragment besides its root's headword, or -1 for no limit."},
    {"fragment-frequency", "dop ml-dop double-dop", integer, "1", "1..1000000",
     "The least count of a fragment that is larger than a rule: in the sample or, for `double-dop`, in the "
     "treebank."},
    {"depth-samples", "dop ml-dop", real, "0.4", "0.001..100",
     "The fragments sampled for each depth, as a multiple of the treebank's rule tokens."},
    {"good-turing", "dop ml-dop", boolean, "true", "true|false", "Smooth the sample's counts."},
    {"splits", "ml-dop dop-star", integer, "4", "1..1000",
     "How often the treebank is cut into random halves, each of which is then held out in turn."},
    {"rule-share", "ml-dop dop-star", real, "0.05", "0.0001..1",
     "The share of each symbol's probability that goes to the treebank's single rules."},
    {"stage-cycles", "dop ml-dop dop-star double-dop", integer, "2", "0..7",
     "The cycles of a `latent` grammar that prunes for the fragments, or 0 for none."},
    {"stage-threshold", "dop ml-dop dop-star double-dop", real, "0.01", "0..1",
     "The least posterior of a rule that it keeps."},

    {"sweeps", "tsg sr-tsg", integer, "0", "0..1000000",
     "Passes of the fragment sampler over the treebank, or 0 for 200 with `tsg` and 60 with `sr-tsg`."},
    {"average", "tsg sr-tsg", real, "0.8", "0..1",
     "The last share of the sweeps whose counts are averaged. With 0, the last sample alone is the grammar."},
    {"most-samples", "tsg sr-tsg", integer, "50", "1..1000000",
     "How many samples are taken from those sweeps, at most."},
    {"least-fragment-count", "tsg sr-tsg", real, "0.05", "0..1000000",
     "A fragment with a lower mean count, after its discount, is left out of the model."},
    {"sampler", "tsg sr-tsg", choice, "blocked", "blocked|local",
     "Whether a whole tree's substitution sites are drawn at once, or one at a time."},
    {"start", "tsg sr-tsg", choice, "usual", "minimal|even|maximal|spinal|usual",
     "The fragments that sampling starts from: single rules, random ones, whole trees, or spines. "
     "`usual` is `even` for `tsg` and `minimal` for `sr-tsg`."},
    {"prior", "tsg sr-tsg", choice, "pitman-yor", "pitman-yor|dirichlet", "The process over fragments."},
    {"strength", "tsg sr-tsg", real, "0", "0..1000000",
     "A fixed strength for that process, or 0 to sample one for each symbol."},
    {"base", "tsg sr-tsg", choice, "stop", "stop|geometric",
     "What keeps new fragments small: a sampled stop probability for each symbol, or a geometric "
     "distribution over sizes."},
    {"geometric-stop", "tsg sr-tsg", real, "0.8", "0.001..0.999",
     "The parameter of that geometric distribution."},
    {"add-rule-counts", "tsg sr-tsg", boolean, "false", "true|false",
     "Smooth the fragments with the treebank's rule counts, not with the base distribution."},
    {"head-rules", "tsg sr-tsg spinal dop ml-dop", text, "", "PATH",
     "The head rules that define spines and headwords. Without it, those for Penn-style English.", false},

    {"subsymbols", "sr-tsg", choice, "latent", "latent|sampled",
     "Whether subsymbols start from `latent`'s and are then sampled with the fragments, or come from the "
     "paper's samplers and then stay fixed."},
    {"split-sweeps", "sr-tsg", integer, "1000", "1..1000000",
     "With `subsymbols=sampled`, the sweeps after each split."},
    {"level-sr-tsg", "sr-tsg", boolean, "true", "true|false", "Keep the top level, of refined fragments."},
    {"level-sr-cfg", "sr-tsg", boolean, "true", "true|false", "Back off to refined rules."},
    {"level-ru-cfg", "sr-tsg", boolean, "true", "true|false", "Back off to rules whose parent is unrefined."},

    {"input", "parse", choice, "lines", "lines|text|tokens|tagged|conllu",
     "What the text to parse is. `lines` has a sentence on each line; `text` has paragraphs, whose sentences "
     "are "
     "found; `tokens` is split at spaces and tabs only; `tagged` has such tokens as word/TAG; `conllu` has a "
     "word on each line."},
    {"given-tags", "parse", choice, "strict", "strict|soft",
     "Whether a tag that comes with a token is always kept, or the grammar may overrule it."},
    {"decoder", "parse", choice, "max-rule-product",
     "max-rule-product|max-rule-sum|viterbi|most-probable-derivation|most-probable-tree|max-expected-rules|"
     "rerank|labelled-recall|shortest-derivation|most-probable-shortest|n-best-derivations|monte-carlo",
     "How trees are chosen from the chart."},
    {"kbest", "parse", integer, "1", "1..100000",
     "The most distinct trees to give for a sentence, best first."},
    {"derivation", "parse", boolean, "false", "true|false",
     "Also find the fragments and subsymbols of each tree: the likeliest or, for a decoder that asks for "
     "those, the fewest."},
    {"samples", "parse", integer, "1000", "1..1000000",
     "Derivations that the sampling decoders draw for a sentence."},
    {"sampling-error", "parse", real, "0.05", "0..1",
     "`monte-carlo` stops before `samples` once its chance of a wrong choice is below this."},
    {"derivations", "parse", integer, "1000", "1..100000",
     "The most derivations that `n-best-derivations` and the two shortest-derivation decoders look at."},
    {"bracket-cost", "parse", real, "0.5", "0..1",
     "What `labelled-recall` charges for each phrase. At 0 it adds any phrase that could be right."},
    {"candidates", "parse", integer, "100", "1..10000",
     "Trees that each member puts forward for `rerank`, and for `viterbi` with `kbest`."},
    {"pruning", "parse", real, "1", "0..1000",
     "Multiplies the model's pruning thresholds, and moves a guide's margin to match. Higher is faster and "
     "less accurate; 0 prunes nothing."},
    {"max-length", "parse", integer, "1000", "1..20000", "The most tokens in a sentence."},
    {"max-chart-mb", "parse", integer, "1024", "1..65536",
     "The most memory, in MiB, for each of one sentence's tables: chart, forest, subsymbols and fragments."},
    {"max-seconds", "parse", real, "60", "0..1000000",
     "The longest time for one sentence, or 0 for no limit."},
    {"max-line-kb", "parse", integer, "1024", "1..524288",
     "The most KiB in one line of a stream of sentences, and in one sentence of CoNLL-U."},
    {"too-long", "parse", choice, "error", "error|flat",
     "What a sentence past a limit gets. The command line's default is `flat`, with a warning."},

    {"root", "fragments", text, "", "LABEL",
     "List only the fragments with this root, such as `NP` or `NP_3`."},
    {"sort", "fragments", choice, "count", "count|size|root", "The order of the list. Ties go by count."},
    {"least-size", "fragments", integer, "1", "1..1000000",
     "The fewest rules and words in a listed fragment."},
    {"least-count", "fragments", real, "0", "0..1000000000", "The lowest count of a listed fragment."},
    {"top", "fragments", integer, "0", "0..2147483647",
     "The most fragments to list, for each label with `sort=root`, or 0 for all."},
    {"member", "fragments", integer, "1", "1..1000000", "The member of a product to list."},

    {"punctuation", "eval", text, ", : `` '' .", "TAGS",
     "The gold tags, between spaces, of words that are not scored."},
    {"evalb", "eval", text, "", "PATH", "An EVALB parameter file. Scores exactly as EVALB does with it."},
});

}  // namespace

gsl::span<const OptionSpec> option_table() { return kOptions; }

}  // namespace graft::core
