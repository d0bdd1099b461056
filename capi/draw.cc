#include "draw/draw.h"
#include "boundary.h"
#include "handles.h"

using namespace graft::capi;
using namespace graft::core;

namespace {

std::string draw_checked(gsl::span<const Sentence> sentences, const char* format, const Options& options,
                         const Monitor& monitor) {
  return draw(sentences, checked_format(format, {"text", "svg", "html", "latex"}),
              options.read<DrawOptions>(), monitor);
}

}  // namespace

graft_status graft_tree_draw(const graft_tree* tree, const char* format, const graft_options* options,
                             graft_buffer** text, graft_error** error) {
  return create(text, "text", error, [&] {
    return draw_checked({&sentence_of(tree), 1}, format, options_of(options), {});
  });
}

graft_status graft_corpus_draw(const graft_corpus* corpus, const char* format, const graft_options* options,
                               const graft_monitor* monitor, graft_buffer** text, graft_error** error) {
  return create(text, "text", error, [&] {
    return draw_checked(required(corpus, "corpus")->corpus.sentences(), format, options_of(options),
                        monitor_of(monitor));
  });
}
