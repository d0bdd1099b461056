# Each token gets a column as wide as its widest label, and each phrase stands midway between its outer children.
tree_layout <- function(tree, words) {
  width_of <- function(text) graphics::strwidth(text, units = "inches") + graphics::strwidth("m", units = "inches")
  over_one <- tree$first_token == tree$last_token
  widths <- pmax(width_of(words), tapply(width_of(tree$label[over_one]), tree$first_token[over_one], max))
  columns <- (cumsum(widths) - widths / 2) / sum(widths)
  across <- columns[tree$first_token]
  height <- rep(1, length(across))
  for (node in rev(which(!is_tag(tree)))) {
    children <- which(tree$parent == node)
    across[node] <- mean(range(across[children]))
    height[node] <- max(height[children]) + 1
  }
  list(columns = columns, across = across, height = height, inches = sum(widths))
}

plot.graft_tree <- function(x, main = NULL, cex = 1, ...) {
  if (length(x$label) == 0) fail("invalid_argument", "an empty or missing tree cannot be drawn")
  before <- graphics::par(mar = c(0.5, 0.5, if (is.null(main)) 0.5 else 3, 0.5))
  on.exit(graphics::par(before))
  graphics::plot.new()
  words <- slices(x$text, x$start, x$stop)
  layout <- tree_layout(x, words)
  top <- max(layout$height)
  graphics::plot.window(c(0, 1), c(-0.5, top + 0.5), xaxs = "i", yaxs = "i")
  cex <- min(cex, graphics::par("pin")[1] / layout$inches, 0.4 / graphics::strheight("X"))
  gap <- graphics::strheight("X", cex = cex)

  graphics::segments(layout$across, layout$height + gap, layout$across[x$parent], layout$height[x$parent] - gap,
                     col = "grey45")
  graphics::segments(layout$columns, gap, layout$columns, 1 - gap, col = "grey45", lty = "dotted")
  graphics::text(layout$across, layout$height, x$label, cex = cex, ...)
  graphics::text(layout$columns, 0, words, cex = cex, font = 3)
  graphics::title(main)
  invisible(x)
}

plot.graft_trees <- function(x, ...) {
  for (tree in unclass(x)) plot(tree, ...)
  invisible(x)
}
