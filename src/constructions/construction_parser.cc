#include "constructions/construction_parser.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <bit>

#include "syntax/phrases.h"
#include "text/spelling.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

Sentence sentence_of_interpretation(const Interpretation& found, gsl::span<const Word> tokens,
                                    const Scene& scene) {
  const auto label = [&](int node) {
    return node == Interpretation::kIgnored
               ? ""
               : fmt::format("{}", fmt::join(scene.situations[found.situation].nodes[node].features, "+"));
  };
  std::vector<std::string> tags(found.nodes.size());
  std::ranges::transform(found.nodes, tags.begin(), label);
  std::vector<Phrase> phrases;
  for (const Interpretation::Use& use : found.uses) {
    if (use.instance.words.size() > 1) phrases.push_back({use.begin, use.end, label(use.instance.root)});
  }
  Sentence sentence = sentence_of_phrases(tokens, tags, std::move(phrases));
  sentence.scene = {scene.situations, found.situation, std::popcount(found.covered)};
  return sentence;
}

}  // namespace

ConstructionParser::ConstructionParser(Constructicon constructicon)
    : constructicon_(std::move(constructicon)) {
  constructicon_.validate();
}

std::string ConstructionParser::folded_spelling(std::string_view word) {
  return encode(lowercase(decode(canonical_spelling(word))));
}

Parse ConstructionParser::analyse(const Task& task, const ParseSettings& settings,
                                  const Budget& budget) const {
  if (settings.decoding.decoder != usual_decoder()) refuse_decoder("auto");
  if (task.input.sentence.scene.situations.empty())
    fail(Fault::data,
         "the sentence has no situations to choose from; give them in JSON, with the option input set to "
         "'json'");
  std::vector<int> words;
  for (const Word& token : task.input.words()) {
    const int known = constructicon_.words.find(folded_spelling(token.form));
    words.push_back(known >= 0 ? known : constructicon_.words.size());
  }
  Random random(settings.decoding.seed);
  const Interpretation found =
      comprehend(constructicon_, words, task.input.sentence.scene.situations, random, budget);
  return {.analyses = {{sentence_of_interpretation(found, task.input.words(), task.input.sentence.scene),
                        found.log_probability}},
          .log_probability = found.log_probability};
}

Sentence ConstructionParser::flat_analysis(const Task& task, const ParseSettings&) const {
  return sentence_of_phrases(task.input.words(), {}, {});
}

double ConstructionParser::sum_analyses(const Task& task, const ParseSettings& settings,
                                        const Budget& budget) const {
  return analyse(task, settings, budget).log_probability;
}

double ConstructionParser::score_analysis(const Task& /*task*/, const Sentence& analysis,
                                          const ParseSettings& settings, const Monitor& monitor) const {
  Scene scene = analysis.scene;
  if (scene.meant >= 0) scene.situations = {analysis.scene.situations[scene.meant]};
  return score_sentence(Task{{{.words = analysis.words, .scene = scene}}}, settings, monitor);
}

Corpus ConstructionParser::generate(const Corpus* meanings, const GenerateSettings& /*settings*/,
                                    const Monitor& monitor) const {
  if (meanings == nullptr)
    fail(Fault::data, "a model of the method 'constructions' generates only from situations; give some");
  Corpus corpus;
  for (int index = 0; index < meanings->size(); ++index) {
    monitor.report("generating", 1.0 * index / meanings->size());
    const Scene& scene = meanings->sentences()[index].scene;
    if (scene.meant < 0 && scene.situations.size() != 1)
      fail(Fault::data, "{}: the item must have one situation, or say which is meant",
           meanings->place(index));
    Interpretation found = express(constructicon_, scene.situations[std::max(scene.meant, 0)],
                                   {&monitor, ParseSettings().max_chart_bytes});
    found.situation = std::max(scene.meant, 0);
    std::vector<Word> tokens;
    for (const int word : found.words) append_word(tokens, constructicon_.words[word]);
    corpus.add(sentence_of_interpretation(found, tokens, scene), "(generated)", index + 1);
  }
  return corpus;
}

void ConstructionParser::describe(int /*words*/, Value& facts) const {
  facts["words"] = constructicon_.words.size();
  facts["constructions"] = constructicon_.constructions.size();
  Value& curves = facts["learning_curves"];
  curves["items_in_each"] = Constructicon::kItemsInProgress;
  const auto rounded = [](float share) { return std::round(1000.0 * share) / 10; };
  for (const auto& [identification, situation, utterance] : constructicon_.progress) {
    if (identification >= 0) curves["identification"].push_back(rounded(identification));
    curves["situation_coverage"].push_back(rounded(situation));
    curves["utterance_coverage"].push_back(rounded(utterance));
  }
}

// Writes each constituent as its word, or "..." if it is open, and the path of features to its node.
std::string ConstructionParser::write_construction(const Construction& construction) const {
  std::vector<std::string> paths;
  for (size_t node = 0; node < construction.parents.size(); ++node) {
    std::vector<std::string> names;
    for (const int feature : constructicon_.feature_sets[construction.feature_sets[node]])
      names.push_back(constructicon_.features[feature]);
    paths.push_back(
        fmt::format("{}{}", node == 0 ? "" : paths[construction.parents[node]] + ">", fmt::join(names, "+")));
  }
  std::vector<std::string> constituents;
  for (size_t i = 0; i < construction.words.size(); ++i) {
    const int word = construction.words[i];
    constituents.push_back(fmt::format("[{} {}]",
                                       word == Construction::kOpen ? "..." : constructicon_.words[word],
                                       paths[construction.pointers[i]]));
  }
  return fmt::format("{}", fmt::join(constituents, " "));
}

FragmentList ConstructionParser::fragments(const FragmentQuery& query) const {
  std::vector<ListedFragment> rows;
  for (int index = 0; index < size_of(constructicon_.constructions); ++index) {
    const std::vector<int>& words = constructicon_.constructions[index].words;
    const char* kind = words.size() == 1
                           ? "word"
                           : (std::ranges::count(words, Construction::kOpen) == 0 ? "phrase" : "pattern");
    rows.push_back({kind, size_of(words), 1.0 * constructicon_.counts[index], index});
  }
  const double total = constructicon_.total();
  return select_weighted_fragments(std::move(rows), query, [&](int index) {
    return std::pair(write_construction(constructicon_.constructions[index]),
                     static_cast<float>((constructicon_.counts[index] + 1.0) / total));
  });
}

}  // namespace graft::core
