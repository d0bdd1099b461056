#pragma once

#include <optional>

#include "base/error.h"
#include "base/strings.h"
#include "base/table.h"
#include "formats/json/json_document.h"

namespace graft::core {

// A checked view of part of a JSON document. A member that is absent or null is empty.
class JsonField {
 public:
  using Kind = JsonDocument::Kind;

  explicit JsonField(const JsonDocument& document) : JsonField(document, 0, "the line") {}

  bool is(Kind kind) const { return (index_ == kNone ? Kind::null : node().kind) == kind; }
  bool is_empty() const { return is(Kind::null); }
  bool is_text() const { return is(Kind::text); }
  // The key of this member, or of the list that this item is in.
  std::string_view name() const { return name_; }

  // Of several members with one key, the last counts.
  JsonField operator[](std::string_view key) const {
    require(is(Kind::object), "an object");
    int found = kNone;
    for (int child = index_ + 1; child < node().after; child = document_->nodes[child].after) {
      if (document_->view(document_->nodes[child].key) == key) found = child;
    }
    return {*document_, found, key};
  }
  std::vector<JsonField> items() const {
    require(is_empty() || is(Kind::list), "a list");
    return parts();
  }
  // The items of a list or the members of an object. Any other value has none.
  std::vector<JsonField> parts() const {
    std::vector<JsonField> all;
    if (is_empty()) return all;
    for (int child = index_ + 1; child < node().after; child = document_->nodes[child].after)
      all.push_back(
          {*document_, child, is(Kind::list) ? name_ : document_->view(document_->nodes[child].key)});
    return all;
  }

  // The value as text, which must not be blank or hold a NUL.
  std::string text() const {
    require(is_text(), "text");
    require(has_content(), "text that is not blank and has no NUL");
    return std::string(raw_text());
  }
  // The text as it is. It is empty for any other value.
  std::string_view raw_text() const { return is_text() ? document_->view(node().text) : ""; }
  bool has_content() const { return !is_blank(raw_text()) && raw_text().find('\0') == std::string::npos; }

  std::optional<double> number() const {
    return is(Kind::number) || is(Kind::whole_number) ? std::optional(node().number) : std::nullopt;
  }
  bool is_index(int end) const { return is(Kind::whole_number) && node().number < end; }
  // The value as an integer, which must be in [0, end).
  int index(int end) const {
    if (!is_index(end)) require(false, fmt::format("a whole number from 0 to {}", end - 1));
    return static_cast<int>(node().number);
  }
  int index_or_none(int end) const { return is_empty() ? kNone : index(end); }

  void require(bool holds, std::string_view what) const {
    if (!holds) fail(Fault::data, "in the JSON, '{}' must have {}", excerpt(name_), what);
  }

 private:
  JsonField(const JsonDocument& document, int index, std::string_view name)
      : document_(&document), index_(index), name_(name) {}

  const JsonDocument::Node& node() const { return document_->nodes[index_]; }

  const JsonDocument* document_;
  int index_;  // of the node, or none for a member that is absent
  std::string_view name_;
};

}  // namespace graft::core
