#include "constructions/constructicon.h"

#include <numeric>
#include <set>

#include "base/error.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

// Calls `visit(images)` for each way to map a meaning's nodes to distinct ones of the situation.
template <class Fits, class Visit>
void for_each_mapping(const Construction& construction, const Situation& situation, Fits&& fits,
                      Visit&& visit) {
  constexpr int kMostSteps = 10000;  // a situation with many equal siblings has too many
  std::vector<int> images{-1};
  for (int step = 0; !images.empty() && step < kMostSteps; ++step) {
    const size_t node = images.size() - 1;
    const int image = ++images.back();
    if (image == size_of(situation.nodes)) {
      images.pop_back();
    } else if ((node == 0 || situation.nodes[image].parent == images[construction.parents[node]]) &&
               fits(construction.feature_sets[node], image) && std::ranges::count(images, image) == 1) {
      images.size() == construction.parents.size() ? visit(images) : images.push_back(-1);
    }
  }
}

}  // namespace

double Constructicon::total() const {
  return std::accumulate(counts.begin(), counts.end(), size_of(counts) + 1.0);
}

void Constructicon::validate() const {
  const auto all_below = [](const std::vector<int>& numbers, int low, int end) {
    return std::ranges::all_of(numbers, [&](int number) { return number >= low && number < end; });
  };
  for (const std::string& word : words.values())
    require_valid(!word.empty() && !find_invalid_utf8(word), "word text");
  for (const std::vector<int>& set : feature_sets.values())
    require_valid(all_below(set, 0, features.size()) && std::ranges::is_sorted(set), "feature sets");
  require_valid(counts.size() == constructions.size() && all_below(counts, 0, INT32_MAX),
                "construction counts");
  for (const auto& [parents, sets, forms, pointers] : constructions) {
    require_valid(!forms.empty() && forms.size() == pointers.size() && sets.size() == parents.size() &&
                      (forms.size() > 1 || forms[0] != Construction::kOpen) &&
                      size_of(parents) <= Situation::kMostNodes && all_below(sets, 0, feature_sets.size()) &&
                      all_below(forms, Construction::kOpen, words.size()) &&
                      all_below(pointers, 0, size_of(parents)) &&
                      std::set(pointers.begin(), pointers.end()).size() == pointers.size(),
                  "constituents");
    for (int node = 0; node < size_of(parents); ++node)
      require_valid(parents[node] < node && (parents[node] >= 0 || node == 0), "meanings");
  }
}

std::vector<Instance> find_instances(const Constructicon& constructicon, const Situation& situation,
                                     const std::vector<int>* heard) {
  std::vector<uint64_t> places(constructicon.feature_sets.size());  // by set, the nodes that have all of it
  for (int node = 0; node < size_of(situation.nodes); ++node) {
    std::vector<int> own;
    for (const std::string& feature : situation.nodes[node].features)
      own.push_back(constructicon.features.find(feature));
    std::ranges::sort(own);
    for (int set = 0; set < size_of(places); ++set)
      places[set] |= std::ranges::includes(own, constructicon.feature_sets[set]) ? bit_of(node) : 0;
  }
  const auto is_unheard = [&](int word) {
    return word != Construction::kOpen && heard != nullptr && std::ranges::count(*heard, word) == 0;
  };
  std::map<std::tuple<int, std::vector<int>, std::vector<int>, uint64_t>, double> sums;
  for (size_t index = 0; index < constructicon.constructions.size(); ++index) {
    const Construction& construction = constructicon.constructions[index];
    if (std::ranges::any_of(construction.feature_sets, [&](int set) { return places[set] == 0; }) ||
        std::ranges::any_of(construction.words, is_unheard))
      continue;
    for_each_mapping(
        construction, situation, [&](int set, int node) { return (places[set] & bit_of(node)) != 0; },
        [&](const std::vector<int>& images) {
          std::vector<int> nodes(construction.pointers.size());
          std::ranges::transform(construction.pointers, nodes.begin(),
                                 [&](int pointer) { return images[pointer]; });
          uint64_t covered = 0;
          for (const int image : images) covered |= bit_of(image);
          sums[{images[0], construction.words, std::move(nodes), covered}] +=
              constructicon.counts[index] + 1.0;
        });
  }
  const double total = constructicon.total();
  std::vector<Instance> instances;
  instances.reserve(sums.size());
  for (const auto& [key, sum] : sums)
    instances.push_back(
        {std::get<0>(key), std::get<1>(key), std::get<2>(key), std::get<3>(key), std::log(sum / total)});
  return instances;
}

}  // namespace graft::core
