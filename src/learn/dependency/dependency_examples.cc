#include "learn/dependency/dependency_examples.h"

#include <map>
#include <set>

#include "text/spelling.h"
#include "treebank/dependencies.h"

namespace graft::core {
namespace {

using TagPair = std::pair<std::string, std::string>;

std::vector<TagPair> tag_pairs(const Tree& tree) {
  const Sentence sentence = tagged_sentence(tree);
  std::vector<TagPair> pairs;
  for (size_t i = 0; i < sentence.tags.size(); ++i)
    pairs.emplace_back(sentence.tags[i], sentence.fine_tags.empty() ? kNoTag : sentence.fine_tags[i]);
  return pairs;
}

int class_of(const DependencyModel& model, const TagPair& tags) {
  const auto before = [&](int each) {
    return std::pair(model.coarse_tags[each], model.fine_tags[each]) <
           std::pair<std::string_view, std::string_view>(tags);
  };
  int first = 0;
  for (int last = model.coarse_tags.size() - 1; first < last;) {
    const int middle = (first + last) / 2;
    before(middle) ? first = middle + 1 : last = middle;
  }
  return first;
}

}  // namespace

DependencyModel list_names(const Corpus& corpus, const HeadRules& rules) {
  std::set<TagPair> classes;
  std::set<std::string> relations;
  for (const Tree& tree : corpus.trees()) {
    for (TagPair& tags : tag_pairs(tree)) classes.insert(std::move(tags));
    for (Dependency& dependency : find_dependencies(tree, rules)) {
      if (dependency.head != 0) relations.insert(std::move(dependency.relation));
    }
  }
  if (relations.empty()) relations.emplace(kUnnamedRelation);
  if (std::max(size_of(classes), size_of(relations)) > HashedWeights::kMostClasses) {
    fail(Fault::limit,
         "the treebank has {} pairs of tags and {} relations, and the most of each is {}; a column XPOS of "
         "'_' makes fewer pairs",
         classes.size(), relations.size(), HashedWeights::kMostClasses);
  }
  std::vector<std::string> coarse, fine;
  for (const TagPair& tags : classes) {
    coarse.push_back(tags.first);
    fine.push_back(tags.second);
  }
  DependencyModel model{StringTable::from(coarse), StringTable::from(fine),
                        StringTable::from(std::vector(relations.begin(), relations.end()))};
  TagMap::Source words;
  for (const Tree& tree : corpus.trees()) {
    const std::vector<TagPair> tags = tag_pairs(tree);
    const std::vector<std::string> spellings = canonical_spellings(tree.tokens);
    for (size_t i = 0; i < tags.size(); ++i) ++words[spellings[i]][class_of(model, tags[i])];
  }
  model.words = TagMap::from(words);
  return model;
}

std::vector<DependencyExample> make_examples(const Corpus& corpus, const HeadRules& rules,
                                             const DependencyModel& model, const Monitor& monitor) {
  constexpr int kLongestExample = 1000;
  std::vector<DependencyExample> examples;
  for (const Tree& tree : corpus.trees()) {
    monitor.check_cancelled();
    if (size_of(tree.tokens) > kLongestExample)
      fail(Fault::limit, "{}: the sentence has over {} words, which is the most to learn dependencies from",
           corpus.place(size_of(examples)), kLongestExample);
    const std::vector<std::string> spellings = canonical_spellings(tree.tokens);
    const std::vector<Dependency> dependencies = find_dependencies(tree, rules);
    DependencyExample example{spellings, SentenceFeatures(spellings), {}, heads_of(dependencies)};
    make_projective(example.heads);
    for (const TagPair& tags : tag_pairs(tree)) {
      example.features.set_tags(size_of(example.classes), tags.first, tags.second);
      example.relations.push_back(
          model.relations.find(dependencies[example.classes.size()].relation).value_or(0));
      example.classes.push_back(class_of(model, tags));
    }
    examples.push_back(std::move(example));
  }
  return examples;
}

}  // namespace graft::core
