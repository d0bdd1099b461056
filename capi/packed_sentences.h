#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "relay.h"

namespace graft::capi::bulk {

// The records of one packed sentence. Its text and tokens point into the caller's bytes.
struct PackedSentence {
  struct Constraint {
    bool is_required;
    size_t begin;
    size_t end;
    std::string label;
  };

  std::optional<std::string_view> text;  // none for a sentence of tokens
  std::vector<std::string_view> tokens;
  std::vector<std::string> tags;  // by token, and empty where none was given
  std::vector<Constraint> constraints;
};

// Checks the layout of the records, which may be any bytes. Their content is checked by `make_sentence`.
std::vector<PackedSentence> unpack_sentences(std::string_view bytes);

OwnedSentence make_sentence(const PackedSentence& packed);

}  // namespace graft::capi::bulk
