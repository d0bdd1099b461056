#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace graft::core {

inline constexpr std::string_view kPennPunctuation = ", : `` '' .";

// What counts when two trees are compared.
struct ScoringRules {
  // Pairs of names that count as the same. As in EVALB, two pairs that share a name do not make a third.
  class Equivalences {
   public:
    void join(std::string_view a, std::string_view b) { pairs_.emplace_back(a, b); }
    bool match(std::string_view a, std::string_view b) const;
    // The first name of the first pair that has this one second, under which a table of scores lists both.
    std::string_view representative(std::string_view name) const;

   private:
    std::vector<std::pair<std::string, std::string>> pairs_;
  };

  // The customary rules (Collins's), with `punctuation` as the tags of the words that are left out.
  static ScoringRules standard(std::string_view punctuation = kPennPunctuation);
  // Reads the rules from the text of an EVALB parameter file.
  static ScoringRules from_evalb(std::string_view text, const std::string& name);

  // EVALB lets each tree's own tags say which words are left out, and drops the sentences where they differ.
  bool as_evalb = false;
  bool labelled = true;
  bool keeps_function_tags = false;
  int short_length = 40;
  int most_errors = 10;
  std::set<std::string, std::less<>> deleted;
  std::set<std::string, std::less<>> deleted_for_length;
  std::set<std::string, std::less<>> quote_tags;  // EVALB's QUOTE_LABEL
  Equivalences labels;
  Equivalences words;
};

}  // namespace graft::core
