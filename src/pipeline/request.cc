#include "pipeline/request.h"

#include "formats/conllu/conllu_reader.h"
#include "formats/json/json_reader.h"
#include "formats/plain/plain_reader.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

// Words take many times the memory of their text. So ever longer starts of a large text are cut first, and
// one that is already past the limit is refused without the rest.
template <class Cut>
void refuse_long_text(std::string_view text, const ParseSettings& settings, Cut&& cut) {
  constexpr size_t kFirstBytes = size_t{1} << 16U;
  constexpr int kSlack = 64;  // a start may end inside a token, such as an address, that then falls apart
  for (size_t bytes = kFirstBytes; bytes < text.size() && !settings.flat_if_too_long; bytes *= 2) {
    const std::string_view start = text.substr(0, bytes);
    if (size_of(cut(start.substr(0, find_invalid_utf8(start).value_or(bytes)))) >
        settings.max_length + kSlack)
      fail(Fault::limit, "the sentence has more tokens than the {} that the option max-length allows",
           settings.max_length);
  }
}

// Raw text is left for the model's segmenter.
Task read_passage(const Passage& passage, Input input, const Model& model, const ParseSettings& settings) {
  const auto tokenise = [&](std::string_view text) { return model.tokenise(text); };
  if (input == Input::tokens || input == Input::tagged)
    refuse_long_text(passage.text, settings, split_tokens);
  if (input == Input::lines || input == Input::text) refuse_long_text(passage.text, settings, tokenise);
  switch (input) {
    case Input::tokens:
      return {{{split_tokens(passage.text)}}};
    case Input::tagged:
      return {split_tagged(passage.text)};
    case Input::json:
      return {read_json_input(passage.text, [&](std::string_view text) {
        refuse_long_text(text, settings, tokenise);
        return tokenise(text);
      })};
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

Task Request::to_task(const Model& model, const ParseOptions& options) const {
  const auto* passage = std::get_if<Passage>(&content);
  Task task = passage == nullptr
                  ? Task{std::get<ParseInput>(content)}
                  : read_passage(*passage, input.value_or(options.reading.input), model, options.settings);
  if (task.is_raw_text && cut_by.lock().get() == &model) task.input.sentence.words = passage->words;
  task.input.constraints.insert(task.input.constraints.end(), constraints.begin(), constraints.end());
  return task;
}

}  // namespace graft::core
