#include "packed_sentences.h"

#include <cstdint>

namespace graft::capi::bulk {
namespace {

// Reads the parts of one record, and never past the end of `rest`.
struct RecordReader {
  std::string_view rest;
  size_t record_offset;

  void require(bool condition, const char* fault) const {
    if (!condition) core::fail(core::Fault::argument, "the record at offset {} {}", record_offset, fault);
  }
  std::string_view take_bytes(size_t count) {
    require(count <= rest.size(), "is cut short");
    const std::string_view taken = rest.substr(0, count);
    rest.remove_prefix(count);
    return taken;
  }
  int32_t take_number() {
    const std::string_view bytes = take_bytes(4);
    uint32_t number = 0;
    for (size_t i = 0; i < 4; ++i) number |= uint32_t{static_cast<unsigned char>(bytes[i])} << (8 * i);
    return static_cast<int32_t>(number);
  }
  // Tags and labels are passed on as strings that end in a NUL.
  std::string rest_as_name() const {
    require(rest.find('\0') == std::string_view::npos, "has a NUL in its tag or label");
    return std::string(rest);
  }
};

void add_record(int32_t kind, RecordReader content, std::vector<PackedSentence>& sentences) {
  switch (kind) {
    case GRAFT_RECORD_TEXT:
      sentences.emplace_back().text = content.rest;
      break;
    case GRAFT_RECORD_TOKENS:
      content.require(content.rest.empty(), "starts a sentence of tokens, and must have no content");
      sentences.emplace_back();
      break;
    case GRAFT_RECORD_TOKEN:
      content.require(!sentences.empty() && !sentences.back().text,
                      "is a token outside a sentence of tokens");
      sentences.back().tokens.push_back(content.rest);
      sentences.back().tags.emplace_back();
      break;
    case GRAFT_RECORD_TAG:
      content.require(!sentences.empty() && !sentences.back().tags.empty(),
                      "is a tag with no token before it");
      sentences.back().tags.back() = content.rest_as_name();
      break;
    case GRAFT_RECORD_REQUIRE:
    case GRAFT_RECORD_FORBID: {
      content.require(!sentences.empty(), "is a constraint with no sentence before it");
      const auto begin = static_cast<size_t>(content.take_number());
      const auto end = static_cast<size_t>(content.take_number());
      sentences.back().constraints.push_back(
          {kind == GRAFT_RECORD_REQUIRE, begin, end, content.rest_as_name()});
      break;
    }
    default:
      content.require(false, "is of an unknown kind");
  }
}

graft_sentence* sentence_of_tokens(const PackedSentence& packed) {
  const size_t count = packed.tokens.size();
  std::vector<const char*> tokens(count), tags(count);
  std::vector<size_t> lengths(count);
  for (size_t i = 0; i < count; ++i) {
    tokens[i] = packed.tokens[i].data();
    lengths[i] = packed.tokens[i].size();
    tags[i] = packed.tags[i].c_str();
  }
  return call_for<graft_sentence*>(graft_sentence_from_tagged, tokens.data(), lengths.data(), tags.data(),
                                   count);
}

}  // namespace

std::vector<PackedSentence> unpack_sentences(std::string_view bytes) {
  std::vector<PackedSentence> sentences;
  for (RecordReader reader{bytes, 0}; !reader.rest.empty();) {
    reader.record_offset = bytes.size() - reader.rest.size();
    const int32_t kind = reader.take_number();
    const int32_t size = reader.take_number();
    reader.require(size >= 0, "has a negative size");
    add_record(kind, {reader.take_bytes(size), reader.record_offset}, sentences);
  }
  return sentences;
}

OwnedSentence make_sentence(const PackedSentence& packed) {
  OwnedSentence sentence(packed.text ? call_for<graft_sentence*>(graft_sentence_from_text,
                                                                 packed.text->data(), packed.text->size())
                                     : sentence_of_tokens(packed));
  for (const PackedSentence::Constraint& constraint : packed.constraints) {
    call(constraint.is_required ? graft_sentence_require : graft_sentence_forbid, sentence.get(),
         constraint.begin, constraint.end, constraint.label.c_str());
  }
  return sentence;
}

}  // namespace graft::capi::bulk

using namespace graft::capi;

graft_status graft_sentence_from_packed(const void* bytes, size_t length, graft_sentence** sentence,
                                        graft_error** error) {
  return bulk::relay(sentence, "sentence", error, [&] {
    const auto packed = bulk::unpack_sentences(bytes_of(bytes, length, "bytes"));
    if (packed.size() != 1)
      graft::core::fail(graft::core::Fault::argument, "the bytes hold {} sentences, and not one",
                        packed.size());
    return bulk::make_sentence(packed[0]);
  });
}
