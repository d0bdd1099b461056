#pragma once

#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace graft::core {

// Values for the keys of `option_table`, checked when they are set. Numbers never depend on the locale.
class Options {
 public:
  using Record = std::vector<std::pair<std::string, std::string>>;

  void set(std::string_view key, std::string_view value);

  // Each gives the default for a key that is not set. The text ends in a NUL.
  std::string_view text(std::string_view key) const;
  int integer(std::string_view key) const;
  // For an option whose zero stands for the method's own choice.
  int integer_or(std::string_view key, int usual) const { return integer(key) == 0 ? usual : integer(key); }
  double real(std::string_view key) const;
  bool flag(std::string_view key) const { return text(key) == "true"; }
  // For an enum whose values are in the order of the option's choices.
  template <class Enum>
  Enum choice(std::string_view key) const {
    return static_cast<Enum>(choice_index(key));
  }

  // Every option that shapes a model of this method, with its value.
  Record record(std::string_view method) const;

 private:
  int choice_index(std::string_view key) const;

  std::map<std::string, std::string, std::less<>> values_;
};

}  // namespace graft::core
