#include "treebank/formats.h"

#include "base/strings.h"
#include "treebank/bracket_reader.h"
#include "treebank/conllu.h"
#include "treebank/conllu_reader.h"
#include "treebank/export_reader.h"
#include "treebank/tiger_reader.h"

namespace graft::core {
namespace {

// CorpusSearch ends each tree with its name, as "(ID name))". Elsewhere ID may be a tag like any other.
bool has_tree_names(std::string_view text) {
  constexpr std::string_view kOpening = "(ID ";
  const size_t opening = text.find(kOpening);
  if (opening == std::string_view::npos) return false;
  const std::string_view before = trim(text.substr(0, opening));
  const std::string_view after = trim(text.substr(std::min(text.find(')', opening), text.size() - 1) + 1));
  if (!before.ends_with(')') || !after.starts_with(')')) return false;
  int depth = 0;
  for (size_t i = opening; i-- > 0;) {
    depth += static_cast<int>(text[i] == ')') - static_cast<int>(text[i] == '(');
    if (depth < 0) return trim(text.substr(i + 1)).starts_with('(');  // the bracket around it has no label
  }
  return false;
}

}  // namespace

std::optional<TreebankFormat> detect_format(std::string_view text) {
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = trim(take_line(rest));
    if (line.starts_with("#BOS") || line.starts_with("#BOT ") || line.starts_with("#FORMAT "))
      return TreebankFormat::negra_export;
    if (line.empty() || line.starts_with('#') || line.starts_with("%%")) continue;
    if (line.starts_with('<') && text.find("<terminals") != std::string_view::npos)
      return TreebankFormat::tiger;
    if (ConlluSentence::is_first_row(line)) return TreebankFormat::conllu;
    break;
  }
  if (!BracketReader(text, "", 0).at_tree()) return std::nullopt;
  return has_tree_names(text) ? TreebankFormat::psd : TreebankFormat::ptb;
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
    default:
      return std::make_unique<BracketReader>(text, name, settings.max_depth);
  }
}

}  // namespace graft::core
