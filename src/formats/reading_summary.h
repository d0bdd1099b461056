#pragma once

#include <map>

#include "formats/common/first_warnings.h"
#include "formats/format_table.h"
#include "syntax/head_check.h"

namespace graft::core {

// The warnings that concern all the files of one call, so that a folder of many gives each only once.
class ReadingSummary {
 public:
  // A count over the files.
  struct Total {
    void add(int more, const std::string& file);
    // The files that have added to the count, as the place in a message.
    std::string place() const;

    size_t count = 0;
    size_t files = 0;
    std::string first_file;
    std::string last_file;
  };

  // Warns if the files so far mix dependency trees with phrase trees, or have one text in two formats.
  void check_mix(const std::string& file, const Format& format, const Sentence& first,
                 const Monitor& monitor);
  void warn_of_totals(const Monitor& monitor) const;

  Total crossings;
  Total wordless;  // trees that cleaning left with no word
  FirstWarnings notes;
  HeadCheck heads;  // of the rules that an option names

 private:
  std::string dependency_file_;
  std::string phrase_file_;
  std::map<std::string, std::pair<std::string, const Format*>> by_stem_;
  bool has_warned_of_mix_ = false;
};

}  // namespace graft::core
