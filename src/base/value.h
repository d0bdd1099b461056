#pragma once

#include <concepts>
#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace graft::core {

// A fact in a report: nothing, a truth value, a number, text, a list, or named facts in the order that they
// were added. Freeing one never allocates, so it is safe while memory is short.
class Value {
 public:
  // A template, so that it is not completed before `Value` is.
  template <class T>
  struct Named {
    std::string name;
    T value;
  };
  using Member = Named<Value>;
  using List = std::vector<Value>;
  using Members = std::vector<Member>;

  Value() = default;
  Value(const Value& other);
  Value(Value&&) noexcept = default;
  Value& operator=(const Value& other) { return *this = Value(other); }
  Value& operator=(Value&&) noexcept = default;
  ~Value() = default;

  // NOLINTBEGIN(google-explicit-constructor): facts are written as plain values
  Value(bool truth) : content_(truth) {}
  template <std::integral Integer>
  Value(Integer number) : content_(static_cast<int64_t>(number)) {}
  Value(double number) : content_(number) {}
  Value(std::string text) : content_(std::move(text)) {}
  Value(std::string_view text) : content_(std::string(text)) {}
  Value(const char* text) : content_(std::string(text)) {}
  Value(List items) : content_(std::move(items)) {}
  Value(Members members) : content_(std::move(members)) {}
  // NOLINTEND(google-explicit-constructor)

  template <class Range>
  static Value list_of(const Range& items) {
    return List(items.begin(), items.end());
  }

  // The content if it has type T, and otherwise null. T is bool, int64_t, double, std::string, List or
  // Members.
  template <class T>
  const T* as() const {
    return std::get_if<T>(&content_);
  }

  // The member with that name, which is added if it is new. A value that has no members becomes one that has.
  Value& operator[](std::string_view name);
  // The member with that name, or null.
  const Value* find(std::string_view name) const;
  // Appends to a list. A value that is not a list first becomes an empty one.
  void push_back(Value item);

 private:
  std::variant<std::monostate, bool, int64_t, double, std::string, List, Members> content_;
};

}  // namespace graft::core
