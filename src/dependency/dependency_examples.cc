#include "dependency/dependency_examples.h"

#include <map>
#include <set>

#include "syntax/dependencies.h"
#include "text/spelling.h"

namespace graft::core {
namespace {

// Each word's tag in the tree, with any XPOS that it has.
std::vector<TagPair> tag_pairs(const Sentence& sentence) {
  std::vector<TagPair> pairs(sentence.words.size());
  for (int node = 0; node < sentence.tree.size(); ++node) {
    const Tree::Node& leaf = sentence.tree.nodes[node];
    if (sentence.tree.is_tag(node))
      pairs[leaf.begin] = {leaf.label, sentence.words[leaf.begin].xpos.view_or(kNoTag)};
  }
  return pairs;
}

}  // namespace

DependencyModel list_names(const Corpus& corpus, const HeadRules& rules) {
  std::set<std::pair<std::string, std::string>> classes;
  std::set<std::string> relations;
  for (const Sentence& sentence : corpus.sentences()) {
    for (const TagPair& tags : tag_pairs(sentence)) classes.emplace(tags.coarse, tags.fine);
    for (Dependency& dependency : find_dependencies(sentence, rules).arcs) {
      if (dependency.head != kNone) relations.insert(std::move(dependency.relation));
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
  for (const auto& tags : classes) {
    coarse.push_back(tags.first);
    fine.push_back(tags.second);
  }
  DependencyModel model{StringTable::from(coarse), StringTable::from(fine),
                        StringTable::from(std::vector(relations.begin(), relations.end()))};
  TagMap::Source words;
  for (const Sentence& sentence : corpus.sentences()) {
    const std::vector<TagPair> tags = tag_pairs(sentence);
    const std::vector<std::string> spellings = canonical_spellings(sentence.words);
    for (size_t i = 0; i < tags.size(); ++i) ++words[spellings[i]][model.class_of(tags[i])];
  }
  model.words = TagMap::from(words);
  return model;
}

std::vector<DependencyExample> make_examples(const Corpus& corpus, const HeadRules& rules,
                                             const DependencyModel& model, const Monitor& monitor) {
  constexpr int kLongestExample = 1000;
  std::vector<DependencyExample> examples;
  for (const Sentence& sentence : corpus.sentences()) {
    monitor.check_cancelled();
    if (size_of(sentence.words) > kLongestExample)
      fail(Fault::limit, "{}: the sentence has over {} words, which is the most to learn dependencies from",
           corpus.place(size_of(examples)), kLongestExample);
    const std::vector<std::string> spellings = canonical_spellings(sentence.words);
    const DependencyTree dependencies = find_dependencies(sentence, rules);
    DependencyExample example{spellings, SentenceFeatures(spellings), {}, dependencies.heads()};
    make_projective(example.heads);
    for (const TagPair& tags : tag_pairs(sentence)) {
      example.features.set_tags(size_of(example.classes), tags.coarse, tags.fine);
      example.relations.push_back(
          model.relations.find(dependencies.arcs[example.classes.size()].relation).value_or(0));
      example.classes.push_back(model.class_of(tags));
    }
    examples.push_back(std::move(example));
  }
  return examples;
}

}  // namespace graft::core
