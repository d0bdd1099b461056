#include "boundary.h"
#include "handles.h"
#include "syntax/dependencies.h"

using namespace graft::capi;
using namespace graft::core;

const Sentence& graft::capi::sentence_of(const graft_tree* tree) {
  return *required(reinterpret_cast<const Sentence*>(tree), "tree");
}

const Format& graft::capi::tree_format(const char* name) {
  return output_format(required(name, "format").get());
}

namespace {

const Tree& tree_of(const graft_tree* tree) { return sentence_of(tree).tree; }

int node_index(const graft_tree* tree, size_t node) {
  return checked_index(node, tree_of(tree).nodes.size(), "node");
}

const Tree::Node& node_of(const graft_tree* tree, size_t node) {
  return tree_of(tree).nodes[node_index(tree, node)];
}

const Word& token_of(const graft_tree* tree, size_t token) {
  return sentence_of(tree).words[checked_index(token, sentence_of(tree).words.size(), "token")];
}

// A relation that was found from a tree's phrases is a label of one of them, or one of two fixed names.
const char* lasting_relation(const Tree& tree, const std::string& relation) {
  if (relation == kRootRelation) return kRootRelation.data();
  if (relation == kUnnamedRelation) return kUnnamedRelation.data();
  return std::ranges::find(tree.nodes, relation, &Tree::Node::label)->label.c_str();
}

template <class First, class Last>
void give_range(const First& first, const Last& last, size_t* begin, size_t* end) {
  set_if_wanted(begin, first.begin);
  set_if_wanted(end, last.end);
}

}  // namespace

graft_status graft_tree_token_count(const graft_tree* tree, size_t* count, graft_error** error) {
  return give(count, "count", error, [&] { return sentence_of(tree).words.size(); });
}

graft_status graft_tree_token_text(const graft_tree* tree, size_t token, const char** text, size_t* length,
                                   graft_error** error) {
  return guard(error, [&] { give_text(token_of(tree, token).form, text, "text", length); });
}

graft_status graft_tree_token_offsets(const graft_tree* tree, size_t token, size_t* begin, size_t* end,
                                      graft_error** error) {
  return guard(error, [&] { give_range(token_of(tree, token), token_of(tree, token), begin, end); });
}

graft_status graft_tree_node_count(const graft_tree* tree, size_t* count, graft_error** error) {
  return give(count, "count", error, [&] { return tree_of(tree).nodes.size(); });
}

graft_status graft_tree_node_label(const graft_tree* tree, size_t node, const char** label, size_t* length,
                                   graft_error** error) {
  return guard(error, [&] { give_text(node_of(tree, node).label, label, "label", length); });
}

graft_status graft_tree_node_parent(const graft_tree* tree, size_t node, size_t* parent,
                                    graft_error** error) {
  static_assert(static_cast<size_t>(kNone) == GRAFT_NO_NODE);
  return give(parent, "parent", error, [&] { return static_cast<size_t>(node_of(tree, node).parent); });
}

graft_status graft_tree_node_child_count(const graft_tree* tree, size_t node, size_t* count,
                                         graft_error** error) {
  return give(count, "count", error, [&] { return tree_of(tree).child_count(node_index(tree, node)); });
}

graft_status graft_tree_node_child(const graft_tree* tree, size_t node, size_t index, size_t* child,
                                   graft_error** error) {
  return give(child, "child", error, [&] {
    const int after = node_of(tree, node).after;
    int found = node_index(tree, node) + 1;
    size_t passed = 0;
    for (; passed < index && found < after; ++passed) found = tree_of(tree).nodes[found].after;
    if (found == after) checked_index(index, passed, "child");
    return found;
  });
}

graft_status graft_tree_node_span(const graft_tree* tree, size_t node, size_t* begin, size_t* end,
                                  graft_error** error) {
  return guard(error, [&] { give_range(node_of(tree, node), node_of(tree, node), begin, end); });
}

graft_status graft_tree_node_offsets(const graft_tree* tree, size_t node, size_t* begin, size_t* end,
                                     graft_error** error) {
  return guard(error, [&] {
    const Tree::Node& found = node_of(tree, node);
    give_range(token_of(tree, found.begin), token_of(tree, found.end - 1), begin, end);
  });
}

graft_status graft_tree_node_confidence(const graft_tree* tree, size_t node, double* confidence,
                                        graft_error** error) {
  return give(confidence, "confidence", error, [&] {
    const float known = node_of(tree, node).confidence;
    return known == Tree::kNoConfidence ? NAN : known;
  });
}

graft_status graft_tree_heads(const graft_tree* tree, size_t* children, size_t* tokens, graft_error** error) {
  return guard(error, [&] {
    const std::vector<int> heads = find_head_children(tree_of(tree), HeadRules::penn());
    const std::vector<int> words = find_head_tokens(tree_of(tree), heads);
    if (children != nullptr) std::ranges::copy(heads, children);
    if (tokens != nullptr) std::ranges::copy(words, tokens);
  });
}

graft_status graft_tree_situation(const graft_tree* tree, size_t* situation, graft_error** error) {
  return give(situation, "situation", error,
              [&] { return static_cast<size_t>(sentence_of(tree).scene.meant); });
}

graft_status graft_tree_dependencies(const graft_tree* tree, size_t* heads, const char** relations,
                                     graft_error** error) {
  return guard(error, [&] {
    const Sentence& source = sentence_of(tree);
    const std::vector<Dependency> found = find_dependencies(source).arcs;
    for (size_t token = 0; token < found.size(); ++token) {
      if (heads != nullptr) heads[token] = static_cast<size_t>(found[token].head);
      if (relations == nullptr) continue;
      relations[token] = source.dependencies.empty() ? lasting_relation(source.tree, found[token].relation)
                                                     : source.dependencies.arcs[token].relation.c_str();
    }
  });
}

graft_status graft_tree_write(const graft_tree* tree, const char* format, graft_buffer** text,
                              graft_error** error) {
  return create(text, "text", error, [&] { return tree_format(format).write(sentence_of(tree)); });
}

const char* graft_output_format(size_t index) {
  const Format* format = nth_output_format(index);
  return format == nullptr ? nullptr : format->name.data();
}
