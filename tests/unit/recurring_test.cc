#include <map>

#include "query/list_recurring.h"
#include "support.h"
#include "syntax/recurring.h"

namespace graft::core {
namespace {

// Production p has p / 2 children.
ProductionTrees random_production_trees(int count, Random& random) {
  ProductionTrees trees;
  for (int tree = 0; tree < count; ++tree) {
    std::vector<std::pair<int, int>> open;  // a node, and its children still to come
    do {
      const int production = random.below(open.size() > 3 ? 2 : 7);
      if (!open.empty()) --open.back().second;
      open.emplace_back(size_of(trees.productions), production / 2);
      trees.productions.push_back(production);
      trees.afters.push_back(0);
      for (; !open.empty() && open.back().second == 0; open.pop_back())
        trees.afters[open.back().first] = size_of(trees.afters);
    } while (!open.empty());
  }
  return trees;
}

// In preorder, with -1 for a frontier: the nodes from `root` down that `expands` takes.
template <class Expands>
std::vector<int> shape_of(const ProductionTrees& trees, int root, Expands&& expands) {
  std::vector<int> shape;
  for (int node = root; node < trees.afters[root];) {
    shape.push_back(expands(node) ? trees.productions[node] : -1);
    node = shape.back() < 0 ? trees.afters[node] : node + 1;
  }
  return shape;
}

std::map<std::vector<int>, int> compare_every_pair(const ProductionTrees& trees) {
  const int count = size_of(trees.afters);
  std::vector<std::pair<int, int>> places(count, {-1, -1});
  for (int node = 0; node < count; ++node) {
    for (int child = node + 1, place = 0; child < trees.afters[node]; child = trees.afters[child])
      places[child] = {trees.productions[node], place++};
  }
  std::map<std::vector<int>, int> found;
  for (int a = 0; a < count; ++a) {
    for (int b = 0; b < a; ++b) {
      if (trees.productions[a] != trees.productions[b] || (places[a] == places[b] && places[a].first >= 0))
        continue;
      found[shape_of(trees, a, [&, other = b](int node) mutable {
        const bool agree = trees.productions[node] == trees.productions[other];
        other = agree ? other + 1 : trees.afters[other];
        return agree;
      })];
    }
  }
  for (auto& entry : found) {
    for (int root = 0; root < count; ++root) {
      int node = root;
      entry.second += static_cast<int>(std::ranges::all_of(entry.first, [&](int production) {
        return production < 0 ? (node = trees.afters[node]) > 0 : trees.productions[node++] == production;
      }));
    }
  }
  return found;
}

TEST_CASE("the recurring fragments and their counts are those of comparing every pair of nodes") {
  size_t total = 0;
  for (int seed = 0; seed < 30; ++seed) {
    Random random(seed);
    const ProductionTrees trees = random_production_trees(5 + seed, random);
    const int least = 1 + seed % 4;
    std::map<std::vector<int>, int> expected = compare_every_pair(trees);
    std::erase_if(expected, [&](const auto& entry) { return entry.second < least; });
    std::map<std::vector<int>, int> found;
    for (const RecurringFragment& fragment : find_recurring(trees, least, 2, {})) {
      const auto expands = [&](int node) { return std::ranges::count(fragment.nodes, node) > 0; };
      CHECK(found.emplace(shape_of(trees, fragment.nodes[0], expands), fragment.count).second);
    }
    CHECK(found == expected);
    total += found.size();
  }
  CHECK(total > 500);
}

TEST_CASE("a treebank's fragments are listed as its trees stand") {
  const Corpus corpus = read_corpus(
      "(S (NP (D the) (J old) (N owl)) (V sleeps)) (S (NP (D the) (J old) (N fox)) (V hunts))"
      "(X (NP (D a) (J old) (N owl)) (P -LRB-))");
  CHECK(report_of(list_recurring(corpus.sentences(), {.order = FragmentQuery::Order::size})).text ==
        "2\t(ROOT (S (NP (D the) (J old) (N )) (V )))\n"
        "2\t(NP (D ) (J old) (N owl))\n"
        "3\t(NP (D ) (J old) (N ))\n");
  CHECK(error_of([&] { list_recurring(corpus.sentences(), {.root = "NPP"}); }).ends_with("nearest is 'NP'"));
}

}  // namespace
}  // namespace graft::core
