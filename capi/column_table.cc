#include "column_table.h"

#include <cmath>

#include "relay.h"

namespace graft::capi::bulk {
namespace {

Owned<graft_buffer, graft_buffer_free> written(const TreeSource& source, const char* format) {
  return Owned<graft_buffer, graft_buffer_free>(
      call_for<graft_buffer*>(graft_tree_write, source.tree, format));
}

void add_written(const TreeSource& source, const char* format, Column& column) {
  column.add_text(call_for_text(graft_buffer_data, written(source, format).get()));
}

// A new column needs a row here, and one in the list in graft.h.
constexpr ColumnDefinition kColumns[] = {
    {"sentence.status", GRAFT_COLUMN_INTEGER,
     [](SentenceSource& source, Column& column) {
       column.add_integer(source.error == nullptr ? GRAFT_OK : graft_error_status(source.error));
     }},
    {"sentence.message", GRAFT_COLUMN_TEXT,
     [](SentenceSource& source, Column& column) {
       column.add_text(source.error == nullptr ? "" : graft_error_message(source.error));
     }},
    {"sentence.tree_count", GRAFT_COLUMN_INTEGER,
     [](SentenceSource& source, Column& column) { column.add_integer(source.tree_count); }},

    {"tree.text", GRAFT_COLUMN_TEXT,
     [](TreeSource& source, Column& column) { column.add_text(source.text()); }},
    {"tree.ptb", GRAFT_COLUMN_TEXT,
     [](TreeSource& source, Column& column) { add_written(source, "ptb", column); }},
    {"tree.exact", GRAFT_COLUMN_TEXT,
     [](TreeSource& source, Column& column) { add_written(source, "exact", column); }},
    {"tree.fstructure", GRAFT_COLUMN_TEXT,
     [](TreeSource& source, Column& column) {
       const auto buffer = written(source, "fstructure");
       const std::string_view json = call_for_text(graft_buffer_data, buffer.get());
       column.add_text(json == "null" ? "" : json);
     }},
    {"tree.score", GRAFT_COLUMN_REAL,
     [](TreeSource& source, Column& column) {
       column.add_real(
           source.parse == nullptr ? NAN : call_for<double>(graft_parse_score, source.parse, source.rank));
     }},
    {"tree.log_probability", GRAFT_COLUMN_REAL,
     [](TreeSource& source, Column& column) {
       column.add_real(source.parse == nullptr ? NAN
                                               : call_for<double>(graft_parse_log_probability, source.parse));
     }},
    {"tree.fallback", GRAFT_COLUMN_INTEGER,
     [](TreeSource& source, Column& column) {
       column.add_integer(source.parse == nullptr
                              ? GRAFT_FALLBACK_NONE
                              : call_for<graft_fallback>(graft_parse_fallback, source.parse));
     }},
    {"tree.situation", GRAFT_COLUMN_INTEGER,
     [](TreeSource& source, Column& column) {
       column.add_integer(call_for<size_t>(graft_tree_situation, source.tree));
     }},
    {"tree.token_count", GRAFT_COLUMN_INTEGER,
     [](TreeSource& source, Column& column) { column.add_integer(source.token_count); }},
    {"tree.node_count", GRAFT_COLUMN_INTEGER,
     [](TreeSource& source, Column& column) { column.add_integer(source.node_count); }},
    {"tree.fragment_count", GRAFT_COLUMN_INTEGER,
     [](TreeSource& source, Column& column) { column.add_integer(source.fragment_count); }},

    {"token.text", GRAFT_COLUMN_TEXT,
     [](TreeSource& source, Column& column) {
       for (size_t token = 0; token < source.token_count; ++token)
         column.add_text(call_for_text(graft_tree_token_text, source.tree, token));
     }},
    {"token.tag", GRAFT_COLUMN_TEXT,
     [](TreeSource& source, Column& column) {
       for (const std::string_view tag : source.tags()) column.add_text(tag);
     }},
    {"token.begin", GRAFT_COLUMN_INTEGER,
     [](TreeSource& source, Column& column) {
       for (const Range& offsets : source.offsets()) column.add_integer(offsets.begin);
     }},
    {"token.end", GRAFT_COLUMN_INTEGER,
     [](TreeSource& source, Column& column) {
       for (const Range& offsets : source.offsets()) column.add_integer(offsets.end);
     }},
    {"token.head", GRAFT_COLUMN_INTEGER,
     [](TreeSource& source, Column& column) {
       for (const size_t head : source.dependencies().heads) column.add_integer(head);
     }},
    {"token.relation", GRAFT_COLUMN_TEXT,
     [](TreeSource& source, Column& column) {
       for (const char* relation : source.dependencies().relations) column.add_text(relation);
     }},

    {"node.label", GRAFT_COLUMN_TEXT,
     [](TreeSource& source, Column& column) {
       for (size_t node = 0; node < source.node_count; ++node)
         column.add_text(call_for_text(graft_tree_node_label, source.tree, node));
     }},
    {"node.parent", GRAFT_COLUMN_INTEGER,
     [](TreeSource& source, Column& column) {
       for (size_t node = 0; node < source.node_count; ++node)
         column.add_integer(call_for<size_t>(graft_tree_node_parent, source.tree, node));
     }},
    {"node.first_token", GRAFT_COLUMN_INTEGER,
     [](TreeSource& source, Column& column) {
       for (size_t node = 0; node < source.node_count; ++node) column.add_integer(source.span(node).begin);
     }},
    {"node.end_token", GRAFT_COLUMN_INTEGER,
     [](TreeSource& source, Column& column) {
       for (size_t node = 0; node < source.node_count; ++node) column.add_integer(source.span(node).end);
     }},
    {"node.begin", GRAFT_COLUMN_INTEGER,
     [](TreeSource& source, Column& column) {
       for (size_t node = 0; node < source.node_count; ++node)
         column.add_integer(source.offsets().at(source.span(node).begin).begin);
     }},
    {"node.end", GRAFT_COLUMN_INTEGER,
     [](TreeSource& source, Column& column) {
       for (size_t node = 0; node < source.node_count; ++node)
         column.add_integer(source.offsets().at(source.span(node).end - 1).end);
     }},
    {"node.confidence", GRAFT_COLUMN_REAL,
     [](TreeSource& source, Column& column) {
       for (size_t node = 0; node < source.node_count; ++node)
         column.add_real(call_for<double>(graft_tree_node_confidence, source.tree, node));
     }},
    {"node.head_child", GRAFT_COLUMN_INTEGER,
     [](TreeSource& source, Column& column) {
       for (const size_t child : source.heads().children) column.add_integer(child);
     }},
    {"node.head_token", GRAFT_COLUMN_INTEGER,
     [](TreeSource& source, Column& column) {
       for (const size_t token : source.heads().tokens) column.add_integer(token);
     }},
    {"node.fragment", GRAFT_COLUMN_INTEGER,
     [](TreeSource& source, Column& column) {
       for (size_t node = 0; node < source.node_count; ++node)
         column.add_integer(source.derivation(node).fragment);
     }},
    {"node.subsymbol", GRAFT_COLUMN_INTEGER,
     [](TreeSource& source, Column& column) {
       for (size_t node = 0; node < source.node_count; ++node)
         column.add_integer(source.derivation(node).subsymbol);
     }},

    {"fragment.text", GRAFT_COLUMN_TEXT,
     [](TreeSource& source, Column& column) {
       for (size_t fragment = 0; fragment < source.fragment_count; ++fragment)
         column.add_text(call_for_text(graft_parse_fragment, source.parse, source.rank, fragment));
     }},

    {"passage.text", GRAFT_COLUMN_TEXT,
     [](PassageSource& source, Column& column) { column.add_text(source.text); }},
    {"passage.begin", GRAFT_COLUMN_INTEGER,
     [](PassageSource& source, Column& column) { column.add_integer(source.offsets.begin); }},
    {"passage.end", GRAFT_COLUMN_INTEGER,
     [](PassageSource& source, Column& column) { column.add_integer(source.offsets.end); }},
};

}  // namespace

const ColumnDefinition& find_column(std::string_view name) {
  for (const ColumnDefinition& definition : kColumns) {
    if (definition.name == name) return definition;
  }
  core::fail(core::Fault::argument, "Graft {} has no column '{:.60}'", graft_version(), printable(name));
}

}  // namespace graft::capi::bulk
