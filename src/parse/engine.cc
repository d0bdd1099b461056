#include "parse/engine.h"

#include "base/strings.h"
#include "text/spelling.h"
#include "treebank/dependencies.h"

namespace graft::core {
namespace {

Monitor start_sentence(const Sentence& sentence, const ParseSettings& settings, const Monitor& monitor) {
  if (size_of(sentence.tokens) > settings.max_length) {
    fail(Fault::limit, "the sentence has {} tokens, and the option max-length allows {}",
         sentence.tokens.size(), settings.max_length);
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

ParseSettings Engine::with_decoder(ParseSettings settings) const {
  if (settings.decoding.decoder == Decoder::automatic) settings.decoding.decoder = usual_decoder();
  return settings;
}

void Engine::check_constraints(const Sentence& sentence, const ParseSettings& settings) const {
  if (sentence.tokens.empty() && !sentence.constraints.empty())
    fail(Fault::data, "the constraints are impossible: the sentence is empty");
  if (!takes_constraints() && !(sentence.constraints.empty() && settings.top_label.empty()))
    fail(Fault::data, "only the grammars of phrase-structure treebanks take constraints");
}

Parse Engine::parse(const Sentence& sentence, const ParseSettings& settings, const Monitor& monitor) const {
  check_constraints(sentence, settings);
  if (sentence.tokens.empty()) return {{ScoredTree()}};
  Fallback fallback = Fallback::flat;
  try {
    const Monitor timed = start_sentence(sentence, settings, monitor);
    Parse result = analyse(sentence, with_decoder(settings), {&timed, settings.max_chart_bytes});
    if (!result.trees.empty()) return result;
  } catch (const Error& error) {
    if (error.fault() != Fault::limit || !settings.flat_if_too_long) throw;
    fallback = Fallback::too_long;
  }
  return {{{flat_tree(sentence, settings), -HUGE_VAL}}, fallback};
}

double Engine::log_probability(const Sentence& sentence, const ParseSettings& settings,
                               const Monitor& monitor) const {
  check_constraints(sentence, settings);
  if (sentence.tokens.empty()) return -HUGE_VAL;
  const Monitor timed = start_sentence(sentence, settings, monitor);
  return score_sentence(sentence, with_decoder(settings), {&timed, settings.max_chart_bytes});
}

double Engine::log_probability(const Tree& tree, const ParseSettings& settings,
                               const Monitor& monitor) const {
  monitor.check_cancelled();
  return tree.tokens.empty() ? -HUGE_VAL : score_tree(tree, settings, monitor);
}

Corpus Engine::generate(const Corpus* meanings, const GenerateSettings& settings,
                        const Monitor& monitor) const {
  constexpr int kMostDraws = 10000;
  if (meanings != nullptr) fail(Fault::data, "this kind of model generates from no meanings; give none");
  Random random(settings.seed);
  Corpus corpus;
  for (int failures = 0; corpus.size() < settings.count;) {
    monitor.report("generating", 1.0 * corpus.size() / settings.count);
    std::optional<Tree> tree = draw_tree(random, settings.most_words);
    failures = tree ? 0 : failures + 1;
    if (tree) corpus.add(std::move(*tree), "(generated)", corpus.size() + 1);
    if (failures == kMostDraws)
      fail(Fault::limit, "{} draws in a row had more words than the option max-words allows", kMostDraws);
  }
  return corpus;
}

Sentence Engine::sentence_of(const Tree& tree) const {
  Sentence sentence = tagged_sentence(tree);
  for (std::string& tag : sentence.tags) {
    if (!takes_column_tag(tag)) tag.clear();
  }
  if (std::ranges::all_of(sentence.tags, &std::string::empty)) sentence.tags.clear();
  return sentence;
}

void refuse_decoder(std::string_view known) {
  fail(Fault::option, "option 'decoder': this kind of model has only {}", known);
}

int find_given_tag(gsl::span<const std::string_view> tags, const std::string& tag, int token) {
  if (tag.empty()) return kNone;
  for (const std::string& spelling : {tag, unescape_brackets(tag), escape_brackets(tag)}) {
    const auto found = std::ranges::find(tags, spelling);
    if (found != tags.end()) return static_cast<int>(found - tags.begin());
  }
  fail(Fault::data, "the tag '{}' of the token at index {} is not one of the model's; the nearest is '{}'",
       excerpt(tag), token, escape_brackets(std::string(nearest(excerpt(tag), tags))));
}

}  // namespace graft::core
