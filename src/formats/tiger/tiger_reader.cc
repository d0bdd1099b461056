#include "formats/tiger/tiger_reader.h"

#include <algorithm>
#include <map>

#include "base/error.h"
#include "base/strings.h"

namespace graft::core {
namespace {

// The walker, unlike a search by path, needs no recursion.
struct GraphFinder : pugi::xml_tree_walker {
  bool for_each(pugi::xml_node& node) override {
    if (std::string_view(node.name()) == "graph") graphs.push_back(node);
    if (std::string_view(node.name()) == "s" && node.child("graph").empty())
      graphs.push_back(node);  // it has no words
    if (std::string_view(node.name()) == "subcorpus" && !node.attribute("external").empty()) external = node;
    const std::string_view parent = node.parent().name();
    if (node.type() == pugi::node_pcdata &&
        (parent == "corpus" || parent == "body" || parent == "subcorpus") &&
        !XmlEntities::find_reference(node.value()).empty())
      included = node;
    if (node.type() == pugi::node_doctype) doctype = node.value();
    return true;
  }

  std::vector<pugi::xml_node> graphs;
  pugi::xml_node external;
  pugi::xml_node included;  // text with an entity where sentences belong
  std::string_view doctype;
};

}  // namespace

TigerReader::TigerReader(std::string_view text, const std::string& name, const ReadSettings& settings)
    : GraphReader(text, name, settings) {
  const auto line_at = [&](ptrdiff_t offset) { return 1 + std::ranges::count(text.substr(0, offset), '\n'); };
  // The library would keep an entity as it is written, and end a value at a reference to NUL.
  constexpr unsigned kFlags = (pugi::parse_default | pugi::parse_doctype) & ~pugi::parse_escapes;
  const pugi::xml_parse_result result =
      document_.load_buffer(text.data(), text.size(), kFlags, pugi::encoding_utf8);
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!result)
    fail(Fault::data, "{}:{}: the XML is malformed: {}", name, line_at(result.offset), result.description());
  GraphFinder finder;
  document_.traverse(finder);
  if (!finder.external.empty()) {
    fail(Fault::data, "{}:{}: the subcorpus '{}' is in a file of its own; give that file instead", name,
         line_at(finder.external.offset_debug()), excerpt(finder.external.attribute("external").value()));
  }
  if (!finder.included.empty()) {
    const std::string_view among = finder.included.value();
    const std::string_view reference = XmlEntities::find_reference(among);
    fail(Fault::data,
         "{}:{}: the entity '{}' stands among the sentences; give the file that it names instead", name,
         line_at(finder.included.offset_debug() + (reference.data() - among.data())), excerpt(reference));
  }
  entities_ = XmlEntities(finder.doctype, text.size());
  graphs_ = std::move(finder.graphs);
}

std::string TigerReader::attribute(pugi::xml_node element, const char* name) {
  const std::string_view value = element.attribute(name).value();
  if (value.find('&') == std::string_view::npos) return std::string(trim(value));
  try {
    return std::string(trim(entities_.expand(value)));
  } catch (const Error& error) {
    reject(element.offset_debug(), error.what());
  }
}

std::optional<Sentence> TigerReader::next() {
  if (next_graph_ == graphs_.size()) return std::nullopt;
  const pugi::xml_node source = graphs_[next_graph_++];
  start_tree(source.offset_debug());
  SentenceGraph graph;
  std::map<std::string, int> indices;
  const auto add = [&](pugi::xml_node element, SentenceGraph::Node node) {
    const std::string id = attribute(element, "id");
    if (!indices.emplace(id, size_of(graph.nodes)).second)
      reject(element.offset_debug(), fmt::format("two nodes have the id '{}'", excerpt(id)));
    graph.nodes.push_back(std::move(node));
  };
  for (const pugi::xml_node word : source.child("terminals").children("t")) {
    add(word, {.label = attribute(word, "pos"), .word = attribute(word, "word")});
    if (graph.nodes.back().word.empty() || graph.nodes.back().label.empty())
      reject(word.offset_debug(), "a terminal needs the attributes 'word' and 'pos'");
  }
  int parent = size_of(graph.nodes);
  const auto phrases = source.child("nonterminals").children("nt");
  for (const pugi::xml_node phrase : phrases) add(phrase, {.label = attribute(phrase, "cat")});

  for (const pugi::xml_node phrase : phrases) {
    if (phrase.child("edge").empty())
      note(fmt::format("the phrase '{}' has no children, and is left out", excerpt(attribute(phrase, "id"))));
    for (const pugi::xml_node edge : phrase.children("edge")) {
      const std::string id = attribute(edge, "idref");
      const auto found = indices.find(id);
      if (found == indices.end())
        reject(edge.offset_debug(), fmt::format("no node of this sentence has the id '{}'", excerpt(id)));
      SentenceGraph::Node& child = graph.nodes[found->second];
      if (child.parent != kNone)
        reject(edge.offset_debug(), fmt::format("the node '{}' has two parents", excerpt(id)));
      child.parent = parent;
      child.function = attribute(edge, "label");
    }
    ++parent;
  }
  return to_sentence(std::move(graph));
}

bool TigerReader::detect(std::string_view text) {
  return first_content_line(text).starts_with('<') && text.find("<terminals") != std::string_view::npos;
}

}  // namespace graft::core
