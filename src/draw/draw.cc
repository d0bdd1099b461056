#include "draw/draw.h"

#include "draw/paint.h"

namespace graft::core {

void DrawOptions::bind(OptionBinder& option) {
  option.real("low-confidence", low_confidence, {0, 1}, "A node with a lower confidence is marked.");
  option.choice(
      "colour", colour, {{"auto", Colour::automatic}, {"always", Colour::always}, {"never", Colour::never}},
      "Whether text has a terminal's colours. With `auto`, only the command line gives them, to a terminal.");
}

std::string draw(gsl::span<const Sentence> sentences, std::string_view format, const DrawOptions& options,
                 const Monitor& monitor) {
  const double low_confidence = options.low_confidence;
  std::string text;
  std::vector<Picture> pictures;
  for (const Sentence& sentence : sentences) {
    monitor.check_cancelled();
    if (format == "svg" || format == "html") {
      pictures.push_back(lay_out(sentence, low_confidence));
      continue;
    }
    if (&sentence != sentences.data()) text += '\n';
    text += format == "latex" ? write_forest(sentence, low_confidence)
                              : paint_text(lay_out(sentence, low_confidence),
                                           options.colour == DrawOptions::Colour::always);
  }
  if (format == "svg") return paint_svg(pictures);
  return format == "html" ? paint_html(sentences, pictures) : text;
}

}  // namespace graft::core
