#include "model/model.h"

#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "text/tokeniser.h"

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
  int64_t weights = 0;
  for (const Refinement& member : grammar().members)
    weights += member.layout.weight_starts.back() + member.layout.entry_starts.back();
  facts["weights"] = weights;
  for (int symbol = 0; symbol < skeleton.symbol_count(); ++symbol) {
    facts[skeleton.is_tag(symbol) ? "tag_subsymbols" : "phrase_subsymbols"]
         [std::string(skeleton.labels[symbol])] = grammar().members.front().layout.states[symbol];
  }
  return {dump(facts, 2) + "\n", as_text(facts)};
}

}  // namespace graft::core
