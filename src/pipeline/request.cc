#include "pipeline/request.h"

#include "formats/conllu/conllu_reader.h"
#include "formats/json/json_reader.h"
#include "formats/plain/plain_reader.h"

namespace graft::core {
namespace {

// Raw text is left for the model's segmenter.
Task read_passage(const Passage& passage, Input input, const Model& model) {
  switch (input) {
    case Input::tokens:
      return {{{split_tokens(passage.text)}}};
    case Input::tagged:
      return {split_tagged(passage.text)};
    case Input::json:
      return {read_json_input(passage.text, [&](std::string_view text) { return model.tokenise(text); })};
    case Input::conllu:
      return {read_conllu_input(
          passage.text, [&](std::string_view tag) { return model.vocabulary().takes_column_tag(tag); })};
    default:
      return {.input = {{.text = passage.text}}, .is_raw_text = true};
  }
}

}  // namespace

size_t Request::bytes() const {
  if (const auto* passage = std::get_if<Passage>(&content)) return passage->text.size();
  const std::vector<Word>& words = std::get<ParseInput>(content).words();
  return words.empty() ? 0 : words.back().end;
}

std::optional<size_t> Request::start(Input usual) const {
  const auto* passage = std::get_if<Passage>(&content);
  return passage != nullptr && input.value_or(usual) == Input::text ? std::optional(passage->start)
                                                                    : std::nullopt;
}

Task Request::to_task(const Model& model, Input usual) const {
  const auto* passage = std::get_if<Passage>(&content);
  Task task = passage == nullptr ? Task{std::get<ParseInput>(content)}
                                 : read_passage(*passage, input.value_or(usual), model);
  if (task.is_raw_text && cut_by.lock().get() == &model) task.input.sentence.words = passage->words;
  task.input.constraints.insert(task.input.constraints.end(), constraints.begin(), constraints.end());
  return task;
}

}  // namespace graft::core
