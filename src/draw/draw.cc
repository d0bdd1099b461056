#include "draw/draw.h"

#include <utility>

#include "draw/paint.h"

namespace graft::core {

void DrawOptions::bind(OptionBinder& option) {
  option.real("low-confidence", low_confidence, {0, 1}, "A node with a lower confidence is marked.");
  option.choice(
      "colour", colour, {{"auto", Colour::automatic}, {"always", Colour::always}, {"never", Colour::never}},
      "Whether text has a terminal's colours. With `auto`, only the command line gives them, to a terminal.");
}

std::string Drawing::add(const Sentence& sentence) {
  const bool is_first = std::exchange(is_empty_, false);
  const std::string gap = is_first ? "" : "\n";
  if (format_ == "latex") return gap + write_forest(sentence, options_.low_confidence);
  Picture picture = lay_out(sentence, options_.low_confidence);
  if (format_ == "text") return gap + paint_text(picture, options_.colour == DrawOptions::Colour::always);
  if (format_ == "html") return (is_first ? start_html() : "") + paint_html_item(sentence, picture);
  pictures_.push_back(std::move(picture));
  return "";
}

std::string Drawing::finish() const {
  if (format_ == "svg") return paint_svg(pictures_);
  return format_ == "html" ? (is_empty_ ? start_html() : "") + end_html() : "";
}

std::string draw(gsl::span<const Sentence> sentences, std::string_view format, const DrawOptions& options,
                 const Monitor& monitor) {
  Drawing drawing(format, options);
  std::string text;
  for (const Sentence& sentence : sentences) {
    monitor.check_cancelled();
    text += drawing.add(sentence);
  }
  text += drawing.finish();
  return text;
}

}  // namespace graft::core
