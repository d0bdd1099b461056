#include "base/value.h"

#include <algorithm>

namespace graft::core {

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
