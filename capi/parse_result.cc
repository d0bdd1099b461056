#include "boundary.h"
#include "handles.h"

using namespace graft::capi;
using namespace graft::core;

namespace {

const Analysis& ranked(const graft_parse* parse, size_t rank) {
  const std::vector<Analysis>& analyses = required(parse, "parse")->parse.analyses;
  return analyses[checked_index(rank, analyses.size(), "rank")];
}

}  // namespace

graft_status graft_parse_fallback(const graft_parse* parse, graft_fallback* fallback, graft_error** error) {
  static_assert(static_cast<int>(Fallback::f_structure) == GRAFT_FALLBACK_F_STRUCTURE);
  return give(fallback, "fallback", error,
              [&] { return static_cast<graft_fallback>(required(parse, "parse")->parse.fallback); });
}

graft_status graft_parse_limit(const graft_parse* parse, const char** message, graft_error** error) {
  return give(message, "message", error, [&] { return required(parse, "parse")->parse.limit.c_str(); });
}

graft_status graft_parse_count(const graft_parse* parse, size_t* count, graft_error** error) {
  return give(count, "count", error, [&] { return required(parse, "parse")->parse.analyses.size(); });
}

graft_status graft_parse_tree(const graft_parse* parse, size_t rank, const graft_tree** tree,
                              graft_error** error) {
  return give(tree, "tree", error, [&] { return handle_of(ranked(parse, rank).sentence); });
}

graft_status graft_parse_score(const graft_parse* parse, size_t rank, double* score, graft_error** error) {
  return give(score, "score", error, [&] { return ranked(parse, rank).score; });
}

graft_status graft_parse_log_probability(const graft_parse* parse, double* log_probability,
                                         graft_error** error) {
  return give(log_probability, "log_probability", error,
              [&] { return required(parse, "parse")->parse.log_probability; });
}

graft_status graft_parse_fragment_count(const graft_parse* parse, size_t rank, size_t* count,
                                        graft_error** error) {
  return give(count, "count", error,
              [&] { return ranked(parse, rank).sentence.derivation.fragments.size(); });
}

graft_status graft_parse_fragment(const graft_parse* parse, size_t rank, size_t fragment, const char** text,
                                  size_t* length, graft_error** error) {
  return guard(error, [&] {
    const std::vector<std::string>& fragments = ranked(parse, rank).sentence.derivation.fragments;
    give_text(fragments[checked_index(fragment, fragments.size(), "fragment")], text, "text", length);
  });
}

graft_status graft_parse_node_derivation(const graft_parse* parse, size_t rank, size_t node, size_t* fragment,
                                         size_t* subsymbol, graft_error** error) {
  static_assert(static_cast<size_t>(kNone) == GRAFT_NO_SUBSYMBOL);
  return guard(error, [&] {
    const std::vector<TreeDerivation::Node>& nodes = ranked(parse, rank).sentence.derivation.nodes;
    if (nodes.empty())
      fail(Fault::argument, "the tree has no derivation: it is flat, or the option 'derivation' was not set");
    const TreeDerivation::Node& found = nodes[checked_index(node, nodes.size(), "node")];
    set_if_wanted(fragment, static_cast<size_t>(found.fragment));
    set_if_wanted(subsymbol, static_cast<size_t>(found.subsymbol));
  });
}

graft_status graft_parse_write(const graft_parse* parse, const char* format, graft_buffer** text,
                               graft_error** error) {
  return graft_parse_write_numbered(parse, format, 0, text, error);
}

graft_status graft_parse_write_numbered(const graft_parse* parse, const char* format, size_t number,
                                        graft_buffer** text, graft_error** error) {
  return create(text, "text", error, [&] {
    if (number > PTRDIFF_MAX) fail(Fault::argument, "the number of a sentence cannot be {}", number);
    return write_parse(required(parse, "parse")->parse, tree_format(format), number);
  });
}

void graft_parse_free(graft_parse* parse) { delete parse; }
