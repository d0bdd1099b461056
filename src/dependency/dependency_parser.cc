#include "dependency/dependency_parser.h"

#include <numeric>
#include <set>

#include "dependency/dependency_options.h"
#include "hypergraph/k_best.h"
#include "syntax/dependencies.h"
#include "tag/typical_words.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

DependencyModel validated(DependencyModel model) {
  model.validate();
  return model;
}

int best_class(const std::vector<float>& scores) {
  return static_cast<int>(std::ranges::max_element(scores) - scores.begin());
}

double add_logs(double a, double b) { return std::max(a, b) + std::log1p(std::exp(-std::abs(a - b))); }

}  // namespace

DependencyParser::DependencyParser(DependencyModel model)
    : model_(validated(std::move(model))),
      vocabulary_(model_),
      coarse_tags_(model_.coarse_tags.views()),
      fine_tags_(model_.fine_tags.views()) {}

bool DependencyParser::takes_column_tag(std::string_view tag) const {
  return tag != kNoTag && std::ranges::find(coarse_tags_, tag) != coarse_tags_.end();
}

void DependencyParser::describe(int words, Value& facts) const {
  facts["words"] = model_.words.keys.size();
  facts["tags"] = Value::list_of(std::set(coarse_tags_.begin(), coarse_tags_.end()));
  facts["relations"] = Value::list_of(model_.relations.views());
  facts["rerank_candidates"] = model_.candidates;
  facts["rerank_mix"] = model_.mix;
  facts["events"] = std::ranges::count_if(model_.events.slots, [](uint64_t slot) { return slot != 0; });
  if (words == 0) return;
  std::vector<std::string> classes(coarse_tags_.begin(), coarse_tags_.end());
  for (size_t each = 0; each < classes.size(); ++each) {
    if (fine_tags_[each] != kNoTag && fine_tags_[each] != coarse_tags_[each])
      classes[each].append("/").append(fine_tags_[each]);
  }
  facts["typical_words"] = typical_words(model_.words, StringTable::from(classes), words);
}

DependencyParser::Tagged DependencyParser::with_tags(const Task& task) const {
  const std::vector<std::string> spellings = canonical_spellings(task.input.words());
  Tagged tagged{spellings, SentenceFeatures(spellings)};
  for (const TagPair& tags : task.tags) {
    tagged.features.set_tags(size_of(tagged.classes), tags.coarse, tags.fine);
    tagged.classes.push_back(model_.class_of(tags));
    tagged.tags.emplace_back(tags.coarse);
  }
  return tagged;
}

EisnerForest DependencyParser::forest_of(const Tagged& sentence, const ParseSettings& settings,
                                         const Budget& budget) const {
  const double most_heads =
      std::clamp(kUsualMostHeads / double{static_cast<float>(settings.pruning)}, 1.0, 1e6);
  ArcScores arcs =
      prune_arcs(sentence.features, HashedWeights(model_.pruner), static_cast<int>(most_heads), budget);
  score_arcs(sentence.features, HashedWeights(model_.parser), arcs, budget);
  return parse_arcs(sentence.features, HashedWeights(model_.parser), arcs, budget);
}

DependencyTree DependencyParser::label(const Tagged& sentence, gsl::span<const int> heads) const {
  const std::vector<std::vector<int>> dependants = dependants_of(heads);
  std::vector<Dependency> dependencies;
  FeatureList features;
  std::vector<float> scores(model_.relations.size());
  for (int word = 0; word < size_of(heads); ++word) {
    Dependency& dependency = dependencies.emplace_back(Dependency{heads[word], std::string(kRootRelation)});
    if (heads[word] == kNone) continue;
    sentence.features.of_relation(heads, dependants[word], word, features);
    HashedWeights(model_.labeller).score_classes(features, scores);
    dependency.relation = model_.relations[best_class(scores)];
  }
  return {std::move(dependencies)};
}

Parse DependencyParser::analyse(const Task& task, const ParseSettings& settings, const Budget& budget) const {
  const Tagged tagged = with_tags(task);
  EisnerForest forest = forest_of(tagged, settings, budget);
  const auto rerank = settings.read<RerankOptions>();
  const int candidates = rerank.candidates > 0 ? rerank.candidates : model_.candidates;
  const double mix = rerank.mix >= 0 ? rerank.mix : model_.mix;
  std::vector<EisnerForest::Candidate> trees = forest.best(std::max(candidates, settings.decoding.kbest));
  Reranker reranker = vocabulary_.reranker(tagged.spellings, tagged.classes);
  Parse parse;
  for (EisnerForest::Candidate& tree : trees) {
    budget.check_time(0);
    const double generative = reranker.log_probability(tree.heads, model_.events);
    tree.score = (1 - mix) * tree.score + mix * generative;
    parse.log_probability = add_logs(parse.log_probability, generative);
  }
  const ArcScores posteriors = forest.posteriors(model_.sharpness);
  for (const auto& [heads, score] : keep_best(std::move(trees), settings.decoding.kbest)) {
    budget.check_time(0);
    std::vector<float> confidences(heads.size());
    for (int word = 0; word < size_of(heads); ++word) confidences[word] = posteriors(heads[word], word);
    parse.analyses.push_back(
        {sentence_of_dependencies(task.input.words(), tagged.tags, label(tagged, heads), confidences),
         score});
  }
  return parse;
}

Sentence DependencyParser::flat_analysis(const Task& task, const ParseSettings& /*settings*/) const {
  return flat_dependency_sentence(task.input.words(), with_tags(task).tags);
}

double DependencyParser::sum_analyses(const Task& task, const ParseSettings& settings,
                                      const Budget& budget) const {
  return analyse(task, settings, budget).log_probability;
}

double DependencyParser::score_analysis(const Task& task, const Sentence& analysis, const ParseSettings&,
                                        const Monitor&) const {
  const Tagged tagged = with_tags(task);
  return vocabulary_.reranker(tagged.spellings, tagged.classes)
      .log_probability(find_dependencies(analysis).heads(), model_.events);
}

}  // namespace graft::core
