#include "text/encoding.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>

#include "base/error.h"
#include "base/strings.h"
#include "platform/transcoder.h"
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
    // From U+0180 to U+07FF, the first byte is a letter from "Æ" to "ß" in Windows-1252, so one such
    // character alone proves nothing.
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

const char* detect_packing(std::string_view start) {
  constexpr size_t kTarMagicOffset = 257;
  constexpr auto kPackings = std::to_array<std::pair<std::string_view, const char*>>({
      {"\xFD"
       "7zXZ",
       "xz"},
      {"\x28\xB5\x2F\xFD", "zstd"},
      {"\x04\x22\x4D\x18", "lz4"},
      {"PK\x03\x04", "zip"},
      {"7z\xBC\xAF\x27\x1C", "7z"},
      {"Rar!\x1A\x07", "rar"},
      {"\x1F\x9D", "compress"},
  });
  for (const auto& [magic, name] : kPackings) {
    if (start.starts_with(magic)) return name;
  }
  if (start.size() > 4 && start.starts_with("BZh") && start.substr(4).starts_with("1AY&SY")) return "bzip2";
  const bool is_tar = start.size() > kTarMagicOffset && start[kTarMagicOffset - 1] == '\0' &&
                      start.substr(kTarMagicOffset).starts_with("ustar");
  return is_tar ? "tar" : nullptr;
}

}  // namespace graft::core
