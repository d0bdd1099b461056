#include "formats/tiger/tiger_reader.h"

#include <algorithm>
#include <map>

#include "base/error.h"
#include "base/strings.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

// The walker, unlike a search by path, needs no recursion.
struct GraphFinder : pugi::xml_tree_walker {
  bool for_each(pugi::xml_node& node) override {
    if (std::string_view(node.name()) == "graph") graphs.push_back(node);
    if (std::string_view(node.name()) == "s" && node.child("graph").empty())
      graphs.push_back(node);  // it has no words
    if (std::string_view(node.name()) == "subcorpus" && !node.attribute("external").empty()) external = node;
    return true;
  }

  std::vector<pugi::xml_node> graphs;
  pugi::xml_node external;
};

std::string attribute(pugi::xml_node node, const char* name) {
  return std::string(trim(node.attribute(name).value()));
}

}  // namespace

TigerReader::TigerReader(std::string_view text, const std::string& name, const ReadSettings& settings)
    : GraphReader(text, name, settings) {
  const auto line_at = [&](ptrdiff_t offset) { return 1 + std::ranges::count(text.substr(0, offset), '\n'); };
  const pugi::xml_parse_result result =
      document_.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!result)
    fail(Fault::data, "{}:{}: the XML is malformed: {}", name, line_at(result.offset), result.description());
  GraphFinder finder;
  document_.traverse(finder);
  if (!finder.external.empty()) {
    fail(Fault::data, "{}:{}: the subcorpus '{}' is in a file of its own; give that file instead", name,
         line_at(finder.external.offset_debug()), excerpt(attribute(finder.external, "external")));
  }
  graphs_ = std::move(finder.graphs);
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
    if (find_invalid_utf8(node.label) || find_invalid_utf8(node.word))
      reject(element.offset_debug(), "a character reference is not Unicode");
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
      if (find_invalid_utf8(child.function))
        reject(edge.offset_debug(), "a character reference is not Unicode");
      child.is_head = is_head_function(child.function);
    }
    ++parent;
  }
  return to_sentence(std::move(graph));
}

bool TigerReader::detect(std::string_view text) {
  return first_content_line(text).starts_with('<') && text.find("<terminals") != std::string_view::npos;
}

}  // namespace graft::core
