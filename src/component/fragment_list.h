#pragma once

#include "base/monitor.h"
#include "base/report.h"
#include "base/table.h"
#include "options/shared_options.h"

namespace graft::core {

// Which fragments to list, and in what order.
struct FragmentQuery {
  enum class Order { count, size, root };

  std::string root;
  Order order = Order::count;
  int least_size = 1;
  double least_count = 0;
  int limit = 0;
  int member = 1;  // counted from 1
  int threads = kEveryCore;
  Monitor monitor;

  void bind(OptionBinder& option);
};

struct FragmentList {
  struct Entry {
    std::string tree;  // in brackets
    std::string root;
    int size;  // in rules and words
    double count;
    std::optional<double> probability;  // none for a fragment of a treebank, whose count is a whole number
    int subsymbol = kNone;              // of the root, in a grammar that has them
  };

  size_t total = 0;  // how many fragments the query chose, before its limit
  std::vector<Entry> entries;
};

Report report_of(FragmentList list);

// A component whose grammar is made of fragments.
class FragmentSource {
 public:
  virtual ~FragmentSource() = default;
  virtual FragmentList fragments(const FragmentQuery& query) const = 0;
};

// A fragment that may be listed. Its text is written only if it is.
struct ListedFragment {
  std::string_view root;
  int size;
  double count;
  int index;  // the caller's own number for the fragment
};

// A callback that completes the entry of the fragment with that index: its text, and any probability and
// subsymbol.
using DescribeFragment = std::function<void(int index, FragmentList::Entry& entry)>;

// The rows that are as large and as frequent as the query asks, in its order.
FragmentList select_fragments(std::vector<ListedFragment> rows, const FragmentQuery& query,
                              const DescribeFragment& describe);

// Fragments with a lower count are not listed, as smoothing gives nearly every rule some probability.
inline constexpr double kLeastListedCount = 0.05;

[[noreturn]] void refuse_root(std::string_view root, gsl::span<const std::string_view> labels);

// `select_fragments` for all the rows of a grammar that has one member and no subsymbols. `describe` gives
// the text and probability of the fragment with an index.
FragmentList select_weighted_fragments(std::vector<ListedFragment> rows, const FragmentQuery& query,
                                       const std::function<std::pair<std::string, float>(int)>& describe);

}  // namespace graft::core
