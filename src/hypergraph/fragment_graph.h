#pragma once

#include <vector>

#include "base/interner.h"

namespace graft::core {

// Fragments of trees, hash-consed into a graph, so that what several share is stored and matched once.

// A part is what a fragment has in a child's place: the number of the node that goes on there, or a frontier
// symbol in some subsymbol. A child that is not there is a frontier in subsymbol 0.
constexpr int frontier(int subsymbol) { return -1 - subsymbol; }
constexpr bool is_frontier(int part) { return part < 0; }
constexpr int frontier_subsymbol(int part) { return -1 - part; }

// A body is a production and its two parts, which are frontiers or earlier bodies.
using Bodies = Interner<3>;

// Marks as wanted every body that is a part of a wanted one.
void mark_parts(const Bodies& bodies, std::vector<bool>& is_wanted);

// Keeps only the wanted bodies and their parts, in order. Gives each body's new number, or none.
std::vector<int> keep_bodies(Bodies& bodies, std::vector<bool> is_wanted);

}  // namespace graft::core
