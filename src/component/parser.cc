#include "component/parser.h"

namespace graft::core {
namespace {

// About what one analysis takes for each word: its record, its nodes, and its text when it is written.
constexpr size_t kBytesForEachWord = 512;

void check_length(const ParseInput& input, const ParseSettings& settings) {
  if (size_of(input.words()) > settings.max_length) {
    fail(Fault::limit, "the sentence has {} tokens, and the option max-length allows {}",
         input.words().size(), settings.max_length);
  }
}

// A monitor for the time that the sentence has left.
Monitor start_clock(const Task& task, const ParseSettings& settings, const Monitor& monitor) {
  return settings.max_seconds > 0 ? monitor.within(settings.max_seconds - task.seconds_spent)
                                  : monitor.silent();
}

}  // namespace

ParseSettings Parser::with_decoder(ParseSettings settings) const {
  if (settings.decoding.decoder == Decoder::automatic) settings.decoding.decoder = usual_decoder();
  return settings;
}

void Parser::check_constraints(const ParseInput& input, const ParseSettings& settings) const {
  if (input.words().empty() && !input.constraints.empty())
    fail(Fault::data, "the constraints are impossible: the sentence is empty");
  if (!takes_constraints() && !(input.constraints.empty() && settings.top_label.empty()))
    fail(Fault::data, "only the grammars of phrase-structure treebanks take constraints");
}

void Parser::connect(Wiring& wiring) const {
  require_valid(!wiring.has_parse, "number of parsers");
  check_wiring(wiring);
  wiring.has_parse = true;
}

void Parser::admit(const Task& task, const ParseSettings& settings) const {
  check_constraints(task.input, settings);
  if (task.input.words().empty()) return;
  check_length(task.input, settings);
  check_request(size_of(task.input.words()), with_decoder(settings));
}

void Parser::annotate(Batch batch, const Call& call) const {
  for_each_task(batch, [&](Task& task) { task.parse = parse(task, call.settings, call.monitor); });
}

Parse Parser::parse(const Task& task, const ParseSettings& settings, const Monitor& monitor) const {
  Parse flat{.fallback = Fallback::flat};
  try {
    admit(task, settings);
    if (task.input.words().empty()) return {{Analysis()}};
    if (task.past_limit) std::rethrow_exception(task.past_limit);
    const Monitor timed = start_clock(task, settings, monitor);
    const Budget budget{&timed, settings.max_chart_bytes};
    // One tree more than the memory allows is asked for, which shows whether the sentence has that many.
    const size_t bytes_each = kBytesForEachWord * task.input.words().size();
    ParseSettings bounded = with_decoder(settings);
    bounded.decoding.kbest =
        static_cast<int>(std::min<size_t>(settings.decoding.kbest, budget.bytes / bytes_each + 2));
    Parse result = analyse(task, bounded, budget);
    if (result.analyses.size() > 1)
      budget.check_bytes(result.analyses.size() * bytes_each, "the k-best list needs");
    if (!result.analyses.empty()) return result;
  } catch (const Error& error) {
    if (!settings.gives_flat_tree(error)) throw;
    flat.fallback = Fallback::too_long;
    flat.limit = error.what();
  }
  flat.analyses.push_back({flat_analysis(task, settings), -HUGE_VAL});
  return flat;
}

double Parser::score_sentence(const Task& task, const ParseSettings& settings, const Monitor& monitor) const {
  check_constraints(task.input, settings);
  if (task.input.words().empty()) return -HUGE_VAL;
  check_length(task.input, settings);
  const Monitor timed = start_clock(task, settings, monitor);
  return sum_analyses(task, with_decoder(settings), {&timed, settings.max_chart_bytes});
}

void refuse_decoder(std::string_view known) {
  fail(Fault::option, "option 'decoder': this kind of model has only {}", known);
}

}  // namespace graft::core
