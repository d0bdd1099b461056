#include "constituency/grammar/binarise.h"

#include <map>
#include <string>

#include "base/error.h"

namespace graft::core {
namespace {

struct Symbols {
  using Ids = std::map<std::string, int, std::less<>>;

  Ids phrases;
  Ids intermediates;
  Ids tags;
};

Symbols number_symbols(gsl::span<const Sentence> sentences, CoarseGrammar& coarse) {
  Symbols symbols;
  for (const Sentence& sentence : sentences) {
    const Tree& tree = sentence.tree;
    for (int node = 0; node < tree.size(); ++node) {
      const std::string& label = tree.nodes[node].label;
      (tree.is_tag(node) ? symbols.tags : symbols.phrases).try_emplace(label, kRootSymbol);
      if (tree.child_count(node) > 2) symbols.intermediates.try_emplace(label, 0);
    }
  }
  std::vector<std::string> labels{std::string(kRootLabel)};
  const auto add = [&](const std::string& label) {
    labels.push_back(label);
    return size_of(labels) - 1;
  };
  for (auto& [label, id] : symbols.phrases) {
    if (label != kRootLabel) id = add(label);
  }
  coarse.first_intermediate = size_of(labels);
  for (auto& [label, id] : symbols.intermediates) id = add("@" + label);
  coarse.first_tag = size_of(labels);
  for (auto& [label, id] : symbols.tags) id = add(label);

  if (size_of(labels) > CoarseGrammar::kMostSymbols) {
    fail(Fault::limit,
         "the treebank has {} phrase labels and {} tags, and a grammar holds at most {} symbols; have words "
         "or ids leaked into the labels?",
         symbols.phrases.size(), symbols.tags.size(), CoarseGrammar::kMostSymbols);
  }
  coarse.labels = StringTable::from(labels);
  return symbols;
}

struct RuleKey {
  int parent;
  int left;
  int right;
  std::vector<int> chain;

  friend bool operator<(const RuleKey& a, const RuleKey& b) {
    return std::tie(a.parent, a.left, a.right, a.chain) < std::tie(b.parent, b.left, b.right, b.chain);
  }
};

// Rules get numbers in the order met, and their final ones in `finish`.
class Binariser {
 public:
  Binariser(Symbols symbols, Branching branching) : symbols_(std::move(symbols)), branching_(branching) {}

  BinaryTree run(const Tree& tree) {
    result_ = {};
    std::vector<Subtree> done;
    tree.walk([](int) {},
              [&](int index) {
                const Tree::Node& node = tree.nodes[index];
                if (tree.is_tag(index)) {
                  result_.nodes.push_back({.symbol = symbols_.tags.at(node.label), .right = node.begin});
                  done.push_back({result_.root(), {}});
                } else if (const int count = tree.child_count(index); count == 1) {
                  done.back().above.push_back(symbols_.phrases.at(node.label));
                } else {
                  const int joined = join(node.label, gsl::span(done).last(count));
                  done.resize(done.size() - count);
                  done.push_back({joined, {}});
                }
              });
    close_chain(done.back());
    return std::move(result_);
  }

  void finish(BinarisedTreebank& treebank) const {
    std::vector<double> totals(treebank.coarse.symbol_count());
    for (const auto& [key, rule] : rules_) totals[key.parent] += rule.count;
    std::vector<int> parents, lefts, rights, chain_starts{0}, chain_symbols, final_ids(rules_.size());
    std::vector<float> probabilities;
    for (const auto& [key, rule] : rules_) {
      final_ids[rule.id] = size_of(parents);
      parents.push_back(key.parent);
      lefts.push_back(key.left);
      rights.push_back(key.right);
      probabilities.push_back(static_cast<float>(rule.count / totals[key.parent]));
      chain_symbols.insert(chain_symbols.end(), key.chain.begin(), key.chain.end());
      chain_starts.push_back(size_of(chain_symbols));
    }
    CoarseGrammar& coarse = treebank.coarse;
    coarse.parents = std::move(parents);
    coarse.lefts = std::move(lefts);
    coarse.rights = std::move(rights);
    coarse.probabilities = std::move(probabilities);
    coarse.chain_starts = std::move(chain_starts);
    coarse.chain_symbols = std::move(chain_symbols);
    for (BinaryTree& tree : treebank.trees) {
      for (BinaryTree::Node& node : tree.nodes) {
        if (!node.is_tag()) node.rule = final_ids[node.rule];
      }
    }
  }

