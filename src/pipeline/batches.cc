#include "pipeline/batches.h"

#include <array>
#include <numeric>

#include "base/parallel.h"
#include "formats/common/first_warnings.h"
#include "formats/json/json_keys.h"
#include "platform/processors.h"

namespace graft::core {
namespace {

// A network is faster on several sentences at once, but a batch should stay in the processor's cache, and
// there should be enough batches to keep every thread busy.
constexpr size_t kMostSentencesInBatch = 8;
constexpr size_t kMostBytesInBatch = 1536;
constexpr size_t kBatchesForEachThread = 4;

// The indices of the requests in each batch. The longest come first, so that no thread is left alone with a
// long sentence at the end.
std::vector<std::vector<int>> group_by_length(gsl::span<const Request* const> requests, int threads) {
  std::vector<int> order(requests.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, std::greater(), [&](int index) { return requests[index]->bytes(); });
  const size_t most = threads == 1
                          ? kMostSentencesInBatch
                          : std::min(kMostSentencesInBatch, order.size() / (kBatchesForEachThread * threads));
  std::vector<std::vector<int>> batches;
  size_t bytes = 0;
  for (const int index : order) {
    bytes += requests[index]->bytes();
    if (batches.empty() || batches.back().size() >= most || bytes > kMostBytesInBatch) {
      batches.emplace_back();
      bytes = requests[index]->bytes();
    }
    batches.back().push_back(index);
  }
  return batches;
}

// A reader has already warned of the sentences that came from it.
void warn_of_unknown_keys(gsl::span<const Request* const> requests, Input input, const Monitor& monitor) {
  if (input != Input::json || !monitor.on_warning) return;
  FirstWarnings warnings;
  for (size_t index = 0; index < requests.size(); ++index) {
    const auto* passage = std::get_if<Passage>(&requests[index]->content);
    if (passage == nullptr || requests[index]->input) continue;
    for (const std::string& message : describe_unknown_keys(passage->text))
      warnings.warn(fmt::format("the sentence at index {}", index), message, monitor);
  }
}

}  // namespace

ParseOptions read_parse_options(const Options& options) {
  auto typed = options.read<ParseOptions>();
  typed.settings.options = &options;
  return typed;
}

Parse parse_one(const Model& model, const Request& request, const ParseOptions& options,
                const Monitor& monitor) {
  warn_of_unknown_keys(std::array{&request}, options.reading.input, monitor);
  Task task = request.to_task(model, options);
  model.annotate({&task, 1}, options.settings, monitor.silent());
  if (task.failure) std::rethrow_exception(task.failure);
  task.parse.start = request.start(options.reading.input);
  return std::move(task.parse);
}

std::vector<Outcome> parse_all(const Model& model, gsl::span<const Request* const> requests,
                               const ParseOptions& options, const Monitor& monitor) {
  const int threads = resolve_threads(options.threads);
  const Input input = options.reading.input;
  warn_of_unknown_keys(requests, input, monitor);
  const std::vector<std::vector<int>> batches = group_by_length(requests, threads);
  double total_bytes = 1;
  for (const Request* request : requests) total_bytes += static_cast<double>(request->bytes());

  std::vector<Outcome> outcomes(requests.size());
  std::atomic<size_t> done_bytes = 0;
  const Monitor silent = monitor.silent();
  parallel_for(threads, size_of(batches), [&](int batch, int worker) {
    if (worker == 0) monitor.report("parsing", static_cast<double>(done_bytes) / total_bytes);
    const std::vector<int>& indices = batches[batch];
    std::vector<Task> tasks(indices.size());
    for (size_t i = 0; i < tasks.size(); ++i)
      run_guarded(tasks[i], [&] { tasks[i] = requests[indices[i]]->to_task(model, options); });
    model.annotate(tasks, options.settings, silent);
    for (size_t i = 0; i < tasks.size(); ++i) {
      tasks[i].parse.start = requests[indices[i]]->start(input);
      outcomes[indices[i]] = {std::move(tasks[i].parse), tasks[i].failure};
      done_bytes += requests[indices[i]]->bytes();
    }
    silent.check_cancelled();
  });
  monitor.report("parsing", 1);
  return outcomes;
}

}  // namespace graft::core
