#include "draw/matrix_lines.h"

#include <fmt/format.h>

#include "draw/picture.h"
#include "text/unicode.h"

namespace graft::core {

std::vector<std::string> matrix_lines(const FStructure& structure) {
  constexpr size_t kDeepestIndent = 400;
  struct Step {
    std::string start;
    int unit;  // none for a line that is whole
  };
  std::vector<std::string> lines;
  std::vector<bool> is_shown(structure.units);
  for (int top = 0; top < structure.units; ++top) {
    for (std::vector<Step> agenda(is_shown[top] ? 0 : 1, {"", top}); !agenda.empty();) {
      auto [start, unit] = std::move(agenda.back());
      agenda.pop_back();
      const auto pairs = structure.pairs_of(unit);
      if (unit >= 0) start += fmt::to_string(unit);
      if (unit < 0 || is_shown[unit] || pairs.empty()) {
        lines.push_back(std::move(start));
        if (unit >= 0) is_shown[unit] = true;
        continue;
      }
      is_shown[unit] = true;
      // Under its first line, a matrix goes on with the brackets of those around it.
      std::u32string margin = decode(start);
      for (char32_t& each : margin) each = each == U'┌' || each == U'│' ? U'│' : U' ';
      const std::string indent = margin.size() > kDeepestIndent ? "" : encode(margin);
      int width = 0;
      for (const FStructure::Pair& pair : pairs)
        width = std::max(width, cells_of(without_controls(pair.attribute)));
      for (int i = size_of(pairs) - 1; i >= 0; --i) {
        const FStructure::Pair& pair = pairs[i];
        const std::string attribute = without_controls(pair.attribute);
        const char* bracket =
            pairs.size() == 1 ? "[" : (i == 0 ? "┌" : (i + 1 == size_of(pairs) ? "└" : "│"));
        const char* quote = pair.kind == FStructure::Kind::form ? "'" : "";
        agenda.push_back({fmt::format("{}{} {}{} {}{}{}", i == 0 ? start : indent, bracket, attribute,
                                      std::string(width - cells_of(attribute), ' '), quote,
                                      without_controls(pair.text), quote),
                          pair.kind == FStructure::Kind::unit ? pair.target : -1});
      }
    }
  }
  return lines;
}

}  // namespace graft::core
