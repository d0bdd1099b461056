#pragma once

#include <exception>
#include <memory>

#include "base/matrix.h"
#include "syntax/parse.h"
#include "syntax/parse_input.h"

namespace graft::core {

// The plain arrays that components hand to one another. A head knows nothing of the chart that reads its
// scores, and a chart knows nothing of the network behind them.

// An encoder's vectors for one sentence: a row for each word, and one row before and one after them.
struct Encoding {
  std::shared_ptr<const Matrix> batch;  // null if the sentence was not encoded
  int first_row = 0;
  int length = 0;  // in words
};

// A scorer's view of the spans of one sentence. Labels are scored only on request, as a chart needs them for
// few of the spans.
class SpanScores {
 public:
  struct Span {
    int begin;
    int width;
  };

  virtual ~SpanScores() = default;

  // logits[begin] += scale * logit(begin, width), for every span of that width. The logit is the log odds
  // that the span is a node of the sentence's binarised tree.
  virtual void add_logits(int width, float scale, float* logits) const = 0;
  // Adds `scale` times the label logits of some spans to `logits`, which has a row for each span and a column
  // for each of the labels that the scorer has put in the `Wiring`.
  virtual void add_label_logits(gsl::span<const Span> spans, float scale, Matrix& logits) const = 0;
};

// A word's two tags, as views into the tagger that chose them.
struct TagPair {
  std::string_view coarse;
  std::string_view fine;
};

// One sentence on its way through a model. Each component reads what earlier ones left here, and adds its
// own.
struct Task {
  ParseInput input;
  bool is_raw_text = false;  // if so, the segmenter finds the words in the sentence's text

  Encoding encoding;                                           // from the latest encoder
  std::vector<std::unique_ptr<const SpanScores>> span_scores;  // from each span head
  std::vector<TagPair> tags;                                   // from a tagger, by word
  Parse parse;                                                 // from the parser

  double seconds_spent = 0;  // its share of the time that its batch has taken so far
  // The limit that the sentence is past, if it is to get a flat tree. Only what that tree needs is then done.
  std::exception_ptr past_limit;
  std::exception_ptr failure;  // once this is set, later components pass over the task

  bool is_to_be_parsed() const { return !failure && !past_limit && !input.words().empty(); }
};

using Batch = gsl::span<Task>;

// Runs `work`, and keeps any failure in `task` so that the other sentences of its batch go on.
template <class Work>
void run_guarded(Task& task, Work&& work) {
  try {
    work();
  } catch (const std::exception&) {
    task.failure = std::current_exception();
  }
}

// Calls `work(task)` on each task that has not failed.
template <class Work>
void for_each_task(Batch batch, Work&& work) {
  for (Task& task : batch) {
    if (!task.failure) run_guarded(task, [&] { work(task); });
  }
}

}  // namespace graft::core
