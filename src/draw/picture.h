#pragma once

#include <string>
#include <vector>

#include "syntax/sentence.h"

namespace graft::core {

// A tree laid out on a grid of character cells, for any format to paint.
struct Picture {
  static constexpr int kColours = 6;
  static constexpr int kNoColour = -1;

  struct Label {
    enum class Kind { phrase, word, note };

    int row;
    int column;  // of its first cell
    std::string text;
    Kind kind;
    int colour = kNoColour;  // of its fragment
    float confidence = Tree::kNoConfidence;
    bool is_doubtful = false;
  };
  // A line from the cell under a parent's label to the cell over its child's.
  struct Branch {
    int top_row;
    int top_column;
    int bottom_row;
    int bottom_column;
    int colour = kNoColour;
  };
  // A dependency arc, which goes up from a head, along `row`, and down to a dependant. Both feet are in
  // `foot_row`. The top word's arc has only the downward stroke.
  struct Arc {
    int row;
    int foot_row;
    int head_column;
    int dependant_column;
  };

  int rows = 0;
  int columns = 0;
  std::vector<Label> labels;
  std::vector<Branch> branches;
  std::vector<Arc> arcs;
};

// A node with a confidence under `low_confidence` is marked. Fails if the picture would be too large to hold.
Picture lay_out(const Sentence& sentence, double low_confidence);

// The cells that such text takes in a terminal.
int cells_of(std::string_view text);

// The colour of a node's fragment, or none.
int colour_of(const Sentence& sentence, int node);

// What follows a node's label to show its unit of the f-structure, if there is one.
std::string unit_mark(const Sentence& sentence, int node);

}  // namespace graft::core
