#include "treebank/formats.h"

#include <climits>

#include "base/error.h"
#include "base/strings.h"
#include "treebank/bracket_reader.h"
#include "treebank/conllu.h"
#include "treebank/conllu_reader.h"
#include "treebank/export_reader.h"
#include "treebank/string_reader.h"
#include "treebank/tiger_reader.h"
#include "treebank/xle_reader.h"

namespace graft::core {
namespace {

// CorpusSearch puts each tree's name beside it, inside the outer bracket. Elsewhere ID may be a tag like any
// other.
bool has_tree_names(std::string_view text) {
  constexpr int kTreesTried = 50;
  constexpr size_t kBytesTried = size_t{1} << 18U;
  BracketReader reader(text.substr(0, kBytesTried), "", INT_MAX);
  for (int tried = 0; tried < kTreesTried; ++tried) {
    try {
      const std::optional<Tree> tree = reader.next();
      if (!tree) break;
      const bool is_wrapped =
          tree->size() > 0 && (tree->nodes[0].label.empty() || is_wrapper(tree->nodes[0].label));
      const auto is_name = [](const Tree::Node& node) { return node.parent == 0 && node.label == "ID"; };
      if (is_wrapped && std::ranges::any_of(tree->nodes, is_name) && tree->size() > tree->child_count(0) + 1)
        return true;
    } catch (const Error&) {
      reader.skip_tree();
    }
  }
  return false;
}

}  // namespace

std::optional<TreebankFormat> detect_format(std::string_view text) {
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = trim(take_line(rest));
    if (line.starts_with("#BOS") || line.starts_with("#BOT ") || line.starts_with("#FORMAT "))
      return TreebankFormat::negra_export;
    if (line.empty() || line.starts_with('#') || line.starts_with('%')) continue;
    if (line.starts_with("fstructure(")) return TreebankFormat::xle;
    if (line.starts_with('{') && trim(line.substr(1)).starts_with('"')) return TreebankFormat::json;
    if (line.starts_with('<') && text.find("<terminals") != std::string_view::npos)
      return TreebankFormat::tiger;
    if (ConlluSentence::is_first_row(line)) return TreebankFormat::conllu;
    break;
  }
  if (!BracketReader(text, "", 0).at_tree()) return std::nullopt;
  return has_tree_names(text) ? TreebankFormat::psd : TreebankFormat::ptb;
}

TreebankFormat choose_format(std::string_view text, const ReadSettings& settings) {
  if (settings.format != TreebankFormat::detect) return settings.format;
  if (const std::optional<TreebankFormat> found = detect_format(text)) return *found;
  if (!settings.takes_strings) return TreebankFormat::ptb;
  return StringReader::is_tagged(text) ? TreebankFormat::tagged : TreebankFormat::lines;
}

std::unique_ptr<TreeReader> make_reader(std::string_view text, const std::string& name,
                                        const ReadSettings& settings) {
  switch (settings.format) {
    case TreebankFormat::negra_export:
      return std::make_unique<ExportReader>(text, name, settings);
    case TreebankFormat::tiger:
      return std::make_unique<TigerReader>(text, name, settings);
    case TreebankFormat::conllu:
    case TreebankFormat::conllx:
      return std::make_unique<ConlluReader>(text, name, settings);
    case TreebankFormat::xle:
      return std::make_unique<XleReader>(text, name, settings.max_depth);
    case TreebankFormat::json:
    case TreebankFormat::lines:
    case TreebankFormat::tokens:
    case TreebankFormat::tagged:
      return std::make_unique<StringReader>(text, name, settings);
    default:
      return std::make_unique<BracketReader>(text, name, settings.max_depth);
  }
}

}  // namespace graft::core
