#include "base/value.h"

#include <algorithm>

namespace graft::core {

// NOLINTNEXTLINE(misc-no-recursion): the library builds every value, and none is more than a few levels deep
Value::Value(const Value& other) {
  if (const auto* items = other.as<List>()) {
    List& copies = content_.emplace<List>();
    for (const Value& item : *items) copies.push_back(Value(item));  // NOLINT(modernize-use-emplace)
  } else if (const auto* members = other.as<Members>()) {
    Members& copies = content_.emplace<Members>();
    for (const Member& member : *members) copies.push_back({member.name, member.value});
  } else if (const auto* text = other.as<std::string>()) {
    content_.emplace<std::string>(*text);
  } else if (const auto* real = other.as<double>()) {
    content_.emplace<double>(*real);
  } else if (const auto* integer = other.as<int64_t>()) {
    content_.emplace<int64_t>(*integer);
  } else if (const auto* truth = other.as<bool>()) {
    content_.emplace<bool>(*truth);
  }
}

Value& Value::operator[](std::string_view name) {
  if (as<Members>() == nullptr) content_ = Members();
  auto& members = std::get<Members>(content_);
  const auto found = std::ranges::find(members, name, &Member::name);
  return found != members.end() ? found->value : members.emplace_back(Member{std::string(name)}).value;
}

const Value* Value::find(std::string_view name) const {
  const auto* members = as<Members>();
  if (members == nullptr) return nullptr;
  const auto found = std::ranges::find(*members, name, &Member::name);
  return found == members->end() ? nullptr : &found->value;
}

void Value::push_back(Value item) {
  if (as<List>() == nullptr) content_ = List();
  std::get<List>(content_).push_back(std::move(item));
}

}  // namespace graft::core
