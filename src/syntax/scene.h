#pragma once

#include <string>
#include <vector>

namespace graft::core {

// A rooted tree of sets of features, in preorder.
struct Situation {
  static constexpr int kMostNodes = 64;

  struct Node {
    int parent;  // -1 for the root
    std::vector<std::string> features;

    bool operator==(const Node&) const = default;
  };

  std::vector<Node> nodes;

  bool operator==(const Situation&) const = default;
};

// What an utterance may be about.
struct Scene {
  std::vector<Situation> situations;
  int meant = -1;    // the index of the situation that is meant, or -1 if it is not known
  int covered = -1;  // how many nodes of that situation an analysis expresses

  bool operator==(const Scene&) const = default;
};

}  // namespace graft::core
