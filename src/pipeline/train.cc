#include "pipeline/train.h"

#include <set>

#include "base/checksum.h"
#include "constituency/constituency_parser.h"
#include "constituency/grammar_options.h"
#include "constituency/head_finder.h"
#include "formats/brackets/bracket_writer.h"
#include "pipeline/batches.h"
#include "pipeline/component_table.h"
#include "pipeline/model_file.h"
#include "pipeline/presets.h"
#include "platform/processors.h"
#include "segment/rule_segmenter.h"

namespace graft::core {
namespace {

void require_clean_trees(const Corpus& corpus, const char* role, bool needs_structure) {
  if (corpus.size() == 0) fail(Fault::data, "the {} data has no trees", role);
  for (int i = 0; i < corpus.size(); ++i) {
    const Sentence& sentence = corpus.sentences()[i];
    if (sentence.words.empty()) fail(Fault::data, "{}: the tree has no words", corpus.place(i));
    if (sentence.is_unannotated && needs_structure) {
      fail(Fault::data, "{}: the sentence has no structure, which the {} data needs{}", corpus.place(i), role,
           role == std::string_view("dev")
               ? ""
               : "; methods such as 'tsg-dmv' and 'u-dop' learn from plain strings");
    }
  }
}

double score_on(const Corpus& dev, Metric metric, const Model& model, int threads, const Monitor& monitor) {
  std::vector<Request> requests;
  requests.reserve(dev.size());
  std::vector<const Request*> all;
  for (const Sentence& sentence : dev.sentences())
    all.push_back(&requests.emplace_back(Request{model.input_of(sentence)}));
  // With no deadline, the score does not depend on the machine's speed.
  const ParseOptions options{.settings = {.max_seconds = 0, .flat_if_too_long = true}, .threads = threads};
  const Monitor silent = monitor.silent();
  Corpus found;
  for (Outcome& outcome : parse_all(model, all, options, silent)) {
    if (outcome.failure) std::rethrow_exception(outcome.failure);
    found.add(std::move(outcome.parse.analyses[0].sentence), "(parses)", found.size() + 1);
  }
  return evaluate(dev, found, {metric}, silent).figure(headline_of(metric));
}

// A hash of all that a member's training depends on but its seed, which names its checkpoint.
uint64_t fingerprint(const Corpus& corpus, const Corpus* dev, const OptionRecord& options) {
  uint64_t hash = checksum(GRAFT_VERSION_TEXT, Checkpoint::kLayoutVersion);
  for (const Corpus* trees : {&corpus, dev}) {
    for (int i = 0; trees != nullptr && i < trees->size(); ++i)
      hash = checksum(to_brackets(trees->sentences()[i]), hash);
    hash = checksum("end", hash);
  }
  for (const auto& [key, value] : options) {
    if (key != "seed" && key != "members") hash = checksum(value, hash);
  }
  return hash;
}

// Options for other calls are not the concern of training, as one set of options may serve many calls.
void warn_of_unread_options(const Options& given, const ComponentRow& row, const Monitor& monitor) {
  const auto keys_of = [](const ComponentRow& each) {
    std::vector<OptionSpec> specs;
    OptionBinder binder(specs);
    for (const ListOptions list : {each.type->training_options, each.method.trainer.options}) {
      if (list != nullptr) list(binder);
    }
    std::set<std::string> keys;
    for (OptionSpec& spec : specs) keys.insert(std::move(spec.key));
    return keys;
  };
  std::set<std::string> seen = keys_of(row);
  for (const ComponentRow& other : component_table()) {
    for (const std::string& key : keys_of(other)) {
      if (given.find(key) != nullptr && seen.insert(key).second)
        monitor.warn(fmt::format("the option '{}' is set, but the method '{}' does not read it", key,
                                 row.method.name));
    }
  }
}

// The model as its file would give it, so that whatever is trained can also be loaded.
std::shared_ptr<const Model> reloaded(const Model& model) {
  try {
    return read_model(write_model(model), "training");
  } catch (const Error& error) {
    if (error.fault() != Fault::model) throw;
    fail(Fault::option,
         "the method '{}' lost its precision on these data with these options, and gave no usable model "
         "({}); try "
         "values nearer to the defaults",
         model.provenance().method, error.what());
  }
}

}  // namespace

ReadSettings read_settings_for(const Options& options) {
  const Method& method = find_method(option_value(options, "method")).method;
  auto settings = options.read<ReadSettings>();
  settings.derives_f_structures = settings.derives_f_structures || method.metric == Metric::f_structures;
  settings.takes_strings = method.source == Method::Source::strings;
  return settings;
}

std::shared_ptr<const Model> train(const Corpus& corpus, const Corpus* dev, const Options& given,
                                   const Monitor& monitor) {
  const Options options = with_preset(given);
  const auto common = options.read<TrainOptions>();
  const ComponentRow& row = find_method(common.method);
  const Method& method = row.method;
  require_clean_trees(corpus, "training", method.source != Method::Source::strings);
  if (dev != nullptr) require_clean_trees(*dev, "dev", method.metric != Metric::meanings);
  if (options.read<GrammarOptions>().members > 1 && row.type != &ConstituencyParser::kType)
    fail(Fault::option, "option 'members': the method '{}' makes no products", method.name);

  warn_of_unread_options(given, row, monitor);

  Provenance provenance{.version = GRAFT_VERSION_TEXT,
                        .method = std::string(method.name),
                        .options = record_options(options, method.name),
                        .sentences = corpus.size(),
                        .dev_measure = headline_of(method.metric)};
  for (const Sentence& sentence : corpus.sentences()) provenance.tokens += size_of(sentence.words);

  // A model holds no path, so it keeps the text of its head rules. A bad file fails before the long work.
  const bool has_own_rules = !common.head_rules.empty();
  const std::string rules_text = has_own_rules ? HeadRules::read_text(common.head_rules) : "";
  const HeadRules head_rules =
      has_own_rules ? HeadRules::from_text(rules_text, common.head_rules) : HeadRules::penn();
  if (has_own_rules)
    provenance.options.emplace_back("head-rules", fmt::format("xxh3:{:016x}", checksum(rules_text)));

  const std::shared_ptr<const Component> segmenter = RuleSegmenter::learn(corpus);
  const auto after_segmenter = [&](Components components) {
    components.insert(components.begin(), segmenter);
    return components;
  };

  const std::string& folder = common.checkpoints;
  const uint64_t run = folder.empty() ? 0 : fingerprint(corpus, dev, provenance.options);
  TrainingContext context{
      corpus, dev, head_rules, monitor, static_cast<uint64_t>(common.seed), resolve_threads(common.threads)};
  context.checkpoint = [&](uint64_t seed, const char* part) {
    return Checkpoint(folder.empty() ? "" : fmt::format("{}/seed-{}{}.checkpoint", folder, seed, part),
                      run + seed, common.checkpoint_seconds);
  };
  if (dev != nullptr) {
    context.dev_score = [&](const TrainedModel& trained, int threads, const Monitor& own) {
      return score_on(*dev, method.metric, Model({}, after_segmenter(trained)), threads, own);
    };
  }

  TrainedModel trained = method.trainer.train(context, options);
  if (dev != nullptr) provenance.dev_score = context.dev_score(trained, context.threads, monitor);
  monitor.report(provenance.dev_score
                     ? fmt::format("trained: dev {} {:.2f}", provenance.dev_measure, *provenance.dev_score)
                     : "trained",
                 1);
  if (!rules_text.empty()) trained.push_back(std::make_shared<HeadFinder>(rules_text));
  return reloaded(Model(std::move(provenance), after_segmenter(std::move(trained))));
}

}  // namespace graft::core
