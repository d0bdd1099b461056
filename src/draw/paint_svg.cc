#include <fmt/core.h>

#include <array>

#include "base/strings.h"
#include "draw/paint.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

// A cell of a monospaced font of 15 pixels.
constexpr int kCellWidth = 9;
constexpr int kCellHeight = 18;
constexpr int kPageMargin = 9;

std::string as_markup(std::string_view text) {
  std::string escaped(text);
  for (const auto& [mark, name] :
       {std::pair("&", "&amp;"), std::pair("<", "&lt;"), std::pair(">", "&gt;"), std::pair("\"", "&quot;")})
    escaped = replace_all(std::move(escaped), mark, name);
  return escaped;
}

// The palette follows Okabe and Ito's, which colour-blind readers can tell apart, darkened to read on white.
const char* ink_of(int colour) {
  constexpr auto kInks = std::to_array({"#0072b2", "#008060", "#b0508c", "#2a8fbd", "#a86e00", "#c84f00"});
  static_assert(kInks.size() == Picture::kColours);
  return colour == Picture::kNoColour ? "#222" : kInks[colour];
}

int x_of(int column) { return column * kCellWidth + kCellWidth / 2; }

std::string label_element(const Picture::Label& label) {
  using enum Picture::Label::Kind;
  const int x = label.column * kCellWidth;
  const int y = label.row * kCellHeight;
  const int width = cells_of(label.text) * kCellWidth;
  const std::string glow =
      fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}" rx="3" fill="#ffe2a8"/>)", x - 2, y,
                  width + 4, kCellHeight);
  const std::string tip = label.confidence == Tree::kNoConfidence
                              ? ""
                              : fmt::format("<title>confidence {:.2f}</title>", label.confidence);
  const char* style = label.kind == word ? R"( class="word" font-style="italic")"
                                         : (label.kind == phrase ? R"( font-weight="bold")" : "");
  return fmt::format(R"({}<text x="{}" y="{}" textLength="{}" fill="{}" xml:space="preserve"{}>{}{}</text>)"
                     "\n",
                     label.is_doubtful ? glow : "", x, y + kCellHeight - 4, width, ink_of(label.colour),
                     style, as_markup(label.text), tip);
}

std::string arc_element(const Picture::Arc& arc) {
  constexpr int kRadius = 7;
  const int top = arc.row * kCellHeight + kCellHeight / 2;
  const int foot = (arc.foot_row + 1) * kCellHeight;
  const int from = x_of(arc.head_column);
  const int to = x_of(arc.dependant_column);
  const int turn = to > from ? kRadius : -kRadius;
  const std::string path =
      from == to ? fmt::format("M{} {}V{}", to, top, foot)
                 : fmt::format("M{} {}V{}q0 {} {} {}H{}q{} 0 {} {}V{}", from, foot, top + kRadius, -kRadius,
                               turn, -kRadius, to - turn, turn, turn, kRadius, foot);
  return fmt::format(R"(<path d="{}" fill="none" stroke="#222"/><path d="M{} {}l-4 -8h8z" fill="#222"/>)"
                     "\n",
                     path, to, foot + 1);
}

}  // namespace

std::string paint_svg(gsl::span<const Picture> pictures) {
  std::string body;
  int64_t height = kPageMargin;
  int width = 0;
  for (const Picture& picture : pictures) {
    body += fmt::format("<g transform=\"translate({} {})\">\n", kPageMargin, height);
    for (const auto& [top_row, top_column, bottom_row, bottom_column, colour] : picture.branches) {
      body += fmt::format(R"(<path d="M{} {}L{} {}V{}" fill="none" stroke="{}"/>)"
                          "\n",
                          x_of(top_column), top_row * kCellHeight, x_of(bottom_column),
                          (top_row + 1) * kCellHeight, (bottom_row + 1) * kCellHeight, ink_of(colour));
    }
    for (const Picture::Arc& arc : picture.arcs) body += arc_element(arc);
    for (const Picture::Label& label : picture.labels) body += label_element(label);
    body += "</g>\n";
    height += picture.rows * kCellHeight + kPageMargin;
    width = std::max(width, picture.columns * kCellWidth);
  }
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" font-family="monospace" font-size="15" style="white-space:pre">)"
      "\n"
      R"(<rect width="100%" height="100%" fill="#fff"/>)"
      "\n{2}</svg>\n",
      width + 2 * kPageMargin, height, body);
}

std::string start_html() {
  return R"(<!DOCTYPE html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Trees</title>
<style>
body { font: 16px/1.4 system-ui, sans-serif; margin: 2em; color: #222; background: #fff; }
li { margin-bottom: 2em; }
figure { margin: 0.5em 0; overflow-x: auto; }
</style>
<ol>
)";
}

std::string paint_html_item(const Sentence& sentence, const Picture& picture) {
  std::string text;
  for (const Word& token : sentence.words) text += (text.empty() ? "" : " ") + without_controls(token.form);
  return fmt::format("<li><p dir=\"auto\">{}</p><figure>{}</figure></li>\n", as_markup(text),
                     paint_svg({&picture, 1}));
}

std::string end_html() { return "</ol>\n"; }

}  // namespace graft::core
