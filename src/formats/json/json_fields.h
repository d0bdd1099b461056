#pragma once

#include <nlohmann/json.hpp>

#include "base/error.h"

namespace graft::core {

// A checked view of part of a JSON document. A member that is absent or null is empty.
class JsonField {
 public:
  JsonField(const nlohmann::json& value, std::string_view name) : value_(&value), name_(name) {}

  bool is_empty() const { return value_->is_null(); }
  bool is_text() const { return value_->is_string(); }
  const nlohmann::json& value() const { return *value_; }

  JsonField operator[](std::string_view key) const {
    static const nlohmann::json none;
    require(value_->is_object(), "an object");
    const auto found = value_->find(key);
    return {found == value_->end() ? none : *found, key};
  }
  std::vector<JsonField> items() const {
    require(is_empty() || value_->is_array(), "a list");
    std::vector<JsonField> all;
    for (const nlohmann::json& item : *value_) all.emplace_back(item, name_);
    return all;
  }
  // The value as text, which must not be blank or hold a NUL.
  const std::string& text() const {
    require(is_text(), "text");
    const auto& content = value_->get_ref<const std::string&>();
    require(content.find_first_not_of(" \t\n\r\f\v") != std::string::npos &&
                content.find('\0') == std::string::npos,
            "text that is not blank and has no NUL");
    return content;
  }
  // The value as an integer, which must be in [0, end).
  int index(int end) const {
    require(value_->is_number_unsigned() && value_->get<uint64_t>() < static_cast<uint64_t>(end),
            fmt::format("a whole number from 0 to {}", end - 1));
    return value_->get<int>();
  }
  int index_or_none(int end) const { return is_empty() ? -1 : index(end); }

  void require(bool holds, std::string_view what) const {
    if (!holds) fail(Fault::data, "in the JSON, '{}' must have {}", name_, what);
  }

 private:
  const nlohmann::json* value_;
  std::string_view name_;
};

}  // namespace graft::core
