#include "eval/alignment.h"

#include <numeric>

#include "base/error.h"
#include "eval/bracket_score.h"

namespace graft::core {

Alignment align(const Corpus& gold, const Corpus& test, bool checks_words) {
  static const Sentence failed;
  // Where the test file has a line for each gold tree, an empty line is a failed parse.
  std::vector<int> order = test.sentences_by_line();
  if (size_of(order) != gold.size() || test.size() >= gold.size()) {
    order.resize(test.size());
    std::iota(order.begin(), order.end(), 0);
  }
  const int shared = std::min(gold.size(), size_of(order));
  const std::string sizes =
      gold.size() == size_of(order)
          ? ""
          : fmt::format("there are {} gold trees and {} test trees", gold.size(), test.size());
  Alignment pairs;
  for (int i = 0; i < shared; ++i) {
    const auto& [expected, found] =
        pairs.emplace_back(&gold.sentences()[i], order[i] < 0 ? &failed : &test.sentences()[order[i]]);
    const std::string mismatch =
        checks_words && !found->words.empty() ? find_mismatch(*expected, *found) : "";
    if (!mismatch.empty()) {
      fail(Fault::data, "{}: tree {} does not match {}: {}{}{}", test.place(order[i]), i + 1, gold.place(i),
           mismatch, sizes.empty() ? "" : "; ", sizes);
    }
  }
  if (!sizes.empty())
    fail(Fault::data, "{}: tree {} has no partner: {}", (gold.size() > shared ? gold : test).place(shared),
         shared + 1, sizes);
  if (shared == 0) fail(Fault::data, "there are no trees to score");
  return pairs;
}

}  // namespace graft::core
