#include "model/model.h"

#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "grammar/effective.h"
#include "grammar/product.h"
#include "text/tokeniser.h"
#include "text/unspaced.h"
#include "treebank/conllu.h"

namespace graft::core {
namespace {

using Json = nlohmann::ordered_json;

std::string dump(const Json& value, int indent) {
  return value.dump(indent, ' ', false, Json::error_handler_t::replace);
}

std::string plain(const Json& value) {
  if (value.is_number_float()) return fmt::format("{:.2f}", value.get<double>());
  return value.is_string() ? value.get<std::string>() : dump(value, -1);
}

// One fact a line, with the members of an object as wrapped "key=value" pairs.
std::string as_text(const Json& facts) {
  constexpr size_t kMargin = 20;
  constexpr size_t kWidth = 100;
  std::string text;
  for (const auto& [key, value] : facts.items()) {
    std::string line = fmt::format("{:<{}}", replace_all(key, "_", " "), kMargin);
    if (!value.is_object()) {
      text += line + " " + plain(value) + "\n";
      continue;
    }
    for (const auto& [name, member] : value.items()) {
      const std::string pair = " " + name + "=" + plain(member);
      if (line.size() + pair.size() > kWidth) text += std::exchange(line, std::string(kMargin, ' ')) + "\n";
      line += pair;
    }
    text += line + "\n";
  }
  return text;
}

}  // namespace

std::vector<Token> Model::tokenise(std::string_view text) const {
  return core::tokenise(text, conventions_,
                        [&](std::string_view word) { return grammar().lexicon.knows(word); });
}

Sentence Model::cut(std::string_view text, Input input) const {
  if (input == Input::tokens) return {split_tokens(text)};
  if (input == Input::tagged) return split_tagged(text);
  if (input == Input::conllu) return {conllu_words(text)};
  if (is_unspaced_text(text, [&](std::string_view word) { return grammar().lexicon.knows(word); })) {
    fail(Fault::data,
         "'{}' is written without spaces, and Graft cannot find its words; cut it into tokens as the model's "
         "treebank does, and give those with the option input set to 'tokens'",
         excerpt(text));
  }
  return {tokenise(text)};
}

std::shared_ptr<const Model> Model::combine(gsl::span<const Model* const> models) {
  std::vector<Grammar> grammars;
  Provenance provenance = models[0]->provenance_;
  for (const Model* model : models) {
    grammars.push_back(model->grammar());
    for (const std::string_view method : split(model->provenance_.method, "+")) {
      const std::vector<std::string_view> known = split(provenance.method, "+");
      if (std::ranges::find(known, method) == known.end()) provenance.method += fmt::format("+{}", method);
    }
    // Only the options that all share describe the product.
    std::erase_if(provenance.options, [&](const auto& option) {
      return option.first == "members" || std::ranges::count(model->provenance_.options, option) == 0;
    });
  }
  if (models.size() > 1) provenance.dev_score.reset();
  return std::make_shared<const Model>(std::move(provenance), models[0]->conventions_, product_of(grammars));
}

Report Model::describe() const {
  const Skeleton& skeleton = grammar().skeleton;
  Json facts{{"method", provenance_.method},
             {"trained_by", provenance_.version},
             {"sentences", provenance_.sentences},
             {"tokens", provenance_.tokens}};
  if (provenance_.dev_score) facts["dev_f1"] = *provenance_.dev_score;
  for (const auto& [key, value] : provenance_.options) facts["options"][key] = value;
  facts["conventions"] = {{"splits_hyphens", conventions_.splits_hyphens},
                          {"splits_slashes", conventions_.splits_slashes}};
  facts["words"] = grammar().lexicon.words.keys.size();
  facts["rules"] = skeleton.rule_count();
  facts["pruning_stages"] = grammar().stages.size();
  facts["members"] = grammar().members.size();
  facts["guides"] = grammar().guides.size();
  if (!grammar().guides.empty()) facts["guide_margin"] = mean_margin(grammar().guides);
  int64_t weights = 0;
  for (const Refinement& member : grammar().members)
    weights += member.layout.weight_starts.back() + member.layout.entry_starts.back();
  facts["weights"] = weights;
  int64_t fragments = 0;
  for (const Refinement& member : grammar().members) fragments += size_of(member.fragments.root_states);
  facts["larger_fragments"] = fragments;
  int64_t subtrees = 0;
  int64_t effective = 0;
  for (const Refinement& member : grammar().members) {
    subtrees += size_of(member.subtrees.lefts);
    effective += count_effective_rules(skeleton, member);
  }
  if (subtrees > 0) facts["subtrees"] = subtrees;
  if (effective > 0) facts["effective_rules"] = effective;
  // Of a product, each symbol's most in any member.
  const auto most_states = [&](int symbol) {
    int most = 1;
    for (const Refinement& member : grammar().members) most = std::max(most, member.layout.states[symbol]);
    return most;
  };
  for (int symbol = 0; symbol < skeleton.symbol_count(); ++symbol) {
    facts[skeleton.is_tag(symbol) ? "tag_subsymbols" : "phrase_subsymbols"]
         [std::string(skeleton.labels[symbol])] = most_states(symbol);
  }
  for (int symbol = 0; symbol < skeleton.symbol_count(); ++symbol) {
    int most = 1;
    for (const Refinement& member : grammar().members)
      most = std::max(most, count_used_states(member, symbol));
    facts[skeleton.is_tag(symbol) ? "tags_in_use" : "phrases_in_use"][std::string(skeleton.labels[symbol])] =
        most;
  }
  return {dump(facts, 2) + "\n", as_text(facts)};
}

}  // namespace graft::core
