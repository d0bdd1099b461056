# Reads back the few shapes that the library's SVG has, so that a plot has the same layout. Units are its pixels.

svg_elements <- function(svg, pattern) regmatches(svg, gregexpr(pattern, svg, perl = TRUE))[[1]]

# NA for an element that lacks the attribute.
svg_attribute <- function(elements, name) {
  found <- regmatches(elements, regexec(paste0("^<[^>]*? ", name, '="([^"]*)"'), elements, perl = TRUE))
  vapply(found, `[`, "", 2)
}

svg_number <- function(elements, name) as.numeric(svg_attribute(elements, name))

svg_content <- function(elements) {
  text <- sub("^<[^>]*>([^<]*).*", "\\1", elements)
  marks <- c("&lt;" = "<", "&gt;" = ">", "&quot;" = '"', "&amp;" = "&")
  for (entity in names(marks)) text <- gsub(entity, marks[[entity]], text, fixed = TRUE)
  text
}

# The points along a path's `d`, as complex numbers.
path_points <- function(path) {
  points <- complex()
  for (step in svg_elements(path, "[A-Za-z][^A-Za-z]*")) {
    n <- as.numeric(svg_elements(step, "-?[0-9.]+"))
    to <- complex(real = n[c(TRUE, FALSE)], imaginary = n[c(FALSE, TRUE)])
    at <- points[length(points)]
    along <- seq(0.25, 1, 0.25)
    points <- c(points, switch(
      substr(step, 1, 1),
      M = , L = to, l = at + to, h = at + n, z = points[1],
      H = complex(real = n, imaginary = Im(at)),
      V = complex(real = Re(at), imaginary = n),
      q = at + 2 * along * (1 - along) * to[1] + along^2 * to[2],
      fail("internal_error", "the library drew a path that this package does not know: ", step)
    ))
  }
  points
}

# The shapes of a picture of one tree. A label's `x` is its middle, and its `y` is its baseline.
read_svg <- function(svg) {
  page <- svg_elements(svg, "<svg [^>]*>")
  origin <- as.numeric(svg_elements(svg_attribute(svg_elements(svg, "<g [^>]*>"), "transform"), "[0-9.]+"))
  texts <- svg_elements(svg, "<text .*?</text>")
  paths <- svg_elements(svg, "<path [^>]*>")
  marks <- svg_elements(svg, "<rect x=[^>]*>")
  list(
    xlim = c(0, svg_number(page, "width")) - origin[1], ylim = c(svg_number(page, "height"), 0) - origin[2],
    font_size = svg_number(page, "font-size"),
    labels = data.frame(
      text = svg_content(texts), x = svg_number(texts, "x") + svg_number(texts, "textLength") / 2,
      y = svg_number(texts, "y"), width = svg_number(texts, "textLength"), colour = svg_colour(texts, "fill"),
      font = 1 + svg_attribute(texts, "font-weight") %in% "bold" + 2 * svg_attribute(texts, "font-style") %in% "italic"
    ),
    paths = Map(list, points = lapply(svg_attribute(paths, "d"), path_points), stroke = svg_colour(paths, "stroke"),
                fill = svg_colour(paths, "fill")),
    marks = data.frame(x = svg_number(marks, "x"), y = svg_number(marks, "y"), width = svg_number(marks, "width"),
                       height = svg_number(marks, "height"), colour = svg_colour(marks, "fill"))
  )
}

# R knows no colours of three digits, and has NA for none.
svg_colour <- function(elements, name) {
  colours <- sub("^#(.)(.)(.)$", "#\\1\\1\\2\\2\\3\\3", svg_attribute(elements, name))
  replace(colours, colours %in% "none", NA)
}
