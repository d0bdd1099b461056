#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace graft::core {

struct DetectedEncoding {
  std::string name;  // empty if the bytes do not say
  bool is_guess = false;
};

// Tells the encoding from a byte-order mark, an XML declaration, or the zeros of UTF-16, in a file's first
// bytes.
DetectedEncoding detect_encoding(std::string_view start);

// Whether the line has UTF-8 that Windows-1252 would hardly make by chance, as it does of "ß" before a quote.
bool shows_utf8(std::string_view line);

// Decodes a line that is not UTF-8 as Windows-1252, which includes Latin-1's letters. Returns nothing if it
// looks more like damaged UTF-8 or another script.
std::optional<std::string> guess_western(std::string_view line);

// The name of the archive or compression, other than gzip, that a file starts with, or null.
const char* detect_packing(std::string_view start);

}  // namespace graft::core
