#include "treebank/conllu_reader.h"

#include <algorithm>

#include "base/strings.h"
#include "treebank/conllu.h"

namespace graft::core {

std::optional<Tree> ConlluReader::next() {
  // Comments that stand apart belong to the next sentence.
  rest_.remove_prefix(std::min(rest_.find_first_not_of(kAsciiSpaces), rest_.size()));
  const size_t start = position_of(rest_);
  bool has_rows = false;
  while (!rest_.empty()) {
    const std::string_view line = trim(take_line(rest_));
    if (line.empty() && has_rows) break;
    has_rows = has_rows || (!line.empty() && !line.starts_with('#'));
  }
  if (!has_rows) return std::nullopt;
  start_tree(start);
  return read_sentence(text_.substr(start, position_of(rest_) - start));
}

Tree ConlluReader::read_sentence(std::string_view block) {
  using enum ConlluSentence::Column;
  const ConlluSentence sentence(
      block, [&](std::string_view line, const std::string& cause) { reject(position_of(line), cause); });
  std::vector<ConlluSentence::Row> words;
  std::ranges::copy_if(sentence.rows, std::back_inserter(words), &ConlluSentence::Row::is_word);
  const bool has_heads = std::ranges::any_of(words, [](const auto& row) { return row.fields[head] != "_"; });

  SentenceGraph graph;
  std::vector<Dependency> dependencies;
  for (const auto& [line, fields, is_word] : words) {
    const bool takes_xpos = settings_.takes_xpos ? fields[xpos] != "_" : fields[upos] == "_";
    graph.nodes.push_back({.label = std::string(fields[takes_xpos ? xpos : upos]),
                           .word = std::string(fields[form]),
                           .parent = has_heads ? size_of(graph.nodes) + 1 : Tree::kNoParent,
                           .is_head = true});
    if (!has_heads) continue;
    const int governor = to_number<int>(fields[head]).value_or(-1);
    if (governor < 0 || governor > size_of(words)) {
      reject(position_of(line), fmt::format("the head '{}' is not 0 or one of the sentence's {} words",
                                            excerpt(fields[head]), words.size()));
    }
    dependencies.push_back({governor, std::string(fields[relation])});
    graph.nodes.push_back({.label = std::string(governor == 0 ? kRootRelation : fields[relation]),
                           .parent = governor == 0 ? Tree::kNoParent : 2 * governor - 1});
  }
  Tree tree = to_tree(std::move(graph));
  crossings_ = 0;  // nothing is lost, as the tree keeps its dependencies
  tree.conllu = sentence.write();
  tree.dependencies = std::move(dependencies);
  tree.is_bare = !has_heads;
  return tree;
}

}  // namespace graft::core
