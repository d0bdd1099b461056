#include "segment/rule_segmenter.h"

#include "base/strings.h"
#include "component/model_part.h"
#include "segment/rule_segmenter.capnp.h"
#include "segment/tokeniser.h"
#include "segment/unspaced.h"

namespace graft::core {
namespace {

IsKnownWord known_to(const Vocabulary& vocabulary) {
  return [&vocabulary](std::string_view word) { return vocabulary.knows_word(word); };
}

std::shared_ptr<const Component> load_rule_segmenter(const PartReader& in) {
  const auto conventions = in.part.getAs<schema::TokenConventions>();
  return std::make_shared<RuleSegmenter>(
      TokenConventions{conventions.getSplitsHyphens(), conventions.getSplitsSlashes()});
}

}  // namespace

const ComponentType RuleSegmenter::kType{"rule-segmenter", load_rule_segmenter};

std::shared_ptr<const Component> RuleSegmenter::learn(const Corpus& corpus) {
  ConventionCounter counter;
  for (const Sentence& sentence : corpus.sentences()) counter.add(sentence.words);
  return std::make_shared<RuleSegmenter>(counter.result());
}

void RuleSegmenter::save(PartWriter& out) const {
  auto conventions = out.part.initAs<schema::TokenConventions>();
  conventions.setSplitsHyphens(conventions_.splits_hyphens);
  conventions.setSplitsSlashes(conventions_.splits_slashes);
}

void RuleSegmenter::annotate(Batch batch, const Call& call) const {
  for_each_task(batch, [&](Task& task) {
    if (!task.is_raw_text) return;
    Sentence& sentence = task.input.sentence;
    if (is_unspaced_text(sentence.text, known_to(call.vocabulary))) {
      fail(Fault::data,
           "'{}' is written without spaces, and Graft cannot find its words; cut it into tokens as the "
           "model's "
           "treebank does, and give those with the option input set to 'tokens'",
           excerpt(sentence.text));
    }
    // A sentence of running text already has the words from which its end was found.
    if (sentence.words.empty()) sentence.words = tokenise(sentence.text, call.vocabulary);
  });
}

void RuleSegmenter::describe(int /*typical_words*/, Value& facts) const {
  facts["conventions"]["splits_hyphens"] = conventions_.splits_hyphens;
  facts["conventions"]["splits_slashes"] = conventions_.splits_slashes;
}

std::vector<Word> RuleSegmenter::tokenise(std::string_view text, const Vocabulary& vocabulary) const {
  return core::tokenise(text, conventions_, known_to(vocabulary));
}

}  // namespace graft::core
