#pragma once

#include <boost/container/small_vector.hpp>
#include <gsl/span>
#include <map>
#include <vector>

#include "options/option_spec.h"

namespace graft::core {

class Options;

// Ties the fields of a typed struct of options to their keys. Such a struct states each default as a member
// initialiser, and has one method that lists its fields:
//
//   struct SweepOptions {
//     int sweeps = 200;
//     void bind(OptionBinder& option) { option.integer("sweeps", sweeps, {1, 1000}, "Passes to make."); }
//   };
//
// That one list both fills the struct from a caller's values and gives the rows of the option table.
class OptionBinder {
 public:
  template <class Number>
  struct Range {
    Number low;
    Number high;
  };
  template <class T>
  struct Choice {
    std::string_view name;
    T value;
  };
  // The unit of an option that sets a number of bytes.
  enum class Unit : size_t { kibibytes = size_t{1} << 10U, mebibytes = size_t{1} << 20U };

  // Sets each field whose key has a value in `given`.
  explicit OptionBinder(const Options& given) : given_(&given) {}
  // Adds a row for each field, with the field's value as the default.
  explicit OptionBinder(std::vector<OptionSpec>& rows) : rows_(&rows) {}

  void flag(const char* key, bool& field, const char* help);
  void integer(const char* key, int& field, Range<int> range, const char* help);
  void bytes(const char* key, size_t& field, Unit unit, Range<int> range, const char* help);
  void real(const char* key, double& field, Range<double> range, const char* help);
  void text(const char* key, std::string& field, const char* placeholder, const char* help);
  // For a choice among the rows of a table, which `field` holds by name.
  void name(const char* key, std::string_view& field, gsl::span<const std::string_view> names,
            const char* help);

  template <class T>
  void choice(const char* key, T& field, std::initializer_list<Choice<std::type_identity_t<T>>> choices,
              const char* help) {
    constexpr size_t kUsualChoices = 16;
    boost::container::small_vector<std::string_view, kUsualChoices> names;
    std::string_view chosen;
    for (const auto& each : choices) {
      names.push_back(each.name);
      if (each.value == field) chosen = each.name;
    }
    name(key, chosen, {names.data(), names.size()}, help);
    for (const auto& each : choices) {
      if (each.name == chosen) field = each.value;
    }
  }

  // Keeps the option that was bound last out of model files, as it is a path or cannot change the model.
  void leave_unrecorded();

 private:
  const std::string* given(const char* key) const;

  const Options* given_ = nullptr;
  std::vector<OptionSpec>* rows_ = nullptr;
};

// The values that a caller has set, as text. Numbers never depend on the locale.
class Options {
 public:
  // `value` must have passed `OptionSpec::check`.
  void put(std::string_view key, std::string_view value) {
    values_.insert_or_assign(std::string(key), std::string(value));
  }

  // Null if the key is not set.
  const std::string* find(std::string_view key) const {
    const auto found = values_.find(key);
    return found == values_.end() ? nullptr : &found->second;
  }

  // A typed struct with these values, and its own defaults for the rest.
  template <class Typed>
  Typed read() const {
    Typed typed;
    OptionBinder binder(*this);
    typed.bind(binder);
    return typed;
  }

 private:
  std::map<std::string, std::string, std::less<>> values_;
};

// How a table refers to a typed struct of options.
using ListOptions = void (*)(OptionBinder&);

template <class Typed>
void list_options(OptionBinder& binder) {
  Typed().bind(binder);
}

// For a method that has no options of its own.
struct NoOptions {
  static void bind(OptionBinder& /*option*/) {}
};

}  // namespace graft::core
