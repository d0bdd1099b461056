#include "dependency/dependency_engine.h"

#include <nlohmann/json.hpp>
#include <numeric>
#include <set>

#include "inspect/typical_words.h"
#include "text/spelling.h"
#include "treebank/conllu.h"
#include "treebank/dependencies.h"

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

DependencyEngine::DependencyEngine(DependencyModel model)
    : model_(validated(std::move(model))),
      vocabulary_(model_),
      coarse_tags_(model_.coarse_tags.views()),
      fine_tags_(model_.fine_tags.views()) {}

bool DependencyEngine::takes_column_tag(std::string_view tag) const {
  return tag != kNoTag && std::ranges::find(coarse_tags_, tag) != coarse_tags_.end();
}

void DependencyEngine::describe(int words, nlohmann::ordered_json& facts) const {
  facts["words"] = model_.words.keys.size();
  facts["tags"] = std::set(coarse_tags_.begin(), coarse_tags_.end());
  facts["relations"] = model_.relations.views();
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

Report DependencyEngine::fragments(const FragmentQuery&) const {
  fail(Fault::data, "a model of the method 'dependency' has no fragments");
}

std::optional<Tree> DependencyEngine::draw_tree(Random&, int) const {
  fail(Fault::data,
       "a model of the method 'dependency' only ranks the trees of given words, and cannot generate");
}

DependencyEngine::Tagged DependencyEngine::tag(const Sentence& sentence, TagTrust trust) const {
  constexpr float kStrictBonus = 1e9F;
  constexpr float kSoftBonus = 1;  // the margin that training aims for
  const std::vector<std::string> spellings = canonical_spellings(sentence.tokens);
  Tagged tagged{spellings, SentenceFeatures(spellings)};
  FeatureList features;
  std::vector<float> weights(coarse_tags_.size());
  for (int token = 0; token < size_of(spellings); ++token) {
    const int given =
        sentence.tags.empty() ? kNone : find_given_tag(coarse_tags_, sentence.tags[token], token);
    const std::string_view fine = sentence.fine_tags.empty() ? kNoTag : sentence.fine_tags[token];
    tagged.features.of_tag(token, features);
    HashedWeights(model_.tagger).score_classes(features, weights);
    const double bonus = trust == TagTrust::strict ? kStrictBonus : kSoftBonus;
    const auto merit = [&](int each) {
      return weights[each] + (given != kNone && coarse_tags_[each] == coarse_tags_[given] ? 2 * bonus : 0) +
             (fine != kNoTag && fine_tags_[each] == fine ? bonus : 0);
    };
    int best = 0;
    double best_merit = merit(0);
    for (int each = 1; each < size_of(weights); ++each) {
      if (const double own = merit(each); own > best_merit) std::tie(best, best_merit) = std::pair(each, own);
    }
    tagged.classes.push_back(best);
    tagged.tags.emplace_back(coarse_tags_[best]);
    tagged.features.set_tags(token, coarse_tags_[best], fine_tags_[best]);
  }
  return tagged;
}

EisnerForest DependencyEngine::forest_of(const Tagged& sentence, const ParseSettings& settings,
                                         const Budget& budget) const {
  const double most_heads = std::clamp(kUsualMostHeads / double{settings.pruning}, 1.0, 1e6);
  ArcScores arcs =
      prune_arcs(sentence.features, HashedWeights(model_.pruner), static_cast<int>(most_heads), budget);
  score_arcs(sentence.features, HashedWeights(model_.parser), arcs, budget);
  return parse_arcs(sentence.features, HashedWeights(model_.parser), arcs, budget);
}

std::vector<Dependency> DependencyEngine::label(const Tagged& sentence, gsl::span<const int> heads) const {
  const std::vector<std::vector<int>> dependants = dependants_of(heads);
  std::vector<Dependency> dependencies;
  FeatureList features;
  std::vector<float> scores(model_.relations.size());
  for (int word = 0; word < size_of(heads); ++word) {
    Dependency& dependency =
        dependencies.emplace_back(Dependency{heads[word] + 1, std::string(kRootRelation)});
    if (heads[word] == kNone) continue;
    sentence.features.of_relation(heads, dependants[word], word, features);
    HashedWeights(model_.labeller).score_classes(features, scores);
    dependency.relation = model_.relations[best_class(scores)];
  }
  return dependencies;
}

Parse DependencyEngine::analyse(const Sentence& sentence, const ParseSettings& settings,
                                const Budget& budget) const {
  if (settings.decoding.decoder != usual_decoder()) refuse_decoder("rerank");
  const Tagged tagged = tag(sentence, settings.given_tags);
  EisnerForest forest = forest_of(tagged, settings, budget);
  const int candidates = settings.rerank_candidates > 0 ? settings.rerank_candidates : model_.candidates;
  const double mix = settings.rerank_mix >= 0 ? settings.rerank_mix : model_.mix;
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
    std::vector<float> confidences(heads.size());
    for (int word = 0; word < size_of(heads); ++word) confidences[word] = posteriors(heads[word], word);
    parse.trees.push_back(
        {tree_of_dependencies(sentence.tokens, tagged.tags, label(tagged, heads), confidences), score});
  }
  return parse;
}

Tree DependencyEngine::flat_tree(const Sentence& sentence, const ParseSettings& settings) const {
  return flat_dependency_tree(sentence.tokens, tag(sentence, settings.given_tags).tags);
}

double DependencyEngine::score_sentence(const Sentence& sentence, const ParseSettings& settings,
                                        const Budget& budget) const {
  return analyse(sentence, settings, budget).log_probability;
}

double DependencyEngine::score_tree(const Tree& tree, const ParseSettings&, const Monitor&) const {
  const Tagged tagged = tag(sentence_of(tree), TagTrust::strict);
  return vocabulary_.reranker(tagged.spellings, tagged.classes)
      .log_probability(heads_of(find_dependencies(tree)), model_.events);
}

}  // namespace graft::core
