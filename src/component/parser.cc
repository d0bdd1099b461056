#include "component/parser.h"

namespace graft::core {
namespace {

// Refuses a sentence that is too long, and starts the clock of any other.
Monitor start_sentence(const ParseInput& input, const ParseSettings& settings, const Monitor& monitor) {
  if (size_of(input.words()) > settings.max_length) {
    fail(Fault::limit, "the sentence has {} tokens, and the option max-length allows {}",
         input.words().size(), settings.max_length);
  }
  Monitor timed = monitor.silent();
  if (settings.max_seconds > 0) {
    timed.deadline =
        std::chrono::steady_clock::now() + std::chrono::duration_cast<std::chrono::nanoseconds>(
                                               std::chrono::duration<double>(settings.max_seconds));
  }
  return timed;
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

void Parser::annotate(Batch batch, const Call& call) const {
  for_each_task(batch, [&](Task& task) { task.parse = parse(task, call.settings, call.monitor); });
}

Parse Parser::parse(const Task& task, const ParseSettings& settings, const Monitor& monitor) const {
  check_constraints(task.input, settings);
  if (task.input.words().empty()) return {{Analysis()}};
  Fallback fallback = Fallback::flat;
  try {
    const Monitor timed = start_sentence(task.input, settings, monitor);
    Parse result = analyse(task, with_decoder(settings), {&timed, settings.max_chart_bytes});
    if (!result.analyses.empty()) return result;
  } catch (const Error& error) {
    if (error.fault() != Fault::limit || !settings.flat_if_too_long) throw;
    fallback = Fallback::too_long;
  }
  Parse flat{.fallback = fallback};
  flat.analyses.push_back({flat_analysis(task, settings), -HUGE_VAL});
  return flat;
}

double Parser::score_sentence(const Task& task, const ParseSettings& settings, const Monitor& monitor) const {
  check_constraints(task.input, settings);
  if (task.input.words().empty()) return -HUGE_VAL;
  const Monitor timed = start_sentence(task.input, settings, monitor);
  return sum_analyses(task, with_decoder(settings), {&timed, settings.max_chart_bytes});
}

void refuse_decoder(std::string_view known) {
  fail(Fault::option, "option 'decoder': this kind of model has only {}", known);
}

}  // namespace graft::core
