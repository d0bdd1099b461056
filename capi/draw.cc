#include "boundary.h"
#include "draw/paint.h"
#include "handles.h"

using namespace graft::capi;
using namespace graft::core;

namespace {

std::string draw(gsl::span<const Tree> trees, const char* format, const Options& options,
                 const Monitor& monitor) {
  const std::string_view chosen = checked_format(format, {"text", "svg", "html", "latex"});
  const double doubt = options.real("low-confidence");
  std::string text;
  std::vector<Picture> pictures;
  for (const Tree& tree : trees) {
    monitor.check_cancelled();
    if (chosen == "svg" || chosen == "html") {
      pictures.push_back(lay_out(tree, doubt));
      continue;
    }
    if (&tree != trees.data()) text += '\n';
    text += chosen == "latex" ? write_forest(tree, doubt)
                              : paint_text(lay_out(tree, doubt), options.text("colour") == "always");
  }
  if (chosen == "svg") return paint_svg(pictures);
  return chosen == "html" ? paint_html(trees, pictures) : text;
}

}  // namespace

graft_status graft_tree_draw(const graft_tree* tree, const char* format, const graft_options* options,
                             graft_buffer** text, graft_error** error) {
  return create(text, "text", error, [&] {
    return draw({&tree_of(tree), 1}, format, options_of(options), {});
  });
}

graft_status graft_corpus_draw(const graft_corpus* corpus, const char* format, const graft_options* options,
                               const graft_monitor* monitor, graft_buffer** text, graft_error** error) {
  return create(text, "text", error, [&] {
    return draw(required(corpus, "corpus")->corpus.trees(), format, options_of(options), monitor_of(monitor));
  });
}
