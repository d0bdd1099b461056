#include "syntax/f_structure.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "base/checksum.h"
#include "base/hash.h"
#include "base/strings.h"
#include "base/table.h"

namespace graft::core {

bool is_governable(std::string_view attribute) {
  constexpr auto kStarts = std::to_array<std::string_view>({"OBJ", "OBL", "XCOMP"});
  return attribute == "SUBJ" || attribute == "COMP" || attribute == "PREDLINK" ||
         std::ranges::any_of(kStarts, [&](std::string_view start) { return attribute.starts_with(start); });
}

SemanticForm SemanticForm::read(std::string_view text) {
  const size_t open = text.rfind('<');
  const size_t close = text.rfind('>');
  if (open == std::string_view::npos || close == std::string_view::npos || close < open)
    return {std::string(text)};
  const auto names = [](std::string_view list) {
    const std::vector<std::string_view> parts = split(list, ", ");
    return std::vector<std::string>(parts.begin(), parts.end());
  };
  return {std::string(text.substr(0, open)), names(text.substr(open + 1, close - open - 1)),
          names(text.substr(close + 1))};
}

std::string SemanticForm::write() const {
  if (thematic.empty() && athematic.empty() && name.find('<') == std::string::npos) return name;
  return fmt::format("{}<{}>{}", name, fmt::join(thematic, ","), fmt::join(athematic, ","));
}

gsl::span<const FStructure::Pair> FStructure::pairs_of(int unit) const {
  const auto start = [&](int each) {
    return pairs.data() + (std::ranges::lower_bound(pairs, each, {}, &Pair::unit) - pairs.begin());
  };
  return {start(unit), start(unit + 1)};
}

void FStructure::normalise() {
  std::ranges::sort(pairs);
  std::vector<int> numbers(units, -1), reached;
  const auto reach = [&](int unit) {
    if (numbers[unit] >= 0) return;
    numbers[unit] = size_of(reached);
    reached.push_back(unit);
  };
  std::ranges::for_each(phi, reach);
  for (size_t next = 0; next < reached.size(); ++next) {
    for (const Pair& pair : pairs_of(reached[next])) {
      if (pair.kind == Kind::unit) reach(pair.target);
    }
  }
  std::erase_if(pairs, [&](const Pair& pair) { return numbers[pair.unit] < 0; });
  for (Pair& pair : pairs) {
    pair.unit = numbers[pair.unit];
    if (pair.kind == Kind::unit) pair.target = numbers[pair.target];
  }
  for (int& unit : phi) unit = numbers[unit];
  units = size_of(reached);
  std::ranges::sort(pairs);
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
}

// Structures may have cycles, so each round looks one step deeper.
std::vector<uint64_t> FStructure::signatures() const {
  constexpr int kDepth = 16;
  std::vector<uint64_t> own(pairs.size());
  std::ranges::transform(pairs, own.begin(),
                         [](const Pair& pair) { return checksum(pair.text, checksum(pair.attribute)); });
  std::vector<uint64_t> hashes(units), deeper(units);
  for (int round = 0; round < kDepth; ++round) {
    std::ranges::fill(deeper, 1);
    for (size_t i = 0; i < pairs.size(); ++i)
      deeper[pairs[i].unit] += hash_of(own[i], pairs[i].kind == Kind::unit ? hashes[pairs[i].target] : 0);
    std::swap(hashes, deeper);
  }
  return hashes;
}

void FStructure::fit_forms() {
  std::vector<bool> has_meaning(units);
  for (const Pair& pair : pairs)
    has_meaning[pair.unit] = has_meaning[pair.unit] || pair.kind == Kind::form || pair.attribute == kMember;
  for (Pair& predicate : pairs) {
    if (predicate.kind != Kind::form || predicate.attribute != kPredicate) continue;
    const SemanticForm given = SemanticForm::read(predicate.text);
    SemanticForm fitted{given.name};
    const auto beside = pairs_of(predicate.unit);
    for (const std::string& function : given.thematic) {
      const auto found = std::ranges::find(beside, function, &Pair::attribute);
      if (found != beside.end() && found->kind == Kind::unit && has_meaning[found->target])
        fitted.thematic.push_back(function);
    }
    for (const Pair& pair : beside) {
      if (is_governable(pair.attribute) && std::ranges::count(fitted.thematic, pair.attribute) == 0)
        fitted.athematic.push_back(pair.attribute);
    }
    predicate.text = fitted.write();
  }
}

}  // namespace graft::core
