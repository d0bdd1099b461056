#include <fmt/core.h>

#include <array>

#include "draw/paint.h"

namespace graft::core {
namespace {

class Canvas {
 public:
  enum Stroke : unsigned { kUp = 1, kDown = 2, kLeft = 4, kRight = 8, kArrow = 16 };

  explicit Canvas(const Picture& picture)
      : columns_(picture.columns + 1), cells_(size_t{1} * picture.rows * columns_) {}

  void mark(int row, int column, unsigned strokes, int colour) {
    at(row, column).strokes |= strokes;
    at(row, column).colour = colour;
  }
  void across(int row, int from, int to, int colour) {
    for (int column = std::min(from, to); column < std::max(from, to); ++column) {
      mark(row, column, kRight, colour);
      mark(row, column + 1, kLeft, colour);
    }
  }
  void down(int from, int to, int column, int colour) {
    mark(from, column, kDown, colour);
    for (int row = from + 1; row <= to; ++row) mark(row, column, kUp | kDown, colour);
  }
  void write(const Picture::Label& label) { at(label.row, label.column).label = &label; }

  std::string finish(bool uses_colour) const {
    constexpr auto kStrokes = std::to_array<std::string_view>(
        {" ", "│", "│", "│", "─", "┘", "┐", "┤", "─", "└", "┌", "├", "─", "┴", "┬", "┼"});
    constexpr auto kCodes = std::to_array({"34", "32", "35", "36", "33", "31"});
    static_assert(kCodes.size() == Picture::kColours);
    std::string text;
    for (size_t first = 0; first < cells_.size(); first += columns_) {
      for (int column = 0; column < columns_;) {
        const Cell& cell = cells_[first + column];
        const std::string_view stroke = cell.strokes >= kArrow ? "▼" : kStrokes[cell.strokes];
        const std::string_view glyphs = cell.label != nullptr ? cell.label->text : stroke;
        const int colour = cell.label != nullptr ? cell.label->colour : cell.colour;
        const bool is_doubtful = cell.label != nullptr && cell.label->is_doubtful;
        if (uses_colour && (colour != Picture::kNoColour || is_doubtful)) {
          text += fmt::format("\x1B[{}{}m{}\x1B[0m", colour == Picture::kNoColour ? "39" : kCodes[colour],
                              is_doubtful ? ";7" : "", glyphs);
        } else {
          text += glyphs;
        }
        const int cells = cell.label != nullptr ? cells_of(glyphs) : 1;
        if (cells == 0) text += ' ';
        column += std::max(cells, 1);
      }
      text.erase(text.find_last_not_of(' ') + 1) += '\n';
    }
    return text;
  }

 private:
  struct Cell {
    const Picture::Label* label = nullptr;
    unsigned strokes = 0;
    int colour = Picture::kNoColour;
  };

  Cell& at(int row, int column) { return cells_[size_t{1} * row * columns_ + column]; }

  int columns_;
  std::vector<Cell> cells_;
};

}  // namespace

std::string paint_text(const Picture& picture, bool uses_colour) {
  Canvas canvas(picture);
  for (const auto& [top_row, top_column, bottom_row, bottom_column, colour] : picture.branches) {
    canvas.mark(top_row, top_column, Canvas::kUp, colour);
    canvas.across(top_row, top_column, bottom_column, colour);
    canvas.down(top_row, bottom_row, bottom_column, colour);
  }
  for (const auto& [row, foot_row, head, dependant] : picture.arcs) {
    canvas.across(row, head, dependant, Picture::kNoColour);
    for (const int column : {head, dependant}) canvas.down(row, foot_row, column, Picture::kNoColour);
    canvas.mark(foot_row, dependant, Canvas::kArrow, Picture::kNoColour);
  }
  for (const Picture::Label& label : picture.labels) canvas.write(label);
  return canvas.finish(uses_colour);
}

}  // namespace graft::core
