#pragma once

#include <charconv>
#include <gsl/span>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace graft::core {

inline constexpr std::string_view kAsciiSpaces = " \t\n\r\f\v";

// The non-empty runs between `separators`, as views into `text`.
std::vector<std::string_view> split(std::string_view text, std::string_view separators = kAsciiSpaces);

// The pieces between each `separator`, empty ones too.
std::vector<std::string_view> split_fields(std::string_view text, char separator);

inline bool is_blank(std::string_view text) {
  return text.find_first_not_of(kAsciiSpaces) == std::string_view::npos;
}
std::string_view trim(std::string_view text);

// Takes the first line off `text`, and gives it without its LF.
std::string_view take_line(std::string_view& text);

std::string replace_all(std::string text, std::string_view from, std::string_view to);

// Nothing unless the whole text is such a number. No locale is read.
template <class Number>
std::optional<Number> to_number(std::string_view text) {
  Number number{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

// The candidate with the least edit distance to `word`.
std::string_view nearest(std::string_view word, gsl::span<const std::string_view> candidates);

// The start of `text`, short enough for a message and cut between characters.
std::string excerpt(std::string_view text);

}  // namespace graft::core
