#pragma once

#include "formats/common/sentence_reader.h"
#include "formats/common/tree_ends.h"
#include "formats/conllu/conllu_fields.h"
#include "syntax/parse.h"

namespace graft::core {

// A file format. Each has a folder with its reader and its writer, and a row in format_table.cc.
struct Format {
  // What a file of the format holds, which decides how its sentences are cleaned.
  enum class Content {
    brackets,  // labels and leaves, into which function tags and lemmas are packed
    fields,    // words and nodes whose annotation has fields of its own
    layers,    // layers that refer to the tree's nodes, which therefore stay as they are
    strings,   // sentences with no structure
  };
  // The text and the settings must outlive the reader.
  using MakeReader = std::unique_ptr<SentenceReader> (*)(std::string_view text, const std::string& name,
                                                         const ReadSettings& settings);

  std::string_view name;  // a string literal, as the option "format" and the functions that write take it
  Content content = Content::fields;

  // Each function is null where the format lacks it.
  bool (*detect)(std::string_view text) = nullptr;
  MakeReader make_reader = nullptr;
  // Says after which lines the text can be cut. Without it, a file is always held whole.
  bool (*ends_tree)(std::string_view line, TreeScan& scan) = nullptr;
  std::string (*write)(const Sentence& sentence) = nullptr;
  // Writes an analysis with its score and its parse's fallback, in a format that has room for them.
  std::string (*write_analysis)(const Parse& parse, const Analysis& analysis) = nullptr;
  // Writes a sentence with an id, in a format that requires one.
  std::string (*write_numbered)(const Sentence& sentence, const SentenceNumber& place) = nullptr;
};

// The values of the option "format".
gsl::span<const std::string_view> format_choices();

// The format that the text starts in, or null if it does not start as any treebank does.
const Format* detect_format(std::string_view text);

// The format that the settings name, or else the likeliest for the text.
const Format& choose_format(std::string_view text, const ReadSettings& settings);

// Whether text that is no treebank would be read as plain sentences.
bool may_be_strings(const ReadSettings& settings);

// The formats that have a writer, for `index` from 0 up, and then null.
const Format* nth_output_format(size_t index);

// The format with that name. If it has no writer, this fails and lists those that do.
const Format& output_format(std::string_view name);

// A sentence as a file holds it, with the line end after it. `number` is its place there, from 1.
std::string write_in_file(const Sentence& sentence, const Format& format, size_t number);

// Each analysis of a parse, with a line end between them. `number` is as above, or 0 if it is not known.
std::string write_parse(const Parse& parse, const Format& format, size_t number = 0);

}  // namespace graft::core
