#pragma once

#include <gsl/span>

#include "draw/picture.h"

namespace graft::core {

// Paints with box-drawing characters, and with `uses_colour` also a terminal's escape codes.
std::string paint_text(const Picture& picture, bool uses_colour);

// One SVG image, with the pictures under each other.
std::string paint_svg(gsl::span<const Picture> pictures);

// The parts of an HTML page that loads nothing and has no script.
std::string start_html();
std::string paint_html_item(const Sentence& sentence, const Picture& picture);
std::string end_html();

// A LaTeX `forest` environment, which needs that package and xcolor.
std::string write_forest(const Sentence& sentence, double low_confidence);

}  // namespace graft::core
