#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace graft::core {

// A string that is usually empty. It then takes 8 bytes and not 32, which matters in a record that a corpus
// has millions of.
class OptionalText {
 public:
  OptionalText() = default;
  explicit OptionalText(std::string_view text)
      : text_(text.empty() ? nullptr : std::make_unique<const std::string>(text)) {}
  OptionalText(const OptionalText& other) : OptionalText(other.view()) {}
  OptionalText(OptionalText&&) noexcept = default;
  OptionalText& operator=(OptionalText other) noexcept {
    text_.swap(other.text_);
    return *this;
  }
  ~OptionalText() = default;

  bool empty() const { return text_ == nullptr; }
  std::string_view view() const { return view_or(""); }
  std::string_view view_or(std::string_view otherwise) const { return empty() ? otherwise : *text_; }

  bool operator==(const OptionalText& other) const { return view() == other.view(); }

 private:
  std::unique_ptr<const std::string> text_;
};

}  // namespace graft::core
