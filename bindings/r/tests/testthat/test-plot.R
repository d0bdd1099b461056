picture_of <- function(tree) graft:::read_svg(unclass(graft_draw(tree, "svg")))

test_that("no branch of a plot crosses a label", {
  tree <- graft_parse(model, paste0("The owls hunt", strrep(" mice in barns in", 4), " fields."))[[1]]
  picture <- picture_of(tree)
  expect_length(picture$paths, length(tree$label) - 1)
  along <- unlist(lapply(picture$paths, function(path) {
    outer(diff(path$points), 0:20 / 20) + path$points[-length(path$points)]
  }))
  labels <- picture$labels
  is_inside <- abs(outer(labels$x, Re(along), "-")) < labels$width / 2 &
    abs(outer(labels$y - 5, Im(along), "-")) < picture$font_size / 2
  expect_false(any(is_inside))
})

test_that("a dependency tree is plotted with an arrow to each word", {
  tree <- graft_read(text = c("1\t<&amp;>\t_\tNOUN\t_\t_\t2\tnsubj\t_\t_", "2\thunt\t_\tVERB\t_\t_\t0\troot\t_\t_"))[[1]]
  picture <- picture_of(tree)
  expect_setequal(picture$labels$text, c("nsubj", "<&amp;>", "NOUN", "root", "hunt", "VERB"))
  tips <- vapply(Filter(function(path) !is.na(path$fill), picture$paths), function(path) Re(path$points[1]), 0)
  expect_equal(tips, picture$labels$x[picture$labels$font == 3], tolerance = 0.1)
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  expect_silent(plot(tree, main = "Owls", col = "red", font = 1))
})
