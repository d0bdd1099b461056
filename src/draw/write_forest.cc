#include <fmt/core.h>

#include <array>

#include "base/strings.h"
#include "draw/matrix_lines.h"
#include "draw/paint.h"
#include "syntax/dependencies.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

std::string as_latex(std::string_view text) {
  std::string escaped;
  for (const char character : without_controls(text)) {
    if (std::string_view("#$%&_{}").find(character) != std::string_view::npos) {
      escaped += {'\\', character};
    } else if (std::string_view("\\^~<>|\"").find(character) != std::string_view::npos) {
      escaped += fmt::format("{{\\ttfamily\\char{}}}", static_cast<int>(character));
    } else {
      escaped += character;
    }
  }
  return escaped;
}

// Opens a node. Its content is in braces, so that `forest` does not read its commas and brackets as syntax.
std::string forest_node(const Sentence& sentence, int node, const std::string& content,
                        double low_confidence) {
  constexpr auto kNames = std::to_array({"blue", "teal", "purple", "cyan", "olive", "orange"});
  static_assert(kNames.size() == Picture::kColours);
  const float confidence = sentence.tree.nodes[node].confidence;
  const int colour = colour_of(sentence, node);
  return fmt::format(
      "[{{{}}}{}{}", content, colour == Picture::kNoColour ? "" : fmt::format(", text={}", kNames[colour]),
      confidence != Tree::kNoConfidence && confidence < low_confidence ? ", fill=orange!25" : "");
}

std::string matrix_table(const FStructure& structure) {
  if (structure.empty()) return "";
  std::string table = "{\\ttfamily\\begin{tabular}{l}\n";
  for (const std::string& line : matrix_lines(structure)) {
    std::string row = replace_all(as_latex(line), " ", "~");
    for (const auto& [stroke, name] :
         {std::pair("┌", "\\lceil"), std::pair("│", "|"), std::pair("└", "\\lfloor")})
      row = replace_all(std::move(row), stroke, fmt::format("\\makebox[1ex]{{${}$}}", name));
    table += "\\mbox{" + row + "}\\\\\n";
  }
  return table + "\\end{tabular}}\n";
}

}  // namespace

// A dependency tree has a node for each word, with its relation above it.
std::string write_forest(const Sentence& sentence, double low_confidence) {
  if (sentence.tree.size() == 0) return "";
  const bool by_words = is_dependency_analysis(sentence);
  const std::vector<int> heads = find_head_children(sentence.tree, HeadRules::penn());
  const auto is_drawn = [&](int node) {
    return !by_words || !sentence.tree.is_tag(node) || heads[sentence.tree.nodes[node].parent] != node;
  };
  std::string text = "\\begin{forest}\n";
  sentence.tree.walk(
      [&](int node) {
        if (!is_drawn(node)) return;
        std::string content = as_latex(sentence.tree.nodes[node].label + unit_mark(sentence, node));
        const auto word_under = [&](int tag) {
          return fmt::format("\\textit{{{}}}", as_latex(sentence.words[sentence.tree.nodes[tag].begin].form));
        };
        if (by_words && !sentence.tree.is_tag(node) && sentence.tree.is_tag(heads[node]))
          content = fmt::format(R"(\shortstack{{{}\\{}}})", content, word_under(heads[node]));
        text += (node == 0 ? "" : " ") + forest_node(sentence, node, content, low_confidence);
        if (sentence.tree.is_tag(node))
          text += " " + forest_node(sentence, node, word_under(node), 0) + ", tier=words]";
      },
      [&](int node) { text += is_drawn(node) ? "]" : ""; });
  return text + "\n\\end{forest}\n" + matrix_table(sentence.f_structure);
}

}  // namespace graft::core
