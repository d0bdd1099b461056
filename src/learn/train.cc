#include "learn/train.h"

#include "base/checksum.h"
#include "base/files.h"
#include "base/parallel.h"
#include "eval/evaluate.h"
#include "learn/constructions/constructions.h"
#include "learn/dependency/dependency.h"
#include "learn/dmv/dmv.h"
#include "learn/dop/dop.h"
#include "learn/hdp/hdp.h"
#include "learn/hdp_pcfg/hdp_pcfg.h"
#include "learn/latent/latent.h"
#include "learn/lfg_dop/lfg_dop.h"
#include "learn/pcfg/pcfg.h"
#include "learn/sr_tsg/sr_tsg.h"
#include "learn/train_grammar.h"
#include "learn/tsg/tsg.h"
#include "learn/u_dop/u_dop.h"
#include "render/write_tree.h"
#include "treebank/head_rules.h"

namespace graft::core {
namespace {

enum class Source { trees, strings };

struct Method {
  std::string_view name;
  Learned (*train)(const Lesson&);
  Source source = Source::trees;
  Metric metric = Metric::brackets;

  bool makes_products() const { return metric == Metric::brackets; }
};

template <Grammar (*Train)(const Training&)>
Learned as_grammar(const Lesson& lesson) {
  return train_grammar(lesson, Train);
}

constexpr auto kMethods = std::to_array<Method>({
    {"pcfg", as_grammar<train_pcfg>},
    {"latent", as_grammar<train_latent>},
    {"tsg", as_grammar<train_tsg>},
    {"spinal", as_grammar<train_spinal>},
    {"sr-tsg", as_grammar<train_sr_tsg>},
    {"hdp", as_grammar<train_hdp>},
    {"dop", as_grammar<train_dop>},
    {"ml-dop", as_grammar<train_ml_dop>},
    {"dop-star", as_grammar<train_dop_star>},
    {"double-dop", as_grammar<train_double_dop>},
    {"dmv", train_dmv, Source::strings, Metric::attachment},
    {"tsg-dmv", train_tsg_dmv, Source::strings, Metric::attachment},
    {"u-dop", train_u_dop, Source::strings, Metric::unlabelled},
    {"uml-dop", train_uml_dop, Source::strings, Metric::unlabelled},
    {"u-dop-star", train_u_dop_star, Source::strings, Metric::unlabelled},
    {"hdp-pcfg", train_hdp_pcfg, Source::strings, Metric::unlabelled},
    {"dependency", train_dependency, Source::trees, Metric::attachment},
    {"lfg-dop", train_lfg_dop, Source::trees, Metric::f_structures},
    {"constructions", train_constructions, Source::strings, Metric::meanings},
});

const Method& method_of(const Options& options) {
  return *std::ranges::find(kMethods, options.text("method"), &Method::name);
}

void require_clean_trees(const Corpus& corpus, const char* role, bool needs_structure) {
  if (corpus.size() == 0) fail(Fault::data, "the {} data has no trees", role);
  for (int i = 0; i < corpus.size(); ++i) {
    const Tree& tree = corpus.trees()[i];
    if (tree.tokens.empty()) fail(Fault::data, "{}: the tree has no words", corpus.place(i));
    if (tree.is_bare && needs_structure) {
      fail(Fault::data, "{}: the sentence has no structure, which the {} data needs{}", corpus.place(i), role,
           role == std::string_view("dev")
               ? ""
               : "; methods such as 'tsg-dmv' and 'u-dop' learn from plain strings");
    }
  }
}

double score_on(const Corpus& dev, const Method& method, const Engine& engine, int threads,
                const Monitor& monitor) {
  const Monitor silent = monitor.silent();
  std::vector<Tree> parses(dev.size());
  parallel_for(threads, dev.size(), [&](int i, int) {
    parses[i] = engine.parse(engine.sentence_of(dev.trees()[i]), {.flat_if_too_long = true}, silent).tree();
  });
  Corpus found;
  for (Tree& tree : parses) found.add(std::move(tree), "(parses)", found.size() + 1);
  return evaluate(dev, found, {method.metric}, silent).number(headline_of(method.metric));
}

TokenConventions conventions_of(const Corpus& corpus) {
  ConventionCounter counter;
  for (const Tree& tree : corpus.trees()) counter.add(tree.tokens);
  return counter.result();
}

// A bad file fails before the long work. A good one is kept as its text, as a model holds no path.
std::string record_head_rules(const Options& options, Options::Record& record) {
  const std::string path(options.text("head-rules"));
  if (path.empty()) return "";
  std::string text = read_file(path);
  HeadRules::from_text(text, path);
  record.emplace_back("head-rules", fmt::format("xxh3:{:016x}", checksum(text)));
  return text;
}

// Covers all that a member's training depends on but its seed, which names its checkpoint.
uint64_t fingerprint(const Corpus& corpus, const Corpus* dev, const Options::Record& options) {
  uint64_t hash = checksum(GRAFT_VERSION_TEXT, Checkpoint::kLayoutVersion);
  for (const Corpus* trees : {&corpus, dev}) {
    for (int i = 0; trees != nullptr && i < trees->size(); ++i)
      hash = checksum(to_brackets(trees->trees()[i]), hash);
    hash = checksum("end", hash);
  }
  for (const auto& [key, value] : options) {
    if (key != "seed" && key != "members") hash = checksum(value, hash);
  }
  return hash;
}

}  // namespace

bool learns_f_structures(const Options& options) { return method_of(options).metric == Metric::f_structures; }

bool learns_from_strings(const Options& options) { return method_of(options).source == Source::strings; }

std::shared_ptr<const Model> train(const Corpus& corpus, const Corpus* dev, const Options& options,
                                   const Monitor& monitor) {
  const Method& method = method_of(options);
  require_clean_trees(corpus, "training", method.source != Source::strings);
  if (dev != nullptr) require_clean_trees(*dev, "dev", method.metric != Metric::meanings);
  if (options.integer("members") > 1 && !method.makes_products())
    fail(Fault::option, "option 'members': the method '{}' makes no products", method.name);
  Provenance provenance{.version = GRAFT_VERSION_TEXT,
                        .method = std::string(method.name),
                        .options = options.record(method.name),
                        .sentences = corpus.size(),
                        .dev_measure = headline_of(method.metric)};
  for (const Tree& tree : corpus.trees()) provenance.tokens += size_of(tree.tokens);
  std::string head_rules = record_head_rules(options, provenance.options);

  const std::string_view folder = options.text("checkpoints");
  const uint64_t run = folder.empty() ? 0 : fingerprint(corpus, dev, provenance.options);
  Lesson lesson{corpus, dev, options, monitor, resolve_threads(options.integer("threads"))};
  lesson.checkpoint = [&](uint64_t seed, const char* part) {
    return Checkpoint(folder.empty() ? "" : fmt::format("{}/seed-{}{}.checkpoint", folder, seed, part),
                      run + seed, options.real("checkpoint-seconds"));
  };
  if (dev != nullptr) {
    lesson.dev_score = [&](const Engine& engine, int threads, const Monitor& own) {
      return score_on(*dev, method, engine, threads, own);
    };
  }
  Learned engine = method.train(lesson);
  if (dev != nullptr) provenance.dev_score = lesson.dev_score(*engine, lesson.threads, monitor);
  monitor.report(dev == nullptr
                     ? "trained"
                     : fmt::format("trained: dev {} {:.2f}", provenance.dev_measure, *provenance.dev_score),
                 1);
  return std::make_shared<const Model>(std::move(provenance), conventions_of(corpus), std::move(engine),
                                       std::move(head_rules));
}

}  // namespace graft::core
