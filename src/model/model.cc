#include "model/model.h"

#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "grammar/product.h"
#include "parse/parser.h"
#include "text/tokeniser.h"
#include "text/unspaced.h"
#include "treebank/conllu.h"
#include "treebank/dependencies.h"
#include "treebank/json_input.h"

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
      const std::string pair = " " + name + (key == "typical_words" ? ": " : "=") + plain(member);
      if (line.size() > kMargin && (line.size() + pair.size() > kWidth || key == "typical_words"))
        text += std::exchange(line, std::string(kMargin, ' ')) + "\n";
      line += pair;
    }
    text += line + "\n";
  }
  return text;
}

}  // namespace

Model::Model(Provenance provenance, TokenConventions conventions, std::shared_ptr<const Engine> engine,
             std::string head_rules)
    : provenance_(std::move(provenance)),
      conventions_(conventions),
      engine_(std::move(engine)),
      head_rules_text_(std::move(head_rules)),
      head_rules_(HeadRules::from_text(head_rules_text_, "the model's head rules")) {}

Parse Model::parse(const Sentence& sentence, const ParseSettings& settings, const Monitor& monitor) const {
  Parse result = engine_->parse(sentence, settings, monitor);
  for (ScoredTree& scored : result.trees) {
    if (!head_rules_text_.empty()) scored.tree.head_children = find_head_children(scored.tree, head_rules_);
  }
  return result;
}

const Grammar& Model::grammar() const {
  const auto* parser = engine_as<Parser>();
  if (parser == nullptr)
    fail(Fault::data, "a model of the method '{}' has no treebank grammar, so it cannot be in a product",
         provenance_.method);
  return parser->grammar();
}

std::vector<Token> Model::tokenise(std::string_view text) const {
  return core::tokenise(text, conventions_, [&](std::string_view word) { return engine_->knows_word(word); });
}

Sentence Model::cut(std::string_view text, Input input) const {
  if (input == Input::tokens) return {split_tokens(text)};
  if (input == Input::tagged) return split_tagged(text);
  if (input == Input::json)
    return read_json_sentence(text, [&](std::string_view inner) { return tokenise(inner); });
  if (input == Input::conllu)
    return read_conllu_input(text, [&](std::string_view tag) { return engine_->takes_column_tag(tag); });
  if (is_unspaced_text(text, [&](std::string_view word) { return engine_->knows_word(word); })) {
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
  return std::make_shared<const Model>(std::move(provenance), models[0]->conventions_,
                                       std::make_shared<Parser>(product_of(grammars)),
                                       models[0]->head_rules_text_);
}

Report Model::describe(int typical_words) const {
  Json facts{{"method", provenance_.method},
             {"trained_by", provenance_.version},
             {"sentences", provenance_.sentences},
             {"tokens", provenance_.tokens}};
  if (provenance_.dev_score) facts["dev_" + provenance_.dev_measure] = *provenance_.dev_score;
  for (const auto& [key, value] : provenance_.options) facts["options"][key] = value;
  facts["conventions"] = {{"splits_hyphens", conventions_.splits_hyphens},
                          {"splits_slashes", conventions_.splits_slashes}};
  engine_->describe(typical_words, facts);
  return {dump(facts, 2) + "\n", as_text(facts)};
}

}  // namespace graft::core
