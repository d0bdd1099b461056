#include "tree_source.h"

#include "columns.h"
#include "relay.h"

namespace graft::capi::bulk {

TreeSource::TreeSource(const graft_tree* source, graft_unit unit)
    : tree(source),
      token_count(call_for<size_t>(graft_tree_token_count, source)),
      node_count(call_for<size_t>(graft_tree_node_count, source)),
      unit_(unit) {}

TreeSource::TreeSource(const graft_parse* source, size_t tree_rank, std::optional<std::string_view> text,
                       graft_unit unit)
    : TreeSource(call_for<const graft_tree*>(graft_parse_tree, source, tree_rank), unit) {
  parse = source;
  rank = tree_rank;
  fragment_count = call_for<size_t>(graft_parse_fragment_count, parse, rank);
  sentence_text_ = text;
}

std::string_view TreeSource::text() {
  if (sentence_text_) return *sentence_text_;
  if (!joined_tokens_) joined_tokens_ = join_tokens();
  return *joined_tokens_;
}

const std::vector<Range>& TreeSource::offsets() {
  if (offsets_.empty()) {
    OffsetConverter converter(text(), unit_);
    offsets_.resize(token_count);
    for (size_t token = 0; token < token_count; ++token)
      offsets_[token] = converter.convert(byte_offsets(token));
  }
  return offsets_;
}

const TreeSource::Dependencies& TreeSource::dependencies() {
  if (dependencies_.heads.empty()) {
    dependencies_.heads.resize(token_count);
    dependencies_.relations.resize(token_count);
    call(graft_tree_dependencies, tree, dependencies_.heads.data(), dependencies_.relations.data());
  }
  return dependencies_;
}

const TreeSource::Heads& TreeSource::heads() {
  if (heads_.tokens.empty()) {
    heads_.children.resize(node_count);
    heads_.tokens.resize(node_count);
    call(graft_tree_heads, tree, heads_.children.data(), heads_.tokens.data());
  }
  return heads_;
}

std::vector<std::string_view> TreeSource::tags() const {
  std::vector<std::string_view> labels(token_count);
  for (size_t node = 0; node < node_count; ++node) {
    if (call_for<size_t>(graft_tree_node_child_count, tree, node) == 0)
      labels.at(span(node).begin) = call_for_text(graft_tree_node_label, tree, node);
  }
  return labels;
}

Range TreeSource::span(size_t node) const {
  Range tokens;
  call(graft_tree_node_span, tree, node, &tokens.begin, &tokens.end);
  return tokens;
}

TreeSource::NodeDerivation TreeSource::derivation(size_t node) const {
  NodeDerivation found{Column::kNoIndex, Column::kNoIndex};
  if (fragment_count > 0)
    call(graft_parse_node_derivation, parse, rank, node, &found.fragment, &found.subsymbol);
  return found;
}

Range TreeSource::byte_offsets(size_t token) const {
  Range bytes;
  call(graft_tree_token_offsets, tree, token, &bytes.begin, &bytes.end);
  return bytes;
}

// Puts each token at its own offsets, and fills the gaps with spaces.
std::string TreeSource::join_tokens() const {
  std::string joined;
  for (size_t token = 0; token < token_count; ++token) {
    const Range bytes = byte_offsets(token);
    joined.resize(bytes.begin, ' ');
    joined += call_for_text(graft_tree_token_text, tree, token);
    joined.resize(bytes.end, ' ');
  }
  return joined;
}

}  // namespace graft::capi::bulk
