#include <cstring>

#include "base/strings.h"
#include "boundary.h"
#include "handles.h"
#include "text/unicode.h"

using namespace graft::capi;
using namespace graft::core;

namespace {

// Keeps every offset within an `int`.
void require_small(size_t bytes) {
  if (bytes >= size_t{1} << 30U) fail(Fault::limit, "a sentence must have less than a gigabyte of text");
}

std::vector<Word> listed_tokens(const char* const* tokens, const size_t* lengths, size_t count) {
  if (count > 0) required(tokens, "tokens");
  if (count > PTRDIFF_MAX) fail(Fault::argument, "the argument 'count' is negative");
  require_small(count);
  std::vector<Word> content;
  size_t begin = 0;
  for (size_t i = 0; i < count; ++i) {
    if (tokens[i] == nullptr) fail(Fault::argument, "the token at index {} is NULL", i);
    const std::string_view text =
        bytes_of(tokens[i], lengths == nullptr ? std::strlen(tokens[i]) : lengths[i], "tokens");
    const size_t end = begin + text.size();
    require_small(end);
    if (is_blank(text)) fail(Fault::data, "the token at index {} is empty or only white space", i);
    if (find_invalid_utf8(text)) fail(Fault::data, "the token at index {} is not UTF-8", i);
    content.push_back({std::string(text), static_cast<int>(begin), static_cast<int>(end)});
    begin = end + 1;
  }
  return content;
}

const Passage& passage_of(const graft_sentence* sentence) {
  static const Passage none;
  const auto* passage = std::get_if<Passage>(&required(sentence, "sentence")->request.content);
  return passage == nullptr ? none : *passage;
}

void constrain(graft_sentence* sentence, bool is_required, size_t begin, size_t end, const char* label) {
  if (begin >= end || end > INT_MAX)
    fail(Fault::argument, "{} to {} is no span of tokens", static_cast<ptrdiff_t>(begin),
         static_cast<ptrdiff_t>(end));
  if (label != nullptr && find_invalid_utf8(label)) fail(Fault::argument, "the label is not UTF-8");
  required(sentence, "sentence")
      ->request.constraints.push_back(
          {is_required, static_cast<int>(begin), static_cast<int>(end), label == nullptr ? "" : label});
}

}  // namespace

graft_status graft_sentence_from_text(const char* text, size_t length, graft_sentence** sentence,
                                      graft_error** error) {
  return create(sentence, "sentence", error, [&] {
    const std::string_view content = bytes_of(text, length, "text");
    require_small(length);
    if (const auto at = find_invalid_utf8(content)) {
      fail(Fault::data, "the byte 0x{:02X} at offset {} is not UTF-8",
           static_cast<unsigned char>(content[*at]), *at);
    }
    return Request{Passage{std::string(content)}};
  });
}

graft_status graft_sentence_from_tokens(const char* const* tokens, const size_t* lengths, size_t count,
                                        graft_sentence** sentence, graft_error** error) {
  return create(sentence, "sentence", error,
                [&] { return Request{ParseInput{{listed_tokens(tokens, lengths, count)}}}; });
}

graft_status graft_sentence_from_tagged(const char* const* tokens, const size_t* lengths,
                                        const char* const* tags, size_t count, graft_sentence** sentence,
                                        graft_error** error) {
  return create(sentence, "sentence", error, [&] {
    ParseInput content{{listed_tokens(tokens, lengths, count)}};
    for (size_t i = 0; i < count; ++i) {
      const char* tag = required(tags, "tags").get()[i];
      if (find_invalid_utf8(content.tags.emplace_back(tag == nullptr ? "" : tag)))
        fail(Fault::data, "the tag at index {} is not UTF-8", i);
    }
    return Request{std::move(content)};
  });
}

graft_status graft_sentence_require(graft_sentence* sentence, size_t begin, size_t end, const char* label,
                                    graft_error** error) {
  return guard(error, [&] { constrain(sentence, true, begin, end, label); });
}

graft_status graft_sentence_forbid(graft_sentence* sentence, size_t begin, size_t end, const char* label,
                                   graft_error** error) {
  return guard(error, [&] { constrain(sentence, false, begin, end, label); });
}

graft_status graft_sentence_text(const graft_sentence* sentence, const char** text, size_t* length,
                                 graft_error** error) {
  return guard(error, [&] { give_text(passage_of(sentence).text, text, "text", length); });
}

graft_status graft_sentence_place(const graft_sentence* sentence, size_t* line, size_t* offset,
                                  graft_error** error) {
  return guard(error, [&] {
    set_if_wanted(line, passage_of(sentence).line);
    set_if_wanted(offset, passage_of(sentence).start);
  });
}

void graft_sentence_free(graft_sentence* sentence) { delete sentence; }
