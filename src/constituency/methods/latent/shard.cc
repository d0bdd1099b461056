#include "constituency/methods/latent/shard.h"

#include <set>

#include "base/vectors.h"

namespace graft::core {
namespace {

// A shard should be large enough to fill its tiles, and small enough to leave work for every thread.
constexpr int kLeastShardTokens = 12'500;
constexpr int kMostShardTokens = 100'000;
constexpr int kWantedShards = 8;

// Orders nodes so that tiles are as full as the trees allow: a rule waits while more of its nodes may come.
class Scheduler {
 public:
  Scheduler(const TrainingSet& data, int first_tree, int last_tree) : rules_(data.coarse.rule_count()) {
    for (int tree = first_tree; tree < last_tree; ++tree) {
      const int base = size_of(items_);
      for (BinaryTree::Node node : data.trees[tree].nodes) {
        Item item{.node = node};
        item.node.right = node.is_tag() ? data.entry(tree, node.right) : base + node.right;
        if (node.left != kNone) item.node.left += base;
        for (const int child : {item.node.left, node.is_tag() ? kNone : item.node.right}) {
          if (child == kNone) continue;
          items_[child].parent = size_of(items_);
          ++item.waiting;
        }
        if (!node.is_tag()) ++rules_[node.rule].remaining;
        items_.push_back(item);
      }
    }
  }

  Shard run() && {
    for (int item = 0; item < size_of(items_); ++item) {
      if (items_[item].node.is_tag()) place(item);
    }
    shard_.tag_count = size_of(shard_.nodes);
    while (!queue_.empty()) {
      const int rule = queue_.rbegin()->second;
      std::vector<int> tile;
      update(rule, [&](Rule& entry) {
        const int count = std::min(kMaxLanes, size_of(entry.ready));
        tile.assign(entry.ready.end() - count, entry.ready.end());
        entry.ready.resize(entry.ready.size() - count);
        entry.remaining -= count;
      });
      shard_.tiles.push_back({size_of(shard_.nodes), size_of(tile)});
      for (const int item : tile) place(item);
    }
    for (const Item& item : items_) shard_.places.push_back(item.place);
    return std::move(shard_);
  }

 private:
  struct Item {
    BinaryTree::Node node;
    int parent = kNone;
    int waiting = 0;  // children not yet placed
    int place = 0;
  };
  struct Rule {
    std::vector<int> ready;
    int remaining = 0;

    double urgency() const {
      return size_of(ready) >= kMaxLanes ? 1 : static_cast<double>(ready.size()) / remaining;
    }
  };

  template <class Change>
  void update(int rule, Change&& change) {
    Rule& entry = rules_[rule];
    if (!entry.ready.empty()) queue_.erase({entry.urgency(), rule});
    change(entry);
    if (!entry.ready.empty()) queue_.emplace(entry.urgency(), rule);
  }

  void place(int index) {
    Item& item = items_[index];
    item.place = size_of(shard_.nodes);
    BinaryTree::Node& node = shard_.nodes.emplace_back(item.node);
    if (!node.is_tag()) node.right = items_[node.right].place;
    if (node.left != kNone) node.left = items_[node.left].place;
    if (item.parent == kNone) {
      shard_.roots.push_back(item.place);
    } else if (--items_[item.parent].waiting == 0) {
      update(items_[item.parent].node.rule, [&](Rule& entry) { entry.ready.push_back(item.parent); });
    }
  }

  std::vector<Item> items_;
  std::vector<Rule> rules_;
  std::set<std::pair<double, int>> queue_;
  Shard shard_;
};

}  // namespace

std::vector<Shard> Shard::cut(const TrainingSet& data) {
  const int tokens = std::clamp(data.token_count() / kWantedShards + 1, kLeastShardTokens, kMostShardTokens);
  const int trees = size_of(data.trees);
  std::vector<Shard> shards;
  for (int first = 0, last = 0; first < trees; first = last) {
    while (last < trees && data.token_starts[last] < data.token_starts[first] + tokens) ++last;
    shards.push_back(Scheduler(data, first, last).run());
  }
  return shards;
}

}  // namespace graft::core
