plot.graft_tree <- function(x, main = NULL, cex = 1, ...) {
  if (length(x$label) == 0) fail("invalid_argument", "an empty or missing tree cannot be drawn")
  picture <- read_svg(unclass(graft_draw(x, "svg")))
  before <- graphics::par(mar = c(0.5, 0.5, if (is.null(main)) 0.5 else 3, 0.5))
  on.exit(graphics::par(before))
  graphics::plot.new()

  # The picture shrinks to fit, and its text with it, but never grows past the size that `cex` gives the text.
  region <- graphics::par("pin")
  font_inches <- graphics::par("ps") * graphics::par("cex") / 72
  pixel_inches <- min(region / abs(c(diff(picture$xlim), diff(picture$ylim))), cex * font_inches / picture$font_size)
  half <- region / pixel_inches / 2
  graphics::plot.window(mean(picture$xlim) + c(-1, 1) * half[1], mean(picture$ylim) + c(1, -1) * half[2],
                        xaxs = "i", yaxs = "i")

  marks <- picture$marks
  graphics::rect(marks$x, marks$y, marks$x + marks$width, marks$y + marks$height, col = marks$colour, border = NA)
  for (path in picture$paths) {
    if (is.na(path$fill)) {
      graphics::lines(path$points, col = path$stroke, lwd = 96 * pixel_inches)
    } else {
      graphics::polygon(path$points, col = path$fill, border = NA)
    }
  }
  labels <- picture$labels
  style <- list(cex = picture$font_size * pixel_inches / font_inches, col = labels$colour, font = labels$font,
                family = "mono", adj = c(0.5, 0))
  do.call(graphics::text, c(list(labels$x, labels$y, labels$text), utils::modifyList(style, list(...))))
  graphics::title(main)
  invisible(x)
}

plot.graft_trees <- function(x, ...) {
  for (tree in unclass(x)) plot(tree, ...)
  invisible(x)
}
