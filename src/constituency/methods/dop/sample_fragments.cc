#include "constituency/methods/dop/sample_fragments.h"

#include <climits>

#include "constituency/methods/tsg/starts.h"

namespace graft::core {
namespace {

// For each node, the tag that heads it, or none for an intermediate node whose phrase has its head elsewhere.
std::vector<int> find_heads(const Training& training, Derivations spines, Random& random) {
  place_sites(Start::spinal, training, random, spines);
  std::vector<int> heads;
  for (const Derivations::Node& node : spines.nodes) {
    int head = node.right == kNone ? size_of(heads) : kNone;
    for (const int child : {node.left, node.right}) {
      if (child != kNone && (node.left == kNone || spines.is_site[child] == 0)) head = heads[child];
    }
    heads.push_back(head);
  }
  return heads;
}

class DepthSampler {
 public:
  DepthSampler(const Training& training, const FragmentSampleOptions& options, const Derivations& treebank,
               Random& random)
      : treebank_(treebank),
        random_(random),
        most_words_(limit_or(options.fragment_words)),
        most_unlexicalised_depth_(limit_or(options.unlexicalised_depth)),
        most_non_headwords_(limit_or(options.non_headwords)),
        heads_(find_heads(training, treebank, random)) {
    for (const Derivations::Node& node : treebank.nodes)
      heights_.push_back(1 + std::max(height(node.left), height(node.right)));
  }

  int height(int node) const { return node == kNone ? 0 : heights_[node]; }

  // Draws the nodes of a fragment of this depth. One random path reaches the depth, and each node beside it
  // is expanded on the toss of a coin.
  std::vector<int> draw(int root, int depth) {
    struct Place {
      int node;
      int depth;
      bool is_on_path;
    };
    std::vector<int> nodes;
    for (std::vector<Place> agenda{{root, depth, true}}; !agenda.empty();) {
      const Place place = agenda.back();
      agenda.pop_back();
      nodes.push_back(place.node);
      const int rest = place.depth - 1;
      if (rest == 0) continue;
      const int left = treebank_.nodes[place.node].left;
      const int right = treebank_.nodes[place.node].right;
      const bool goes_left = height(left) >= rest && (height(right) < rest || random_.below(2) == 0);
      for (const int child : {left, right}) {
        const bool is_on_path = place.is_on_path && child == (goes_left ? left : right);
        if (child != kNone && (is_on_path || random_.below(2) == 0))
          agenda.push_back({child, rest, is_on_path});
      }
    }
    return nodes;
  }

  // Whether a fragment is within the limits on words and depth. Its root is the first of `nodes`.
  bool allows(const std::vector<int>& nodes, int depth) const {
    const auto words = std::ranges::count_if(nodes, [&](int node) { return heights_[node] == 1; });
    return words <= most_words_ && (words > 0 || depth <= most_unlexicalised_depth_) &&
           words - std::ranges::count(nodes, heads_[nodes[0]]) <= most_non_headwords_;
  }

 private:
  const Derivations& treebank_;
  Random& random_;
  int most_words_;
  int most_unlexicalised_depth_;
  int most_non_headwords_;
  std::vector<int> heads_;
  std::vector<int> heights_;
};

}  // namespace

FragmentCounts sample_fragments(const Training& training, const FragmentSampleOptions& options,
                                const Derivations& treebank, gsl::span<const int> trees, Random& random,
                                const Monitor& monitor) {
  constexpr int kUsualDepth = 14;
  constexpr int kDrawsBetweenChecks = 4096;
  FragmentCounts sample(training.data);
  std::vector<int> roots;
  for (const int tree : trees) {
    for (int node = treebank.tree_starts[tree]; node < treebank.tree_starts[tree + 1]; ++node) {
      if (treebank.nodes[node].right == kNone) continue;
      ++sample.counts[treebank.nodes[node].production];
      roots.push_back(node);
    }
  }
  const auto draws = static_cast<int64_t>(std::ceil(options.depth_samples * size_of(roots)));
  const int most_depth = limit_or(options.fragment_depth, kUsualDepth);
  DepthSampler sampler(training, options, treebank, random);
  for (int depth = 2; depth <= most_depth; ++depth) {
    monitor.report(fmt::format("sampling fragments of depth {}", depth), (depth - 2.0) / most_depth);
    std::erase_if(roots, [&](int node) { return sampler.height(node) < depth; });
    for (int64_t i = 0; i < draws && !roots.empty(); ++i) {
      if (i % kDrawsBetweenChecks == 0) monitor.check_cancelled();
      std::vector<int> nodes = sampler.draw(roots[random.below(size_of(roots))], depth);
      if (sampler.allows(nodes, depth)) sample.add(treebank, std::move(nodes), 1);
    }
  }
  sample.drop_below(options.frequency.least);
  return sample;
}

}  // namespace graft::core