 private:
  struct Subtree {
    int node = 0;
    std::vector<int> above;  // unary ancestors that have no node yet, from the bottom
  };
  struct RuleCount {
    int id;
    int count;
  };

  int add(int symbol, int left, int right, std::vector<int> chain = {}) {
    RuleKey key{symbol, left == kNone ? kNone : result_.nodes[left].symbol, result_.nodes[right].symbol,
                std::move(chain)};
    RuleCount& rule = rules_.try_emplace(std::move(key), RuleCount{size_of(rules_), 0}).first->second;
    ++rule.count;
    result_.nodes.push_back({symbol, rule.id, left, right});
    return result_.root();
  }

  int close_chain(const Subtree& subtree) {
    if (subtree.above.empty()) return subtree.node;
    return add(subtree.above.back(), kNone, subtree.node, {subtree.above.rbegin() + 1, subtree.above.rend()});
  }

  int join(const std::string& label, gsl::span<Subtree> children) {
    const bool leftward = branching_ == Branching::left;
    if (!leftward) std::ranges::reverse(children);
    int joined = close_chain(children[0]);
    for (size_t i = 1; i < children.size(); ++i) {
      const int symbol = (i + 1 == children.size() ? symbols_.phrases : symbols_.intermediates).at(label);
      const int next = close_chain(children[i]);
      joined = leftward ? add(symbol, joined, next) : add(symbol, next, joined);
    }
    return joined;
  }

  Symbols symbols_;
  Branching branching_;
  std::map<RuleKey, RuleCount> rules_;
  BinaryTree result_;
};

}  // namespace

BinarisedTreebank binarise(gsl::span<const Sentence> sentences, Branching branching) {
  BinarisedTreebank treebank;
  Binariser binariser(number_symbols(sentences, treebank.coarse), branching);
  for (const Sentence& sentence : sentences) treebank.trees.push_back(binariser.run(sentence.tree));
  binariser.finish(treebank);
  treebank.coarse.branching = branching;
  return treebank;
}

std::optional<BinaryTree> binarise(const Sentence& sentence, const CoarseGrammar& coarse) {
  BinarisedTreebank own = binarise({&sentence, 1}, coarse.branching);
  const auto translate = [&](int symbol) {
    for (int other = 0; symbol != kNone && other < coarse.symbol_count(); ++other) {
      if (coarse.labels[other] == own.coarse.labels[symbol] &&
          coarse.is_tag(other) == own.coarse.is_tag(symbol))
        return other;
    }
    return symbol == kNone ? kNone : coarse.symbol_count();
  };
  for (BinaryTree::Node& node : own.trees[0].nodes) {
    node.symbol = translate(node.symbol);
    if (node.symbol == coarse.symbol_count()) return std::nullopt;
    if (node.is_tag()) continue;
    const std::tuple wanted(node.symbol, translate(own.coarse.lefts[node.rule]),
                            translate(own.coarse.rights[node.rule]));
    const auto fits = [&](int rule) {
      return std::tie(coarse.parents[rule], coarse.lefts[rule], coarse.rights[rule]) == wanted &&
             std::ranges::equal(coarse.chain(rule), own.coarse.chain(node.rule), {}, {}, translate);
    };
    int rule = 0;
    while (rule < coarse.rule_count() && !fits(rule)) ++rule;
    if (rule == coarse.rule_count()) return std::nullopt;
    node.rule = rule;
  }
  return std::move(own.trees[0]);
}

Sentence unbinarise(const BinaryTree& tree, const CoarseGrammar& coarse, gsl::span<const Word> tokens,
                    std::vector<int>* sources) {
  constexpr int kClose = -1;
  SentenceBuilder builder;
  std::vector<int> agenda{tree.root()};
  const auto open = [&](int symbol) {
    builder.open(std::string(coarse.labels[symbol]));
    agenda.push_back(kClose);
  };
  while (!agenda.empty()) {
    const int index = agenda.back();
    agenda.pop_back();
    if (index == kClose) {
      builder.close();
    } else if (const BinaryTree::Node& node = tree.nodes[index]; node.is_tag()) {
      builder.add_word(std::string(coarse.labels[node.symbol]), tokens[node.right]);
    } else {
      if (!coarse.is_intermediate(node.symbol)) open(node.symbol);
      for (const int symbol : coarse.chain(node.rule)) open(symbol);
      agenda.push_back(node.right);
      if (node.left != kNone) agenda.push_back(node.left);
    }
    if (sources != nullptr) sources->resize(builder.size(), index);
  }
  return std::move(builder).finish();
}

}  // namespace graft::core
