#include "formats/read_corpus.h"

#include <algorithm>

#include "formats/format_table.h"
#include "formats/read_text.h"
#include "platform/files.h"
#include "platform/folders.h"
#include "text/gunzip.h"
#include "text/line_stream.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

// Separators are looked for as bytes, so one that is not ASCII could cut a character in two.
void require_ascii(std::string_view key, std::string_view value) {
  if (std::ranges::any_of(value, [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; }))
    fail(Fault::option, "option '{}': '{}' is not ASCII", key, value);
}

// Checks the settings, and gives the head rules that they name, or null.
std::unique_ptr<const HeadRules> prepare_reading(const ReadSettings& settings) {
  require_ascii("label-separators", settings.cleaning.label_separators);
  require_ascii("lemma-separator", settings.cleaning.lemma_separator);
  if (settings.head_rules.empty()) return nullptr;
  return std::make_unique<const HeadRules>(HeadRules::from_path(settings.head_rules));
}

// Why a file's name rules it out, or nothing. Documents may quote trees, or start with a bracket.
std::string_view reason_to_pass_over(const std::string& file_name) {
  const std::string name = encode(lowercase(decode(file_name)));
  const std::string_view stem = std::string_view(name).substr(0, name.find('.'));
  if (name.starts_with('.')) return "is hidden";
  if (name.ends_with('~') || name.ends_with(".bak") || name.ends_with(".orig")) return "is a backup";
  if (name.ends_with(".tgz") || name.ends_with(".tar.gz")) return "is an archive";
  constexpr auto kDocuments =
      std::to_array<std::string_view>({"readme", "license", "licence", "copying", "notice"});
  return std::ranges::count(kDocuments, stem) > 0 ? "is a document" : "";
}

// The text of a file that was found in a folder, if it is a treebank.
std::optional<std::string> treebank_text(const std::string& path, const ReadSettings& settings,
                                         const Monitor& monitor) {
  const std::string bytes = read_file(path, settings.max_bytes);
  std::string text;
  try {
    decode_file(bytes, path, settings.encoding, settings.max_bytes, monitor, text);
  } catch (const Error& error) {
    // A treebank that cannot be decoded must not be lost among the other files.
    const bool is_bad_text = error.fault() == Fault::data || error.fault() == Fault::io;
    if (!is_bad_text || may_be_strings(settings) || is_gzip(bytes) || detect_format(text) != nullptr ||
        detect_format(bytes) != nullptr)
      throw;
  }
  return detect_format(text) != nullptr || (may_be_strings(settings) && !text.empty())
             ? std::optional(std::move(text))
             : std::nullopt;
}

}  // namespace

Corpus read_bytes(std::string_view bytes, const std::string& name, const ReadSettings& settings,
                  const Monitor& monitor) {
  const std::unique_ptr<const HeadRules> head_rules = prepare_reading(settings);
  std::string text;
  decode_file(bytes, name, settings.encoding, settings.max_bytes, monitor, text);
  return read_text(text, name, settings, head_rules.get(), monitor);
}

Corpus read_path(const std::string& path, const ReadSettings& settings, const Monitor& monitor) {
  if (path == "-" || !is_folder(path))
    return read_bytes(read_file(path, settings.max_bytes), path == "-" ? "standard input" : path, settings,
                      monitor);

  const std::unique_ptr<const HeadRules> head_rules = prepare_reading(settings);
  const std::vector<ListedFile> files = list_files(path, monitor);
  const double share = 1.0 / std::max(1, size_of(files));
  Corpus corpus;
  for (int i = 0; i < size_of(files); ++i) {
    const std::string& file = files[i].path;
    monitor.report("reading " + path, i * share);
    const std::string_view reason = reason_to_pass_over(files[i].name);
    const std::optional<std::string> text =
        reason.empty() ? treebank_text(file, settings, monitor) : std::nullopt;
    if (text) {
      corpus.append(
          read_text(*text, file, settings, head_rules.get(), monitor.part(i * share, (i + 1) * share)));
    } else {
      monitor.warn(
          fmt::format("{}: passed over, as it {}", file, reason.empty() ? "is not a treebank" : reason));
    }
  }
  if (corpus.size() == 0) fail(Fault::data, "{}: the folder holds no trees", path);
  return corpus;
}

}  // namespace graft::core
