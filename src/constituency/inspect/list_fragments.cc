#include "constituency/inspect/list_fragments.h"

#include "base/error.h"
#include "base/strings.h"
#include "constituency/grammar/elementary_trees.h"
#include "constituency/inspect/write_fragment.h"

namespace graft::core {
namespace {

struct Row : ElementaryTree {
  double count = 0;
};

std::vector<Row> select_rows(const Grammar& grammar, const LatentGrammar& member,
                             const FragmentQuery& query) {
  std::vector<bool> is_wanted;  // indexed by symbol and subsymbol
  std::vector<std::string_view> labels;
  for (int symbol = 0; symbol < grammar.coarse.symbol_count(); ++symbol) {
    const std::string_view label = labels.emplace_back(grammar.coarse.labels[symbol]);
    for (int subsymbol = 0; subsymbol < member.layout.subsymbols[symbol]; ++subsymbol) {
      is_wanted.push_back(query.root.empty() || query.root == label ||
                          query.root == fmt::format("{}_{}", label, subsymbol));
    }
  }
  if (std::ranges::count(is_wanted, true) == 0) refuse_root(query.root, labels);

  std::vector<Row> rows;
  for_each_elementary_tree(grammar, member, [&](const ElementaryTree& tree) {
    const int subsymbol = member.layout.subsymbol_starts[tree.symbol] + tree.subsymbol;
    const double count = tree.probability * member.totals[subsymbol];
    if (is_wanted[subsymbol] && count >= kLeastListedCount) rows.push_back({tree, count});
  });
  return rows;
}

}  // namespace

FragmentList list_fragments(const Grammar& grammar, const FragmentQuery& query) {
  if (query.member > size_of(grammar.members))
    fail(Fault::option, "option 'member': the model has {} members", grammar.members.size());
  const LatentGrammar& member = grammar.members[query.member - 1];
  if (!member.subtrees.empty()) {
    fail(Fault::option,
         "this dop grammar has every fragment of its treebank, and no list of them; list the treebank's "
         "recurring fragments instead, as 'graft fragments TREEBANK' does");
  }
  const FragmentWriter writer(grammar, member);
  const std::vector<Row> rows = select_rows(grammar, member, query);
  std::vector<ListedFragment> listed;
  listed.reserve(rows.size());
  for (const Row& row : rows)
    listed.push_back({grammar.coarse.labels[row.symbol], row.size, row.count, size_of(listed)});
  return select_fragments(std::move(listed), query, [&](int index, FragmentList::Entry& entry) {
    const Row& row = rows[index];
    entry.tree = writer.write({row.production, row.left, row.right}, row.subsymbol);
    entry.subsymbol = row.subsymbol;
    entry.probability = row.probability;
  });
}

}  // namespace graft::core
