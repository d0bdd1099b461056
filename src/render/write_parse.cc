#include "render/write_parse.h"

#include <fmt/format.h>

#include <array>

#include "render/write_json.h"

namespace graft::core {
namespace {

constexpr auto kFallbackNames = std::to_array<std::string_view>(
    {"none", "pruning", "tags", "skeleton", "flat", "too-long", "constraints"});

std::string finite_or_null(double number) {
  return std::isfinite(number) ? fmt::format("{:.6g}", number) : "null";
}

std::string passage_members(const std::optional<Passage>& passage) {
  return passage ? fmt::format(R"("text":{},"start":{},)", to_json_string(passage->text), passage->start)
                 : "";
}

}  // namespace

std::string write_parse(const Parse& parse, TreeFormat format) {
  return join_written(parse.trees, "\n", [&](const ScoredTree& scored) {
    if (format != TreeFormat::json) return write_tree(scored.tree, format);
    return fmt::format(R"({{{}{},"fallback":"{}","score":{},"log_probability":{}}})",
                       passage_members(parse.passage), to_json_members(scored.tree),
                       kFallbackNames[static_cast<size_t>(parse.fallback)], finite_or_null(scored.score),
                       finite_or_null(parse.log_probability));
  });
}

}  // namespace graft::core
