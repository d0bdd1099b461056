#pragma once

#include <graft/graft.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "offset_converter.h"

namespace graft::capi::bulk {

// One tree that is being exported. What several columns share is computed once, when the first of them asks.
class TreeSource {
 public:
  struct Dependencies {
    std::vector<size_t> heads;
    std::vector<const char*> relations;
  };
  struct Heads {
    std::vector<size_t> children;
    std::vector<size_t> tokens;
  };
  struct NodeDerivation {
    size_t fragment;
    size_t subsymbol;
  };

  // A tree of a corpus.
  TreeSource(const graft_tree* source, graft_unit unit);
  // A tree of a parse. `text` is the sentence's, if the tokens' offsets count in it.
  TreeSource(const graft_parse* source, size_t tree_rank, std::optional<std::string_view> text,
             graft_unit unit);

  std::string_view text();
  // Each token's offsets, in the export's unit.
  const std::vector<Range>& offsets();
  const Dependencies& dependencies();
  const Heads& heads();
  // Each token's tag.
  std::vector<std::string_view> tags() const;
  Range span(size_t node) const;
  NodeDerivation derivation(size_t node) const;

  const graft_tree* tree;
  const graft_parse* parse = nullptr;  // null for a tree of a corpus
  size_t rank = 0;
  size_t token_count;
  size_t node_count;
  size_t fragment_count = 0;

 private:
  Range byte_offsets(size_t token) const;
  std::string join_tokens() const;

  graft_unit unit_;
  std::optional<std::string_view> sentence_text_;
  std::optional<std::string> joined_tokens_;
  std::vector<Range> offsets_;
  Dependencies dependencies_;
  Heads heads_;
};

}  // namespace graft::capi::bulk
