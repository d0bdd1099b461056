#include "formats/read_corpus.h"

#include <algorithm>

#include "formats/other_files.h"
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

// Moves to the first piece of a file that was found in a folder. Gives why it is passed over, or nothing.
std::string start_folder_file(FileText& text, const ReadSettings& settings, const Monitor& monitor) {
  try {
    text.advance(monitor);
  } catch (const Error& error) {
    // A treebank that cannot be decoded must not be lost among the other files.
    const bool is_bad_text = error.fault() == Fault::data || error.fault() == Fault::io;
    const auto is_treebank = [](std::string_view start) {
      return detect_format(start) != nullptr && !is_prose_in_brackets(start);
    };
    if (!is_bad_text || may_be_strings(settings) || is_gzip(text.first_bytes()) ||
        is_treebank(text.piece()) || is_treebank(text.first_bytes()))
      throw;
    return "is not a treebank";
  }
  if (const std::string_view other = name_unread_format(text.piece()); !other.empty())
    return fmt::format("is in the format {}, which Graft does not read", other);
  if (may_be_strings(settings) && !text.piece().empty()) return "";
  const Format* format = detect_format(text.piece());
  const bool is_treebank = format != nullptr && (format->content != Format::Content::brackets ||
                                                 !is_prose_in_brackets(text.piece()));
  return is_treebank ? "" : "is not a treebank";
}

// Reads files and folders into one sink.
class PathReader {
 public:
  PathReader(const ReadSettings& settings, Holding holding, const SentenceSink& sink)
      : reading_{settings, sink.take, prepare_reading(settings)}, holding_(holding), sink_(sink) {}

  void read(gsl::span<const std::string> paths, const Monitor& monitor) {
    const double share = 1.0 / std::max(1, size_of(paths));
    for (int i = 0; i < size_of(paths) && goes_on_; ++i) {
      const Monitor part = monitor.part(i * share, (i + 1) * share);
      if (paths[i] != "-" && is_folder(paths[i])) {
        read_folder(paths[i], part);
        continue;
      }
      FileText text(paths[i], reading_.settings, holding_);
      text.advance(part);
      read_pieces(text, true, part);
    }
    reading_.summary.warn_of_totals(monitor);
  }

  // The lines of the last file that had a sentence.
  int64_t line_count() const { return line_count_; }

 private:
  void read_folder(const std::string& path, const Monitor& monitor) {
    const std::vector<ListedFile> files = list_files(path, monitor);
    const double share = 1.0 / std::max(1, size_of(files));
    bool has_trees = false;
    for (int i = 0; i < size_of(files) && goes_on_; ++i) {
      monitor.report("reading " + path, i * share);
      std::string reason(reason_to_pass_over(files[i].name));
      if (reason.empty()) {
        FileText text(files[i].path, reading_.settings, holding_);
        reason = start_folder_file(text, reading_.settings, monitor);
        if (reason.empty() && read_pieces(text, false, monitor.part(i * share, (i + 1) * share)))
          has_trees = true;
      }
      if (!reason.empty()) monitor.warn(fmt::format("{}: passed over, as it {}", files[i].path, reason));
    }
    if (!has_trees) fail(Fault::data, "{}: the folder holds no trees", path);
  }

  // Reads a file from the piece that it is at, and says whether it had a sentence.
  bool read_pieces(FileText& text, bool is_named, const Monitor& monitor) {
    // The share of a piece that has been read says nothing of the file, unless the piece is all of it.
    const Monitor piece_monitor = holding_ == Holding::whole_file ? monitor : monitor.part(0, 0);
    TextReader reader(text.name(), reading_);
    do {
      reader.read(text.piece(), piece_monitor);
      goes_on_ = sink_.after_piece();
    } while (goes_on_ && text.advance(monitor));
    reader.finish(is_named, monitor);
    if (reader.has_sentences()) line_count_ = reader.line_count();
    return reader.has_sentences();
  }

  Reading reading_;
  Holding holding_;
  const SentenceSink& sink_;
  bool goes_on_ = true;
  int64_t line_count_ = 0;
};

TakeSentence adder_to(Corpus& corpus) {
  return [&corpus](Sentence sentence, const std::string& source, int64_t line) {
    corpus.add(std::move(sentence), source, gsl::narrow<int>(line));
  };
}

}  // namespace

Corpus read_paths(gsl::span<const std::string> paths, const ReadSettings& settings, const Monitor& monitor) {
  Corpus corpus;
  const SentenceSink sink{adder_to(corpus), [] { return true; }};
  PathReader reader(settings, Holding::whole_file, sink);
  reader.read(paths, monitor);
  corpus.set_line_count(gsl::narrow<int>(reader.line_count()));
  return corpus;
}

Corpus read_bytes(std::string_view bytes, const std::string& name, const ReadSettings& settings,
                  const Monitor& monitor) {
  Corpus corpus;
  Reading reading{settings, adder_to(corpus), prepare_reading(settings)};
  std::string text;
  decode_file(bytes, name, settings.encoding, settings.max_bytes, monitor, text);
  TextReader reader(name, reading);
  reader.read(text, monitor);
  reader.finish(true, monitor);
  reading.summary.warn_of_totals(monitor);
  corpus.set_line_count(gsl::narrow<int>(reader.line_count()));
  return corpus;
}

void stream_paths(gsl::span<const std::string> paths, const ReadSettings& settings, Holding holding,
                  const SentenceSink& sink, const Monitor& monitor) {
  PathReader(settings, holding, sink).read(paths, monitor);
}

}  // namespace graft::core
