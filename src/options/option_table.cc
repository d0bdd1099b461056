#include "options/option_table.h"

#include <array>

namespace graft::core {
namespace {

using enum OptionSpec::Type;

constexpr auto kOptions = std::to_array<OptionSpec>({
    {"format", "read", choice, "auto", "auto|ptb|psd|export|tiger|conllu|conllx|xle|json|lines|tokens|tagged",
     "The treebank's format, or plain sentences as for `input`. `auto` tells it from each file's content, "
     "and takes plain sentences only if `method` learns from them."},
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
    {"derive-f-structures", "read", boolean, "false", "true|false",
     "Give each Penn-style tree an f-structure that is derived automatically. The method `lfg-dop` implies "
     "it."},
    {"trees", "read", choice, "clean", "clean|parses|exact|evalb|written",
     "How trees are read. `clean` drops empty elements, function tags and X-over-X chains. `parses` also "
     "keeps `(())` as a failed parse, for scoring. `exact` takes each line of brackets or JSON unchanged, as "
     "Graft "
     "wrote it. `evalb` takes each line as EVALB does. `written` drops nothing, and is the default of `graft "
     "draw` and `graft query`."},
    {"skip-bad", "read", boolean, "false", "true|false",
     "Warn about a malformed tree and go on with the next."},
    {"max-depth", "read", integer, "1000", "1..1000000", "The deepest nesting of phrases that is read."},
    {"max-input-mb", "read", integer, "256", "1..1023",
     "The most MiB in one file of a treebank, after decompression."},

    {"preset", "train", choice, "balanced", "fast|balanced|accurate|none",
     "Replaces the defaults shown for `method`, `members`, `max-cycles`, `sweeps` and the guide with tuned "
     "ones. If `method` is given and this is not, it is `none`, which has no guide."},
    {"method", "train", choice, "sr-tsg",
     "pcfg|latent|tsg|spinal|sr-tsg|hdp|dop|ml-dop|dop-star|double-dop|dmv|tsg-dmv|u-dop|uml-dop|u-dop-star|"
     "hdp-pcfg|dependency|lfg-dop|constructions",
     "The kind of grammar to learn."},
    {"members", "train", integer, "1", "1..256",
     "Grammars in the product, trained side by side from consecutive seeds."},
    {"seed", "train parse generate eval", integer, "1", "0..2147483647", "Seeds all random choices."},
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
    {"max-cycles", "latent sr-tsg", integer, "7", "1..7", "The most cycles that such a choice may make."},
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
    {"added-count", "latent dmv tsg-dmv", real, "0.01", "0..1000",
     "What EM's smoothing adds to the count of each rule and word. `latent` reads it with "
     "`fixed-subsymbols`."},
    {"iterations", "latent hdp ml-dop dmv uml-dop hdp-pcfg", integer, "0", "0..100000",
     "The most iterations of EM or mean-field, or 0 for 100, but 20 for `ml-dop` and 10 for `uml-dop`. "
     "`latent` reads it with `fixed-subsymbols`."},

    {"truncation", "hdp hdp-pcfg", integer, "16", "1..32",
     "The most subsymbols of a symbol, or symbols of `hdp-pcfg`: the paper's K."},
    {"warm-up", "hdp hdp-pcfg", integer, "20", "0..100000",
     "How many of the iterations are plain EM, to start from."},
    {"merge-trials", "hdp", integer, "30", "0..100000",
     "How often, after the iterations, subsymbols are merged to see if that raises the bound."},
    {"fit-top-level", "hdp hdp-pcfg", boolean, "true", "true|false",
     "Fit each symbol's top-level weights over its subsymbols. Otherwise they stay uniform."},
    {"alpha", "hdp hdp-pcfg", real, "1", "0.001..1000000",
     "The concentration of those weights' stick-breaking prior."},
    {"alpha-type", "hdp hdp-pcfg", real, "1", "0.01..1000000",
     "The prior count of unary and of binary rewritings."},
    {"alpha-emission", "hdp hdp-pcfg", real, "1", "0.01..1000000", "The prior count of each word of a tag."},
    {"alpha-rule", "hdp", real, "0", "0..1000000",
     "The prior count of each choice of child symbols, or 0 for one over their number."},
    {"alpha-unary", "hdp", real, "0", "0..1000000",
     "The concentration over a unary rule's child subsymbols, or 0 for K to the power 1.4, and at least 12."},
    {"alpha-binary", "hdp hdp-pcfg", real, "0", "0..1000000",
     "The same for a binary rule's pairs of them. For `hdp-pcfg`, 0 is K."},

    {"estimator", "dop u-dop uml-dop u-dop-star", choice, "bonnema",
     "bonnema|relative-frequency|equal-weights",
     "How all the fragments are weighted. With a limit on their depth, words or frequency, fragments are "
     "sampled instead, and get their relative frequencies in the sample."},
    {"cut-probability", "dop u-dop uml-dop u-dop-star", real, "0.3", "0.05..0.95",
     "With `bonnema`, the chance that a fragment ends at a node. The original has 0.5."},
    {"fragment-depth", "dop ml-dop lfg-dop", integer, "-1", "-1..100",
     "The greatest depth of a fragment, or -1 for 4 with `lfg-dop`, 14 in a sample, and otherwise no limit."},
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
    {"splits", "ml-dop dop-star uml-dop u-dop-star", integer, "4", "1..1000",
     "How often the treebank is cut into random halves, each of which is then held out in turn."},
    {"rule-share", "ml-dop dop-star u-dop uml-dop u-dop-star", real, "0.05", "0.0001..1",
     "The share of each symbol's probability that goes to single rules."},
    {"stage-cycles", "dop ml-dop dop-star double-dop", integer, "2", "0..7",
     "The cycles of a `latent` grammar that prunes for the fragments, or 0 for none."},
    {"stage-threshold", "dop ml-dop dop-star double-dop", real, "0.01", "0..1",
     "The least posterior of a rule that it keeps."},

    {"sweeps", "tsg sr-tsg tsg-dmv", integer, "0", "0..1000000",
     "Passes of the fragment sampler over the treebank, or 0 for 200 with `tsg`, 60 with `sr-tsg` and 1,000 "
     "with `tsg-dmv`."},
    {"average", "tsg sr-tsg tsg-dmv", real, "0.8", "0..1",
     "The last share of the sweeps whose counts are averaged. With 0, the last sample alone is the grammar."},
    {"max-samples", "tsg sr-tsg tsg-dmv", integer, "50", "1..1000000",
     "How many samples are taken from those sweeps, at most."},
    {"min-fragment-count", "tsg sr-tsg tsg-dmv", real, "0.05", "0..1000000",
     "A fragment with a lower mean count, after its discount, is left out of the model."},
    {"sampler", "tsg sr-tsg", choice, "blocked", "blocked|local",
     "Whether a whole tree's substitution sites are drawn at once, or one at a time."},
    {"start", "tsg sr-tsg", choice, "auto", "minimal|even|maximal|spinal|auto",
     "The fragments that sampling starts from: single rules, random ones, whole trees, or spines. "
     "`auto` is `even` for `tsg` and `minimal` for `sr-tsg`."},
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
    {"head-rules", "read train eval", text, "", "PATH",
     "The head rules that define spines, headwords and dependencies. A model keeps them for its parses. "
     "Without it, those for Penn-style English.",
     false},

    {"subsymbols", "sr-tsg", choice, "latent", "latent|sampled",
     "Whether subsymbols start from `latent`'s and are then sampled with the fragments, or come from the "
     "paper's samplers and then stay fixed."},
    {"split-sweeps", "sr-tsg", integer, "1000", "1..1000000",
     "With `subsymbols=sampled`, the sweeps after each split."},
    {"level-sr-tsg", "sr-tsg", boolean, "true", "true|false", "Keep the top level, of refined fragments."},
    {"level-sr-cfg", "sr-tsg", boolean, "true", "true|false", "Back off to refined rules."},
    {"level-ru-cfg", "sr-tsg", boolean, "true", "true|false", "Back off to rules whose parent is unrefined."},

    {"terminals", "dmv tsg-dmv u-dop uml-dop u-dop-star hdp-pcfg", choice, "auto", "auto|tags|classes|words",
     "What the grammar sees of each word: its tag, a class induced from the text, or the word itself if it "
     "is frequent and else its class. `auto` takes tags if there are any."},
    {"classes", "dmv tsg-dmv u-dop uml-dop u-dop-star hdp-pcfg", integer, "32", "1..256",
     "How many classes are induced."},
    {"own-words", "dmv tsg-dmv u-dop uml-dop u-dop-star hdp-pcfg", integer, "100", "1..256",
     "With `terminals=words`, how many of the most frequent words stand for themselves."},
    {"drop-punctuation", "dmv tsg-dmv u-dop uml-dop u-dop-star hdp-pcfg", boolean, "true", "true|false",
     "Hide punctuation from the grammar. Parses still have it."},
    {"longest", "dmv tsg-dmv u-dop uml-dop u-dop-star hdp-pcfg lfg-dop", integer, "0", "0..50",
     "The most words in a sentence that is learned from, without any that are hidden, or 0 for 10, but 20 "
     "with `lfg-dop`."},
    {"heads", "dmv tsg-dmv", choice, "content", "content|any",
     "With `content`, training takes no tree in which a function word is a head, as in Universal "
     "Dependencies. `any` is the papers' setting."},
    {"first-longest", "tsg-dmv", integer, "10", "1..50",
     "The limit in the first sweep. It grows to `longest` over nine tenths of the sweeps."},
    {"start-iterations", "tsg-dmv", integer, "40", "0..100000",
     "Iterations of `dmv` between the harmonic start and the first trees. The paper has none."},
    {"start-cuts", "tsg-dmv", real, "0.3", "0..1",
     "The chance that a node of those trees starts as a substitution site."},
    {"gapped-length", "u-dop uml-dop u-dop-star", integer, "10", "1..50",
     "A fragment over more words than this has at most one gap."},
    {"ranked-derivations", "u-dop-star", integer, "100", "1..100000",
     "How many of a held-out sentence's shortest derivations are ranked by their fragments' frequencies."},

    {"epochs", "dependency", integer, "10", "2..1000", "Passes of the parser's training over the treebank."},
    {"node-fragments", "lfg-dop", integer, "24", "1..1000000",
     "The most fragments that have one node as their root. A node that has more gets a sample."},
    {"buffer-items", "constructions", integer, "5", "1..10000", "The items that the memory buffer holds."},

    {"input", "parse", choice, "lines", "lines|text|tokens|tagged|conllu|json",
     "What the text to parse is. `lines` has a sentence on each line; `text` has paragraphs, whose sentences "
     "are "
     "found; `tokens` is split at spaces and tabs only; `tagged` has such tokens as word/TAG; `conllu` has a "
     "word on each line; `json` has an object on each line, with any constraints or situations."},
    {"given-tags", "parse", choice, "strict", "strict|soft",
     "Whether a tag that comes with a token is always kept, or the grammar may overrule it."},
    {"top-label", "parse", text, "", "LABEL", "The label that the one child of ROOT must have."},
    {"decoder", "parse", choice, "auto",
     "auto|max-rule-product|max-rule-sum|viterbi|most-probable-derivation|most-probable-tree|max-expected-"
     "rules|"
     "rerank|labelled-recall|shortest-derivation|most-probable-shortest|n-best-derivations|monte-carlo",
     "How trees are chosen from the chart. `auto` is `max-rule-product`, but `rerank` for `dependency` and "
     "`n-best-derivations` for `lfg-dop`."},
    {"kbest", "parse", integer, "1", "1..100000",
     "The most distinct trees to give for a sentence, best first."},
    {"derivation", "parse", boolean, "false", "true|false",
     "Also find the fragments and subsymbols of each tree: the likeliest or, for a decoder that asks for "
     "those, the fewest."},
    {"samples", "parse", integer, "1000", "1..1000000",
     "Derivations that the sampling decoders draw for a sentence."},
    {"sampling-error", "parse", real, "0.05", "0..1",
     "`monte-carlo` stops before `samples` once its chance of a wrong choice is below this."},
    {"max-derivations", "parse", integer, "1000", "1..100000",
     "The most derivations that `n-best-derivations` and the two shortest-derivation decoders look at."},
    {"bracket-cost", "parse", real, "0.5", "0..1",
     "What `labelled-recall` charges for each phrase. At 0 it adds any phrase that could be right."},
    {"candidates", "parse", integer, "100", "1..10000",
     "Trees that each member puts forward for `rerank`, and for `viterbi` with `kbest`. For U-DOP's "
     "`shortest-derivation`, the shortest that are ranked."},
    {"rerank-candidates", "parse", integer, "0", "0..100000",
     "The trees that `dependency` reranks, or 0 for the number that training chose. It is at least `kbest`."},
    {"rerank-mix", "parse", real, "-1", "-1..1",
     "The generative model's share of their scores, or -1 for the share that training chose. The paper has "
     "1."},
    {"discard", "parse", choice, "discounted", "discounted|simple|none",
     "The relative frequency by which `lfg-dop` weighs fragments with those that Discard makes of them, or "
     "`none` for no Discard."},
    {"competition", "parse", choice, "coherence", "category|uniqueness|coherence",
     "The last of the conditions that its competition sets meet, with `monte-carlo`."},
    {"f-structures", "parse", boolean, "true", "true|false",
     "Whether it heeds f-structures. Without them it is plain DOP over the same fragments."},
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
    {"min-size", "fragments", integer, "1", "1..1000000", "The fewest rules and words in a listed fragment."},
    {"min-count", "fragments", real, "0", "0..1000000000", "The lowest count of a listed fragment."},
    {"top", "fragments", integer, "0", "0..2147483647",
     "The most fragments to list, for each label with `sort=root`, or 0 for all."},
    {"member", "fragments", integer, "1", "1..1000000", "The member of a product to list."},

    {"count", "generate", integer, "10", "1..10000000", "The sentences to generate."},
    {"max-words", "generate", integer, "100", "1..20000", "A longer sentence is drawn again."},

    {"typical-words", "inspect", integer, "0", "0..1000",
     "The typical words to show for each tag and subsymbol. The command line's default is 5."},

    {"max-matches", "query", integer, "0", "0..2147483647", "The most matches to give, or 0 for all."},

    {"low-confidence", "draw", real, "0.6", "0..1", "A node with a lower confidence is marked."},
    {"colour", "draw", choice, "auto", "auto|always|never",
     "Whether text has a terminal's colours. With `auto`, only the command line gives them, to a terminal."},

    {"by", "eval", choice, "none", "none|label|length|both",
     "Also give the scores for each label or relation, and for each range of sentence lengths."},
    {"resamples", "eval", integer, "10000", "100..10000000",
     "The samples of the paired bootstrap that compares two systems."},
    {"metric", "eval", choice, "auto", "auto|brackets|unlabelled|attachment|f-structures|meanings",
     "What is scored: labelled brackets, unlabelled ones by Klein's conventions, each word's head, phrases "
     "with their f-structures, or situations and utterances. `auto` goes by what the trees have."},
    {"cutoff", "eval", integer, "0", "0..1000000",
     "The most words in a sentence that counts as short, or 0 for 40 with `brackets` and otherwise 10."},
    {"punctuation", "eval", text, ", : `` '' .", "TAGS",
     "The gold tags, between spaces, of words that `brackets` does not score."},
    {"evalb", "eval", text, "", "PATH", "An EVALB parameter file. Scores exactly as EVALB does with it."},
});

}  // namespace

gsl::span<const OptionSpec> option_table() { return kOptions; }

}  // namespace graft::core
