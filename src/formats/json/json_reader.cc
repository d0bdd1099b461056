#include "formats/json/json_reader.h"

#include <climits>
#include <map>

#include "base/strings.h"
#include "formats/common/head_cycle.h"
#include "formats/conllu/conllu_reader.h"
#include "formats/json/json_keys.h"
#include "segment/tokeniser.h"
#include "syntax/phrases.h"

namespace graft::core {
namespace {

// Calls `enter(object, parent)` in preorder, and `leave()` after each object's children.
template <class Enter, class Leave>
void walk_objects(const JsonField& root, Enter&& enter, Leave&& leave) {
  int count = 0;
  for (std::vector<std::pair<std::optional<JsonField>, int>> agenda{{root, -1}}; !agenda.empty();) {
    const auto [object, parent] = agenda.back();
    agenda.pop_back();
    if (!object) {
      leave();
      continue;
    }
    enter(*object, parent);
    agenda.emplace_back(std::nullopt, 0);
    const std::vector<JsonField> children = (*object)["children"].items();
    for (auto child = children.rbegin(); child != children.rend(); ++child)
      agenda.emplace_back(*child, count);
    ++count;
  }
}

Scene read_scene(const JsonField& line) {
  Scene scene;
  for (const JsonField& root : line["situations"].items()) {
    Situation& situation = scene.situations.emplace_back();
    const auto enter = [&](const JsonField& object, int parent) {
      root.require(size_of(situation.nodes) < Situation::kMostNodes, "at most 64 nodes in each");
      situation.nodes.push_back({parent});
      for (const JsonField& feature : object["features"].items())
        situation.nodes.back().features.push_back(feature.text());
      object["features"].require(!situation.nodes.back().features.empty(), "a feature");
    };
    walk_objects(root, enter, [] {});
  }
  scene.meant = line["meant"].index_or_none(size_of(scene.situations));
  scene.covered = line["covered"].index_or_none(Situation::kMostNodes + 1);
  return scene;
}

ParseInput read_words(const JsonField& line,
                      const std::function<std::vector<Word>(std::string_view)>& tokenise) {
  ParseInput input{{.scene = read_scene(line)}};
  Sentence& sentence = input.sentence;
  for (const JsonField& token : line["tokens"].items()) {
    const bool is_object = token.is(JsonField::Kind::object);
    const JsonField form = is_object ? token["text"] : token;
    const auto require = [&](bool holds, std::string_view what) {
      if (!holds)
        fail(Fault::data, "in the JSON, the token at index {} must have {}", input.tags.size(), what);
    };
    require(form.has_content(), "text that is not blank and has no NUL");
    const bool has_tag = is_object && !token["tag"].is_empty();
    require(!has_tag || token["tag"].has_content(), "a 'tag' that is text, is not blank and has no NUL");
    append_word(sentence.words, form.text());
    input.tags.push_back(has_tag ? token["tag"].text() : "");
  }
  if (line["tokens"].is_empty() && !line["text"].is_empty()) sentence.words = tokenise(line["text"].text());
  line["tokens"].require(
      !line["tokens"].is_empty() || !line["text"].is_empty() || !sentence.scene.situations.empty(),
      "a list, or else 'text' a sentence");
  return input;
}

// Gives the words the offsets that their tokens have, and so their spacing, if those are in bytes and fit.
void read_offsets(const JsonField& line, std::vector<Word>& words) {
  // A sentence's text is rebuilt with spaces in the gaps, so a short line must not claim vast ones.
  constexpr int kWidestGap = 1024;
  if (line["offsets"].raw_text() != "utf8-bytes") return;
  std::vector<int> begins;
  int end = 0;
  for (const JsonField& token : line["tokens"].items()) {
    if (token.is_text() || !token["begin"].is_index(INT_MAX) || !token["end"].is_index(INT_MAX)) return;
    const int begin = token["begin"].index(INT_MAX);
    if (begin < end || begin - end > kWidestGap) return;
    end = token["end"].index(INT_MAX);
    if (end - begin != size_of(words[begins.size()].form)) return;
    begins.push_back(begin);
  }
  for (size_t word = 0; word < begins.size(); ++word) {
    words[word].begin = begins[word];
    words[word].end = begins[word] + size_of(words[word].form);
  }
}

// Gives the sentence the comments and the other columns of the CoNLL-U that it came from.
void read_conllu_member(const JsonField& source, Sentence& sentence) {
  Sentence rows = read_conllu_rows(source.text());
  source.require(std::ranges::equal(rows.words, sentence.words, {}, &Word::form, &Word::form),
                 "a row for each token");
  attach_conllu_rows(std::move(rows), sentence);
}

Sentence read_nodes(const JsonField& root, const std::vector<Word>& tokens, int max_depth) {
  SentenceBuilder builder;
  int words = 0;
  std::vector<bool> are_phrases;
  std::vector<int> head_tokens;
  const auto enter = [&](const JsonField& object, int parent) {
    const bool is_phrase = !object["children"].items().empty();
    const JsonField confidence = object["confidence"];
    const double given = confidence.number().value_or(-1);
    confidence.require(confidence.is_empty() || (given >= 0 && given <= 1), "a number from 0 to 1");
    root.require(parent >= 0 || (is_phrase && object["label"].text() == kRootLabel),
                 "a phrase ROOT at its top");
    root.require(is_phrase || words < size_of(tokens), "one leaf for each token");
    root.require(size_of(are_phrases) <= max_depth + 1, "no deeper nesting than the option max-depth allows");
    const float probability = confidence.is_empty() ? Tree::kNoConfidence : static_cast<float>(given);
    is_phrase ? builder.open(object["label"].text(), probability)
              : builder.add_word(object["label"].text(), tokens[words++], probability);
    are_phrases.push_back(is_phrase);
    head_tokens.push_back(object["head"].index_or_none(size_of(tokens)));
  };
  walk_objects(root, enter, [&] {
    if (are_phrases.back()) builder.close();
    are_phrases.pop_back();
  });
  root.require(words == size_of(tokens), "one leaf for each token");
  Sentence sentence = std::move(builder).finish();
  if (head_tokens[0] < 0) return sentence;
  Tree& tree = sentence.tree;
  tree.head_children.assign(tree.size(), -1);
  for (int node = 1; node < tree.size(); ++node) {
    const Tree::Node& own = tree.nodes[node];
    if (own.begin <= head_tokens[own.parent] || tree.head_children[own.parent] < 0)
      tree.head_children[own.parent] = node;
  }
  return sentence;
}

DependencyTree read_dependencies(const JsonField& list) {
  const std::vector<JsonField> tokens = list.items();
  if (tokens.empty() || tokens[0].is_text() || tokens[0]["relation"].is_empty()) return {};
  std::vector<Dependency> arcs;
  arcs.reserve(tokens.size());
  for (const JsonField& token : tokens)
    arcs.push_back({token["head"].index_or_none(size_of(tokens)), token["relation"].text()});
  if (const int token = find_head_cycle(arcs); token != kNone)
    fail(Fault::data, "in the JSON, the heads make a cycle through the token at index {}", token);
  return {std::move(arcs)};
}

FStructure read_f_structure(const JsonField& source, int nodes) {
  const std::vector<JsonField> units = source["units"].items();
  FStructure result{size_of(units)};
  for (const JsonField& unit : source["phi"].items()) result.phi.push_back(unit.index(result.units));
  source["phi"].require(size_of(result.phi) == nodes, "a unit for each node");
  for (int unit = 0; unit < result.units; ++unit) {
    units[unit].require(units[unit].is(JsonField::Kind::object), "objects");
    std::map<std::string, JsonField> members;
    for (const JsonField& member : units[unit].parts())
      members.insert_or_assign(std::string(member.name()), member);
    for (const auto& [attribute, field] : members) {
      for (const JsonField& value : attribute == FStructure::kMember ? field.items() : std::vector{field}) {
        if (value.is_text()) {
          result.pairs.push_back({unit, attribute, FStructure::Kind::atom, value.text()});
        } else if (value["form"].is_empty()) {
          result.pairs.push_back(
              {unit, attribute, FStructure::Kind::unit, "", value["unit"].index(result.units)});
        } else {
          result.pairs.push_back({unit, attribute, FStructure::Kind::form, value["form"].text(),
                                  value["node"].index_or_none(nodes)});
        }
      }
    }
  }
  result.normalise();
  return result;
}

TreeDerivation read_derivation(const JsonField& source, int nodes) {
  TreeDerivation derivation;
  for (const JsonField& fragment : source["fragments"].items())
    derivation.fragments.push_back(fragment.text());
  for (const JsonField& node : source["nodes"].items())
    derivation.nodes.push_back(
        {node["fragment"].index(size_of(derivation.fragments)), node["subsymbol"].index_or_none(INT_MAX)});
  source["nodes"].require(size_of(derivation.nodes) == nodes, "an item for each node");
  return derivation;
}

}  // namespace

ParseInput read_json_input(std::string_view line,
                           const std::function<std::vector<Word>(std::string_view)>& tokenise) {
  if (is_blank(line)) return {};
  const JsonDocument document = JsonDocument::read(line);
  const JsonField whole(document);
  ParseInput input = read_words(whole, tokenise);
  for (const bool is_required : {true, false}) {
    for (const JsonField& item : whole[is_required ? "require" : "forbid"].items()) {
      const std::vector<JsonField> parts = item.parts();
      item.require(item.is(JsonField::Kind::list) && (parts.size() == 2 || parts.size() == 3),
                   "lists of a first token, an end and perhaps a label");
      const bool has_label =
          parts.size() == 3 && !parts[2].is_empty() && !(parts[2].is_text() && parts[2].raw_text().empty());
      input.constraints.push_back(
          {is_required, parts[0].index(INT_MAX), parts[1].index(INT_MAX), has_label ? parts[2].text() : ""});
    }
  }
  return input;
}

Sentence read_json_sentence(std::string_view line, int max_depth,
                            const std::function<void(const std::string&)>& warn) {
  const JsonDocument document = JsonDocument::read(line);
  const JsonField whole(document);
  for (const std::string& message : describe_unknown_keys(whole)) warn(message);
  ParseInput input = read_words(whole, tokenise_without_model);
  read_offsets(whole, input.sentence.words);
  Sentence sentence = whole["tree"].is_empty() ? unannotated_sentence(input.words(), input.tags)
                                               : read_nodes(whole["tree"], input.words(), max_depth);
  const int nodes = sentence.tree.size();
  sentence.scene = std::move(input.sentence.scene);
  sentence.dependencies = read_dependencies(whole["tokens"]);
  if (!whole["fstructure"].is_empty()) sentence.f_structure = read_f_structure(whole["fstructure"], nodes);
  if (!whole["derivation"].is_empty()) sentence.derivation = read_derivation(whole["derivation"], nodes);
  if (!whole["conllu"].is_empty()) read_conllu_member(whole["conllu"], sentence);
  return sentence;
}

bool JsonReader::detect(std::string_view text) {
  const std::string_view line = first_content_line(text);
  return line.starts_with('{') && trim(line.substr(1)).starts_with('"');
}

std::optional<Sentence> JsonReader::next() {
  while (!rest_.empty()) {
    const std::string_view line = take_line(rest_);
    start_tree(position_of(line));
    try {
      if (!is_blank(line))
        return read_json_sentence(line, max_depth_, [&](const std::string& message) { note(message); });
    } catch (const Error& error) {
      reject_tree(error.what());
    }
  }
  return std::nullopt;
}

}  // namespace graft::core
