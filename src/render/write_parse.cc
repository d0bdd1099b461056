#include "render/write_parse.h"

#include <fmt/format.h>

#include <array>

namespace graft::core {
namespace {

constexpr auto kFallbackNames =
    std::to_array<std::string_view>({"none", "pruning", "tags", "skeleton", "flat", "too-long"});

template <class Items, class Write>
std::string join(const Items& items, std::string_view separator, Write&& write) {
  std::vector<std::string> texts(items.size());
  std::ranges::transform(items, texts.begin(), write);
  return fmt::format("{}", fmt::join(texts, separator));
}

std::string derivation_member(const TreeDerivation& derivation) {
  if (derivation.fragments.empty()) return "";
  const auto write_node = [](const TreeDerivation::Node& node) {
    return fmt::format(R"({{"fragment":{},"subsymbol":{}}})", node.fragment,
                       node.subsymbol < 0 ? "null" : fmt::to_string(node.subsymbol));
  };
  return fmt::format(R"(,"derivation":{{"fragments":[{}],"nodes":[{}]}})",
                     join(derivation.fragments, ",", to_json_string),
                     join(derivation.nodes, ",", write_node));
}

std::string passage_members(const std::optional<Passage>& passage) {
  return passage ? fmt::format(R"("text":{},"start":{},)", to_json_string(passage->text), passage->start)
                 : "";
}

}  // namespace

std::string write_parse(const Parse& parse, TreeFormat format) {
  return join(parse.trees, "\n", [&](const ScoredTree& scored) {
    if (format != TreeFormat::json) return write_tree(scored.tree, format);
    return fmt::format(R"({{{}{},"fallback":"{}","score":{}{}}})", passage_members(parse.passage),
                       to_json_members(scored.tree), kFallbackNames[static_cast<size_t>(parse.fallback)],
                       std::isfinite(scored.score) ? fmt::format("{:.6g}", scored.score) : "null",
                       derivation_member(scored.derivation));
  });
}

}  // namespace graft::core
