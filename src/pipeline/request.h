#pragma once

#include <variant>

#include "pipeline/call_options.h"
#include "pipeline/model.h"
#include "segment/input_options.h"
#include "segment/passage.h"

namespace graft::core {

// A sentence as a caller gives it, before any model has seen it.
struct Request {
  std::variant<Passage, ParseInput> content;
  std::vector<Constraint> constraints;

  // A reader sets these two fields. Its kind of input outranks that of the parse call.
  std::optional<Input> input;
  std::weak_ptr<const Model> cut_by;  // the model whose segmenter found the passage's words

  // The size of its text, which stands for the work that it needs.
  size_t bytes() const;
  // Where it begins in running text, if it is from some. `usual` is the kind of input of the parse call.
  std::optional<size_t> start(Input usual) const;

  // Fails if the text is not what its kind of input says.
  Task to_task(const Model& model, const ParseOptions& options) const;
};

}  // namespace graft::core
