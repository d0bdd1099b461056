#include "text/encoding.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>

#include "base/error.h"
#include "base/strings.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

using namespace std::string_view_literals;

constexpr auto kByteOrderMarks = std::to_array<std::pair<std::string_view, const char*>>({
    {"\xEF\xBB\xBF", "UTF-8"},
    {"\xFF\xFE\0\0"sv, "UTF-32LE"},
    {"\0\0\xFE\xFF"sv, "UTF-32BE"},
    {"\xFF\xFE", "UTF-16LE"},
    {"\xFE\xFF", "UTF-16BE"},
});

std::string declared_encoding(std::string_view start) {
  if (!start.starts_with("<?xml")) return "";
  const std::vector<std::string_view> words = split(start.substr(0, start.find('>')), " \t\r\n=\"'?");
  const auto key = std::ranges::find(words, "encoding");
  if (key == words.end() || key + 1 == words.end()) return "";
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  return key[1].starts_with("UTF") || key[1].starts_with("utf") ? "" : std::string(key[1]);
}

// Spaces, brackets and line ends have a zero byte in UTF-16, whatever the language.
std::string unmarked_utf16(std::string_view start) {
  std::array<size_t, 2> zeros{};
  for (size_t i = 0; i < start.size(); ++i) zeros[i % 2] += static_cast<size_t>(start[i] == '\0');
  const bool is_little = zeros[1] > zeros[0];
  const auto [few, many] = std::minmax(zeros[0], zeros[1]);
  const bool has_wide_line_end = start.find(is_little ? "\n\0"sv : "\0\n"sv) != std::string_view::npos;
  if (many <= 3 * few || 32 * many < start.size()) return "";
  if (start.find('\n') != std::string_view::npos && !has_wide_line_end) return "";
  return is_little ? "UTF-16LE" : "UTF-16BE";
}

}  // namespace

DetectedEncoding detect_encoding(std::string_view start) {
  for (const auto& [mark, name] : kByteOrderMarks) {
    if (start.starts_with(mark)) return {name};
  }
  if (std::string name = unmarked_utf16(start); !name.empty()) return {std::move(name), true};
  return {declared_encoding(start)};
}

bool shows_utf8(std::string_view line) {
  bool follows_other = false;
  for (const char32_t character : decode(line)) {
    const bool is_other = character >= 0x80 && character != U'\uFFFD';
    // Between these, the first byte is one of the letters from "Æ" to "ß".
    if (is_other && (follows_other || character < 0x180 || character >= 0x800)) return true;
    follows_other = is_other;
  }
  return false;
}

std::optional<std::string> guess_western(std::string_view line) {
  constexpr int kLongestWesternRun = 3;  // as in a guillemet, a no-break space and a capital
  int run = 0;
  for (const char byte : line) {
    run = static_cast<unsigned char>(byte) < 0x80 ? 0 : run + 1;
    if (run > kLongestWesternRun) return std::nullopt;
  }
  if (shows_utf8(line)) return std::nullopt;
  std::string text;
  Transcoder("WINDOWS-1252").convert(line, true, text);
  return find_invalid_utf8(text) ? std::nullopt : std::optional(std::move(text));
}

Transcoder::Transcoder(const std::string& encoding)
    // To iconv, no name means the locale's encoding, and a slash starts flags that drop characters.
    : converter_(iconv_open("UTF-8", encoding.empty() || encoding.find('/') != std::string::npos
                                         ? "no such encoding"
                                         : encoding.c_str())) {
  if (reinterpret_cast<intptr_t>(converter_) == -1) {
    if (errno == ENOMEM) throw std::bad_alloc();
    fail(Fault::option, "option 'encoding': this system does not know '{}'; 'iconv -l' lists those it does",
         excerpt(encoding));
  }
  if (encoding.find("-16") != std::string::npos) unit_ = 2;
  if (encoding.find("-32") != std::string::npos) unit_ = 4;
}

Transcoder::~Transcoder() { iconv_close(converter_); }

void Transcoder::convert(std::string_view bytes, bool is_last, std::string& text) {
  waiting_ += bytes;
  char* input = waiting_.data();
  size_t input_left = waiting_.size();
  std::array<char, 4096> block;
  const auto run = [&](char** from) {
    char* output = block.data();
    size_t room = block.size();
    const int fault = iconv(converter_, from, &input_left, &output, &room) == SIZE_MAX ? errno : 0;
    text.append(block.data(), output);
    return fault;
  };
  while (input_left > 0) {
    const int fault = run(&input);
    if (fault == EINVAL && !is_last) break;
    if (fault == 0 || fault == E2BIG) continue;
    text += '\xFF';
    const size_t skipped = std::min(unit_, input_left);
    input += skipped;
    input_left -= skipped;
  }
  waiting_.erase(0, waiting_.size() - input_left);
  if (is_last) run(nullptr);  // some encodings hold a letter back in case an accent follows
}

}  // namespace graft::core
