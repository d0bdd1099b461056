#pragma once

#include <nlohmann/json.hpp>

#include "base/report.h"

namespace graft::core {

struct Figure {
  const char* key;
  const char* title;
  nlohmann::ordered_json value;
};

// The same figures for some of the words or sentences.
struct ScoreColumn {
  const char* key;  // null for the first, whose figures are the top level of the JSON
  std::string title;
  std::vector<Figure> figures;
  int max_words = 0;  // if the sentences are only the short ones
};

// From 0 to 100.
inline double percent(long part, long whole) {
  return whole == 0 ? 0 : 100.0 * static_cast<double>(part) / static_cast<double>(whole);
}

Report report_columns(const std::vector<ScoreColumn>& columns);

}  // namespace graft::core
