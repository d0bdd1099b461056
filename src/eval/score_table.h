#pragma once

#include <map>

#include "base/report.h"
#include "base/value.h"

namespace graft::core {

struct Figure {
  const char* key;
  const char* title;
  Value value;  // a count or a real number
  int decimals = 2;
};

// A ratio as its numerator and denominator, each summed over sentences, so that it can be resampled.
struct Share {
  long part = 0;
  long whole = 0;
};

struct LabelCount {
  long gold = 0;
  long test = 0;
  long matched = 0;
};
using LabelCounts = std::map<std::string, LabelCount>;

// One column of the report: the metric's figures over all, or some, of the words or sentences.
struct ScoreColumn {
  const char* key;  // null for the first, whose figures are the top level of the JSON
  std::string title;
  std::vector<Figure> figures;
  Share headline;
  int max_words = 0;  // if the sentences are only the short ones
};

// A table with the same figures in each row.
struct ScoreRows {
  const char* key;
  const char* title;
  std::vector<std::pair<std::string, std::vector<Figure>>> rows;
};

// A percentage from 0 to 100, which is 0 if `whole` is.
inline double percent(long part, long whole) {
  return whole == 0 ? 0 : 100.0 * static_cast<double>(part) / static_cast<double>(whole);
}

struct Evaluation {
  std::vector<ScoreColumn> columns;  // the first is of all the sentences
  std::vector<ScoreRows> tables;

  // The figure of the first column that has this key.
  double figure(std::string_view key) const;
};

Report report_of(const Evaluation& evaluation);

}  // namespace graft::core
