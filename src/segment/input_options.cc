#include "segment/input_options.h"

namespace graft::core {

void InputOptions::bind(OptionBinder& option) {
  option.choice("input", input,
                {{"lines", Input::lines},
                 {"text", Input::text},
                 {"tokens", Input::tokens},
                 {"tagged", Input::tagged},
                 {"conllu", Input::conllu},
                 {"json", Input::json}},
                "What the text to parse is. `lines` has a sentence on each line; `text` has paragraphs, "
                "whose sentences are found; `tokens` is split at spaces and tabs only; `tagged` has such "
                "tokens as word/TAG; `conllu` has a word on each line; `json` has an object on each line, "
                "with any constraints or situations.");
  bind_encoding(option, encoding);
  option.bytes("max-line-kb", max_line_bytes, OptionBinder::Unit::kibibytes, {1, 524288},
               "The most KiB in one line of a stream of sentences, and in one sentence of CoNLL-U.");
}

}  // namespace graft::core
