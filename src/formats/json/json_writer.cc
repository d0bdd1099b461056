#include "formats/json/json_writer.h"

#include <fmt/compile.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "formats/brackets/bracket_writer.h"
#include "formats/conllu/conllu_writer.h"
#include "syntax/dependencies.h"

namespace graft::core {
namespace {

using namespace std::string_view_literals;

constexpr auto kFallbackNames = std::to_array<std::string_view>(
    {"none", "pruning", "tags", "skeleton", "flat", "too-long", "constraints", "f-structure"});

// Whether a tree that has no heads of its own is written with those that the built-in rules find.
enum class JsonHeads { always, own };

template <class Items, class Write>
std::string join_written(const Items& items, std::string_view separator, Write&& write) {
  std::vector<std::string> texts(items.size());
  std::ranges::transform(items, texts.begin(), write);
  return fmt::format("{}", fmt::join(texts, separator));
}

std::string finite_or_null(double number) {
  return std::isfinite(number) ? fmt::format("{:.6g}", number) : "null";
}

std::string index_or_null(int index) { return index < 0 ? "null" : fmt::to_string(index); }

void append_string(const std::string& text, fmt::memory_buffer& json) {
  const auto is_plain = [](char byte) { return byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\'; };
  if (std::ranges::all_of(text, is_plain)) {  // the library's writer is slow to set up
    json.push_back('"');
    json.append(text);
    json.push_back('"');
  } else {
    json.append(nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
  }
}

// These two write most of the bytes of every tree that a binding returns, so they make no strings on the way.
void append_tokens(const Sentence& sentence, fmt::memory_buffer& json) {
  const Tree& tree = sentence.tree;
  for (int node = 0; node < tree.size(); ++node) {
    if (!tree.is_tag(node)) continue;
    const int index = tree.nodes[node].begin;
    const Word& token = sentence.words[index];
    json.append(index == 0 ? R"({"text":)"sv : R"(,{"text":)"sv);
    append_string(token.form, json);
    json.append(R"(,"tag":)"sv);
    append_string(tree.nodes[node].label, json);
    fmt::format_to(fmt::appender(json), FMT_COMPILE(R"(,"begin":{},"end":{})"), token.begin, token.end);
    if (!sentence.dependencies.empty()) {
      const auto& [head, relation] = sentence.dependencies.arcs[index];
      fmt::format_to(fmt::appender(json), FMT_COMPILE(R"(,"head":{},"relation":)"), index_or_null(head));
      append_string(relation, json);
    }
    json.push_back('}');
  }
}

void append_nodes(const Sentence& sentence, JsonHeads heads, fmt::memory_buffer& json) {
  const Tree& tree = sentence.tree;
  if (tree.size() == 0 || sentence.is_unannotated) return json.append("null"sv);
  std::vector<int> head_tokens;
  if (heads == JsonHeads::always || !tree.head_children.empty())
    head_tokens = find_head_tokens(tree, find_head_children(tree, HeadRules::penn()));
  tree.walk(
      [&](int index) {
        const Tree::Node& node = tree.nodes[index];
        json.append(node.parent + 1 == index ? R"({"label":)"sv : R"(,{"label":)"sv);
        append_string(node.label, json);
        fmt::format_to(fmt::appender(json), FMT_COMPILE(R"(,"span":[{},{}])"), node.begin, node.end);
        if (!head_tokens.empty())
          fmt::format_to(fmt::appender(json), FMT_COMPILE(R"(,"head":{})"), head_tokens[index]);
        if (node.confidence != Tree::kNoConfidence)
          fmt::format_to(fmt::appender(json), FMT_COMPILE(R"(,"confidence":{:.3g})"), node.confidence);
        json.append(R"(,"children":[)"sv);
      },
      [&](int) { json.append("]}"sv); });
}

std::string derivation_member(const TreeDerivation& derivation) {
  if (derivation.fragments.empty()) return "";
  const auto write_node = [](const TreeDerivation::Node& node) {
    return fmt::format(R"({{"fragment":{},"subsymbol":{}}})", node.fragment, index_or_null(node.subsymbol));
  };
  return fmt::format(R"(,"derivation":{{"fragments":[{}],"nodes":[{}]}})",
                     join_written(derivation.fragments, ",", to_json_string),
                     join_written(derivation.nodes, ",", write_node));
}

std::string nested_situation(const Situation& situation) {
  std::string json;
  std::vector<int> open;
  for (int index = 0; index < size_of(situation.nodes); ++index) {
    const auto& [parent, features] = situation.nodes[index];
    for (; !open.empty() && open.back() != parent; open.pop_back()) json += "]}";
    json += fmt::format(R"({}{{"features":[{}],"children":[)", parent + 1 == index ? "" : ",",
                        join_written(features, ",", to_json_string));
    open.push_back(index);
  }
  for (; !open.empty(); open.pop_back()) json += "]}";
  return json;
}

std::string scene_members(const Scene& scene) {
  if (scene.situations.empty()) return "";
  return fmt::format(R"(,"situations":[{}],"meant":{},"covered":{})",
                     join_written(scene.situations, ",", nested_situation), index_or_null(scene.meant),
                     index_or_null(scene.covered));
}

std::string value_of(const FStructure::Pair& pair) {
  if (pair.kind == FStructure::Kind::unit) return fmt::format(R"({{"unit":{}}})", pair.target);
  const std::string text = to_json_string(pair.text);
  return pair.kind == FStructure::Kind::atom
             ? text
             : fmt::format(R"({{"form":{},"node":{}}})", text, index_or_null(pair.target));
}

std::string f_structure_object(const FStructure& structure) {
  if (structure.empty()) return "null";
  std::vector<std::vector<std::string>> units(structure.units), members(structure.units);
  for (const FStructure::Pair& pair : structure.pairs) {
    if (pair.attribute == FStructure::kMember) members[pair.unit].push_back(value_of(pair));
    if (pair.attribute != FStructure::kMember)
      units[pair.unit].push_back(to_json_string(pair.attribute) + ":" + value_of(pair));
  }
  for (int unit = 0; unit < structure.units; ++unit) {
    if (!members[unit].empty())
      units[unit].push_back(fmt::format(R"("{}":[{}])", FStructure::kMember, fmt::join(members[unit], ",")));
  }
  const auto write_unit = [](const std::vector<std::string>& pairs) {
    return fmt::format("{{{}}}", fmt::join(pairs, ","));
  };
  return fmt::format(R"({{"units":[{}],"phi":[{}]}})", join_written(units, ",", write_unit),
                     fmt::join(structure.phi, ","));
}

// All that a sentence has, as the members of an object, without its braces.
std::string to_json_members(const Sentence& sentence, JsonHeads heads) {
  constexpr size_t kBytesPerNode = 128;
  fmt::memory_buffer json;
  json.reserve(kBytesPerNode * sentence.tree.nodes.size());
  json.append(R"("offsets":"utf8-bytes","tokens":[)"sv);
  append_tokens(sentence, json);
  json.append(R"(],"tree":)"sv);
  append_nodes(sentence, heads, json);
  json.append(derivation_member(sentence.derivation));
  if (!sentence.f_structure.empty())
    json.append(R"(,"fstructure":)" + f_structure_object(sentence.f_structure));
  json.append(scene_members(sentence.scene));
  return fmt::to_string(json);
}

// Whether the words stand as those of a tree in brackets do.
bool has_single_spaces(gsl::span<const Word> words) {
  int begin = 0;
  for (const Word& word : words) {
    if (word.begin != begin) return false;
    begin = word.end + 1;
  }
  return true;
}

}  // namespace

std::string to_json_string(const std::string& text) {
  fmt::memory_buffer json;
  append_string(text, json);
  return fmt::to_string(json);
}

std::string to_json(const Sentence& sentence) {
  return '{' + to_json_members(sentence, JsonHeads::always) + '}';
}

std::string analysis_to_json(const Parse& parse, const Analysis& analysis) {
  const std::string place = parse.start ? fmt::format(R"("text":{},"start":{},)",
                                                      to_json_string(analysis.sentence.text), *parse.start)
                                        : "";
  return fmt::format(R"({{{}{},"fallback":"{}","score":{},"log_probability":{}}})", place,
                     to_json_members(analysis.sentence, JsonHeads::always),
                     kFallbackNames[static_cast<size_t>(parse.fallback)], finite_or_null(analysis.score),
                     finite_or_null(parse.log_probability));
}

std::string f_structure_to_json(const Sentence& sentence) { return f_structure_object(sentence.f_structure); }

std::string to_exact_line(const Sentence& sentence) {
  if (fits_brackets(sentence) && has_single_spaces(sentence.words) && !sentence.supplement)
    return to_brackets(sentence);
  const bool has_rows = sentence.supplement && !sentence.words.empty();
  return fmt::format("{{{}{}}}", to_json_members(sentence, JsonHeads::own),
                     has_rows ? R"(,"conllu":)" + to_json_string(to_conllu(sentence)) : "");
}

}  // namespace graft::core
