#include "learn/train.h"

#include "base/checksum.h"

#include "base/files.h"
#include "base/parallel.h"
#include "base/supervise.h"
#include "eval/bracket_score.h"
#include "grammar/product.h"
#include "learn/dop/dop.h"
#include "learn/guide/train_guide.h"
#include "learn/hdp/hdp.h"
#include "learn/latent/latent.h"
#include "learn/pcfg/pcfg.h"
#include "learn/sr_tsg/sr_tsg.h"
#include "learn/tsg/tsg.h"
#include "render/write_tree.h"
#include "treebank/head_rules.h"

namespace graft::core {
namespace {

struct Method {
  std::string_view name;
  Grammar (*train)(const Training&);
};

constexpr auto kMethods = std::to_array<Method>({
    {"pcfg", train_pcfg},
    {"latent", train_latent},
    {"tsg", train_tsg},
    {"spinal", train_spinal},
    {"sr-tsg", train_sr_tsg},
    {"hdp", train_hdp},
    {"dop", train_dop},
    {"ml-dop", train_ml_dop},
    {"dop-star", train_dop_star},
    {"double-dop", train_double_dop},
});

void require_clean_trees(const Corpus& corpus, const char* role) {
  if (corpus.size() == 0) fail(Fault::data, "the {} data has no trees", role);
  for (int i = 0; i < corpus.size(); ++i) {
    const Tree& tree = corpus.trees()[i];
    if (tree.tokens.empty()) fail(Fault::data, "{}: the tree has no words", corpus.place(i));
  }
}

double dev_f1(const Grammar& grammar, const Corpus& dev, int threads, const Monitor& monitor) {
  const Parser parser(grammar);
  const Monitor silent = monitor.silent();
  std::vector<Tree> parses(dev.size());
  parallel_for(threads, dev.size(), [&](int i, int) {
    parses[i] = parser.parse({dev.trees()[i].tokens}, {.flat_if_too_long = true}, silent).tree();
  });
  const ScoringRules rules = ScoringRules::standard();
  BracketScore total;
  for (int i = 0; i < dev.size(); ++i) total += score_brackets(dev.trees()[i], parses[i], rules).score;
  return total.f1();
}

TokenConventions conventions_of(const Corpus& corpus) {
  ConventionCounter counter;
  for (const Tree& tree : corpus.trees()) counter.add(tree.tokens);
  return counter.result();
}

// A bad file fails before the long work. A good one is recorded by its content, as a model holds no path.
void record_head_rules(const Options& options, Options::Record& record) {
  const std::string path(options.text("head-rules"));
  if (path.empty()) return;
  const std::string text = read_file(path);
  HeadRules::from_text(text, path);
  record.emplace_back("head-rules", fmt::format("xxh3:{:016x}", checksum(text)));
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

std::shared_ptr<const Model> train(const Corpus& corpus, const Corpus* dev, const Options& options,
                                   const Monitor& monitor) {
  constexpr double kPreparationShare = 0.02;
  require_clean_trees(corpus, "training");
  if (dev != nullptr) require_clean_trees(*dev, "dev");
  const Method& method = *std::ranges::find(kMethods, options.text("method"), &Method::name);
  const int threads = resolve_threads(options.integer("threads"));
  const int members = options.integer("members");
  const int threads_each = std::max(1, threads / members);

  const TrainingSet data = TrainingSet::from(corpus.trees(), options.choice<Branching>("binarisation"),
                                             monitor.part(0, kPreparationShare));
  const Monitor learning = monitor.part(kPreparationShare, 1);
  learning.report(fmt::format("{} trees, {} tokens, {} distinct words, {} tags, {} phrase labels",
                              corpus.size(), data.token_count(), data.lexicon.words.keys.size(),
                              data.skeleton.tag_count(), data.skeleton.first_intermediate),
                  0);
  Provenance provenance{.version = GRAFT_VERSION_TEXT,
                        .method = std::string(method.name),
                        .options = options.record(method.name),
                        .sentences = corpus.size(),
                        .tokens = data.token_count()};
  record_head_rules(options, provenance.options);
  const std::string_view folder = options.text("checkpoints");
  const uint64_t run = folder.empty() ? 0 : fingerprint(corpus, dev, provenance.options);

  constexpr double kGrammarShare = 0.3;
  const bool has_guide = wants_guide(options, corpus.trees());
  std::vector<Grammar> grammars(members);
  supervise(threads, members, "member", learning, [&](int member, const Monitor& own) {
    const uint64_t seed = uint64_t{1} * options.integer("seed") + member;
    const auto checkpoint_of = [&](const char* part) {
      return Checkpoint(folder.empty() ? "" : fmt::format("{}/seed-{}{}.checkpoint", folder, seed, part),
                        run + seed, options.real("checkpoint-seconds"));
    };
    const Monitor first = own.part(0, has_guide ? kGrammarShare : 1);
    Checkpoint checkpoint = checkpoint_of("");
    Training training{data, options, first, seed, threads_each, checkpoint, nullptr};
    if (dev != nullptr)
      training.dev_score = [&](const Grammar& grammar) { return dev_f1(grammar, *dev, threads_each, own); };
    grammars[member] = method.train(training);
    if (!has_guide) return;
    checkpoint = checkpoint_of("-guide");
    grammars[member].guides = {train_guide(
        {data, options, own.part(kGrammarShare, 1), seed, threads_each, checkpoint}, corpus.trees())};
  });
  Grammar grammar = product_of(grammars);
  if (dev != nullptr) provenance.dev_score = dev_f1(grammar, *dev, threads, monitor);
  monitor.report(dev == nullptr ? "trained" : fmt::format("trained: dev F1 {:.2f}", *provenance.dev_score),
                 1);
  return std::make_shared<const Model>(std::move(provenance), conventions_of(corpus), std::move(grammar));
}

}  // namespace graft::core
