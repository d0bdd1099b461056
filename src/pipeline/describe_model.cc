#include "pipeline/describe_model.h"

#include "base/strings.h"
#include "formats/json/report_writer.h"

namespace graft::core {
namespace {

std::string as_plain_text(const Value& value) {
  if (const auto* real = value.as<double>()) return fmt::format("{:.2f}", *real);
  return value.as<std::string>() != nullptr ? *value.as<std::string>() : value_to_json(value);
}

// One fact a line, with the members of an object as wrapped "key=value" pairs.
std::string as_text(const Value& facts) {
  constexpr size_t kMargin = 20;
  constexpr size_t kWidth = 100;
  std::string text;
  for (const auto& [key, value] : *facts.as<Value::Members>()) {
    std::string line = fmt::format("{:<{}}", replace_all(key, "_", " "), kMargin);
    const auto* members = value.as<Value::Members>();
    if (members == nullptr) {
      text += line + " " + as_plain_text(value) + "\n";
      continue;
    }
    for (const auto& [name, member] : *members) {
      const std::string pair = " " + name + (key == "typical_words" ? ": " : "=") + as_plain_text(member);
      if (line.size() > kMargin && (line.size() + pair.size() > kWidth || key == "typical_words"))
        text += std::exchange(line, std::string(kMargin, ' ')) + "\n";
      line += pair;
    }
    text += line + "\n";
  }
  return text;
}

}  // namespace

Report describe_model(const Model& model, const InspectOptions& options) {
  const Provenance& provenance = model.provenance();
  Value facts;
  facts["method"] = provenance.method;
  facts["trained_by"] = provenance.version;
  facts["sentences"] = provenance.sentences;
  facts["tokens"] = provenance.tokens;
  if (provenance.dev_score) facts["dev_" + provenance.dev_measure] = *provenance.dev_score;
  for (const auto& [key, value] : provenance.options) facts["options"][key] = value;
  for (const auto& component : model.components()) facts["components"].push_back(component->type().name);
  for (const auto& component : model.components()) component->describe(options.typical_words, facts);
  std::string text = as_text(facts);
  return {std::move(facts), std::move(text)};
}

}  // namespace graft::core
