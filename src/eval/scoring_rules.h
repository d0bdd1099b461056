#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>

namespace graft::core {

inline constexpr std::string_view kPennPunctuation = ", : `` '' .";

// What counts when two trees are compared.
struct ScoringRules {
  // Names that count as the same.
  class Equivalences {
   public:
    void join(std::string_view a, std::string_view b);
    std::string_view representative(std::string_view name) const;

   private:
    std::map<std::string, std::string, std::less<>> representatives_;
  };

  // The customary rules (Collins's), with `punctuation` as the tags of the words that are left out.
  static ScoringRules standard(std::string_view punctuation = kPennPunctuation);
  // Reads the rules from the text of an EVALB parameter file.
  static ScoringRules from_evalb(std::string_view text, const std::string& name);

  // EVALB lets each tree's own tags say which words are left out, and drops the sentences where they differ.
  bool as_evalb = false;
  bool labelled = true;
  int short_length = 40;
  int most_errors = 10;
  std::set<std::string, std::less<>> deleted;
  std::set<std::string, std::less<>> deleted_for_length;
  Equivalences labels;
  Equivalences words;
};

}  // namespace graft::core
