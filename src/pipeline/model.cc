#include "pipeline/model.h"

#include <algorithm>

#include "formats/conllu/conllu_fields.h"
#include "pipeline/plain_words.h"

namespace graft::core {
namespace {

// The interface of the first component that has it, or null.
template <class Ability>
const Ability* first_able(const Components& components, const Ability* (Component::*ask)() const) {
  for (const auto& component : components) {
    if (const Ability* able = (*component.*ask)()) return able;
  }
  return nullptr;
}

// A parser knows only the words, so each analysis is given the rest of what its sentence came with.
void restore_source(Task& task, const PlainWords& plain) {
  const Sentence& source = task.input.sentence;
  for (Analysis& analysis : task.parse.analyses) {
    plain.restore(analysis.sentence.words);
    analysis.sentence.text = source.text;
    analysis.sentence.supplement = source.supplement;
    update_conllu_fields(analysis.sentence);
  }
}

// Keeps `error`, which is being handled, in the task.
void stop(Task& task, const std::exception& error, const ParseSettings& settings) {
  (settings.gives_flat_tree(error) ? task.past_limit : task.failure) = std::current_exception();
}

}  // namespace

Model::Model(Provenance provenance, Components components)
    : provenance_(std::move(provenance)),
      components_(std::move(components)),
      segmenter_(first_able(components_, &Component::as_segmenter)),
      vocabulary_(first_able(components_, &Component::as_vocabulary)) {
  Wiring wiring;
  for (const auto& component : components_) component->connect(wiring);
  require_valid(wiring.has_parse && vocabulary_ != nullptr && components_[0]->as_segmenter() != nullptr &&
                    std::ranges::count_if(components_, &Component::as_segmenter) == 1,
                "list of components");
}

const Generator& Model::generator() const {
  if (const Generator* found = first_able(components_, &Component::as_generator)) return *found;
  fail(Fault::data, "a model of the method '{}' only ranks the trees of given words, and cannot generate",
       provenance_.method);
}

const FragmentSource& Model::fragment_source() const {
  if (const FragmentSource* found = first_able(components_, &Component::as_fragment_source)) return *found;
  fail(Fault::data, "a model of the method '{}' has no fragments", provenance_.method);
}

ParseInput Model::input_of(const Sentence& sentence) const {
  ParseInput input{Sentence{.words = sentence.words, .scene = sentence.scene}, sentence.tree.tags()};
  for (std::string& tag : input.tags) {
    if (!vocabulary_->takes_column_tag(tag)) tag.clear();
  }
  if (std::ranges::all_of(input.tags, &std::string::empty)) input.tags.clear();
  return input;
}

void Model::admit(Task& task, const ParseSettings& settings) const {
  try {
    for (const auto& component : components_) component->admit(task, settings);
  } catch (const std::exception& error) {
    stop(task, error, settings);
  }
}

void Model::annotate(Batch batch, const ParseSettings& settings, const Monitor& monitor) const {
  std::vector<PlainWords> plain(batch.size());
  // The sentences share a network's time, so each is charged an equal part of it.
  const auto start = std::chrono::steady_clock::now();
  const double count = size_of(batch);
  const Monitor timed = settings.max_seconds > 0 ? monitor.within(settings.max_seconds * count) : monitor;
  for (const auto& component : components_) {
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
    for (Task& task : batch) task.seconds_spent = spent.count() / count;
    try {
      component->annotate(batch, {settings, timed, *vocabulary_});
    } catch (const std::exception& error) {
      // A component that works on the whole batch at once has stopped every sentence of it.
      for_each_task(batch, [&](Task& task) { stop(task, error, settings); });
    }
    if (component->as_segmenter() == nullptr) continue;
    for_each_task(batch, [&](Task& task) {
      plain[&task - batch.data()] = PlainWords(task.input.sentence.words, *vocabulary_);
      admit(task, settings);
    });
  }
  for_each_task(batch, [&](Task& task) { restore_source(task, plain[&task - batch.data()]); });
}

const Scorer& Model::prepare_scoring(Task& task, const ParseSettings& settings,
                                     const Monitor& monitor) const {
  for (const auto& component : components_) {
    if (const Scorer* scorer = component->as_scorer()) return *scorer;
    if (component->serves_scoring()) component->annotate({&task, 1}, {settings, monitor, *vocabulary_});
    if (task.failure) std::rethrow_exception(task.failure);
    if (component->as_segmenter() != nullptr)
      const PlainWords respelled(task.input.sentence.words, *vocabulary_);
  }
  fail(Fault::data, "a model of the method '{}' gives no probabilities", provenance_.method);
}

double Model::score_sentence(Task task, const ParseSettings& settings, const Monitor& monitor) const {
  return prepare_scoring(task, settings, monitor).score_sentence(task, settings, monitor);
}

double Model::score_analysis(const Sentence& analysis, const ParseSettings& settings,
                             const Monitor& monitor) const {
  monitor.check_cancelled();
  if (analysis.words.empty()) return -HUGE_VAL;
  // An analysis is scored with its own tags, however long it is.
  const ParseSettings as_given{.given_tags = TagTrust::strict, .max_length = INT_MAX};
  Task task{input_of(analysis)};
  const Scorer& scorer = prepare_scoring(task, as_given, monitor);
  Sentence respelled = analysis;
  respelled.words = task.input.words();
  return scorer.score_analysis(task, respelled, settings, monitor);
}

}  // namespace graft::core
