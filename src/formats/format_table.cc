#include "formats/format_table.h"

#include <fmt/ranges.h>

#include <algorithm>

#include "base/error.h"
#include "base/strings.h"
#include "formats/brackets/bracket_reader.h"
#include "formats/brackets/bracket_writer.h"
#include "formats/conllu/conllu_reader.h"
#include "formats/conllu/conllu_writer.h"
#include "formats/export/export_reader.h"
#include "formats/json/json_reader.h"
#include "formats/json/json_writer.h"
#include "formats/plain/plain_reader.h"
#include "formats/plain/plain_writer.h"
#include "formats/tiger/tiger_reader.h"
#include "formats/xle/xle_reader.h"

namespace graft::core {
namespace {

template <class Reader, auto... kVariant>
std::unique_ptr<SentenceReader> make(std::string_view text, const std::string& name,
                                     const ReadSettings& settings) {
  return std::make_unique<Reader>(text, name, settings, kVariant...);
}

using Content = Format::Content;
using Plain = PlainReader::Style;

// A file has the first format whose `detect` accepts it.
constexpr auto kFormats = std::to_array<Format>({
    {"export", Content::fields, ExportReader::detect, make<ExportReader>, ends_export_tree},
    {"xle", Content::layers, XleReader::detect, make<XleReader>},
    {"json", Content::layers, JsonReader::detect, make<JsonReader>, ends_line_tree, to_json,
     analysis_to_json},
    {"tiger", Content::fields, TigerReader::detect, make<TigerReader>},
    {"conllu", Content::fields, ConlluReader::detect, make<ConlluReader>, ends_conllu_tree, to_conllu,
     nullptr, to_numbered_conllu},
    {"conllx", Content::fields, nullptr, make<ConlluReader>, ends_conllu_tree},
    {"psd", Content::brackets, BracketReader::detect_corpus_search, make<BracketReader>, ends_bracket_tree},
    {"ptb", Content::brackets, BracketReader::detect, make<BracketReader>, ends_bracket_tree, to_brackets},
    {"lines", Content::strings, nullptr, make<PlainReader, Plain::text>, ends_line_tree},
    {"tokens", Content::strings, nullptr, make<PlainReader, Plain::tokens>, ends_line_tree, to_token_line},
    {"tagged", Content::strings, nullptr, make<PlainReader, Plain::tagged>, ends_line_tree, to_tagged_line},
    {.name = "fstructure", .write = f_structure_to_json},
    {.name = "exact", .write = to_exact_line},
});

const Format& format_named(std::string_view name) {
  return *std::ranges::find(kFormats, name, &Format::name);
}

}  // namespace

gsl::span<const std::string_view> format_choices() {
  static const std::vector<std::string_view> choices = [] {
    std::vector<std::string_view> names{kDetectFormat};
    for (const Format& format : kFormats) {
      if (format.make_reader != nullptr) names.push_back(format.name);
    }
    return names;
  }();
  return choices;
}

const Format* detect_format(std::string_view text) {
  for (const Format& format : kFormats) {
    if (format.detect != nullptr && format.detect(text)) return &format;
  }
  return nullptr;
}

const Format& choose_format(std::string_view text, const ReadSettings& settings) {
  if (settings.format != kDetectFormat) return format_named(settings.format);
  if (const Format* found = detect_format(text)) return *found;
  if (!settings.takes_strings) return format_named("ptb");
  return format_named(PlainReader::is_tagged(text) ? "tagged" : "lines");
}

bool may_be_strings(const ReadSettings& settings) {
  return settings.format == kDetectFormat ? settings.takes_strings
                                          : format_named(settings.format).content == Content::strings;
}

const Format* nth_output_format(size_t index) {
  for (const Format& format : kFormats) {
    if (format.write != nullptr && index-- == 0) return &format;
  }
  return nullptr;
}

const Format& output_format(std::string_view name) {
  for (const Format& format : kFormats) {
    if (format.write != nullptr && format.name == name) return format;
  }
  std::vector<std::string_view> names;
  while (const Format* format = nth_output_format(names.size())) names.push_back(format->name);
  fail(Fault::argument, "the format '{}' is not one of {}", excerpt(name), fmt::join(names, ", "));
}

std::string write_in_file(const Sentence& sentence, const Format& format, size_t number) {
  return (format.write_numbered != nullptr ? format.write_numbered(sentence, {number})
                                           : format.write(sentence)) +
         '\n';
}

std::string write_parse(const Parse& parse, const Format& format, size_t number) {
  std::string text;
  for (size_t rank = 0; rank < parse.analyses.size(); ++rank) {
    const Analysis& analysis = parse.analyses[rank];
    if (rank > 0) text += '\n';
    if (format.write_analysis != nullptr) {
      text += format.write_analysis(parse, analysis);
    } else if (format.write_numbered != nullptr) {
      text += format.write_numbered(analysis.sentence, {number, rank, true});
    } else {
      text += format.write(analysis.sentence);
    }
  }
  return text;
}

}  // namespace graft::core
