trees <- graft_parse(model, c("Owls hunt.", "Mice hide."))
brackets <- as.character(trees)

expect_trees <- function(actual, indices) {
  expect_s3_class(actual, "graft_trees")
  expect_identical(as.character(actual), brackets[as.integer(indices)])
}

test_that("trees stay trees", {
  expect_trees(rep(trees, each = 2), c(1, 1, 2, 2))
  expect_trees(rep_len(trees, 3), c(1, 2, 1))
  expect_trees(unique(c(trees, rev(trees))), 1:2)
  expect_trees(c(trees[[2]], NULL, NA, trees), c(2, NA, 1, 2))
  expect_trees(append(trees, trees[2], 0), c(2, 1, 2))
  expect_trees(sort(trees), 2:1)
  expect_trees(split(trees, 1:2)[[2]], 2)
  expect_error(c(trees, "(S (N owl))"), class = "graft_invalid_argument")
})

test_that("trees can be assigned", {
  expect_trees(replace(trees, 1, trees[[2]]), c(2, 2))
  expect_trees(replace(trees, 4, trees[1]), c(1, 2, NA, 1))
  expect_trees(`is.na<-`(trees, 1), c(NA, 2))
  expect_trees(`[[<-`(trees, 1, trees[2]), c(2, 2))
  expect_trees(`length<-`(trees, 3), c(1, 2, NA))
  expect_error(trees[1] <- "owl", class = "graft_invalid_argument")
  trees[[1]]$note <- "mine"
  trees[2] <- NULL
  expect_trees(trees, 1)
  expect_identical(trees[[1]]$note, "mine")
})

test_that("trees compare by their brackets", {
  again <- graft_read(text = brackets)
  expect_identical(trees == again[[2]], c(FALSE, TRUE))
  expect_identical(duplicated(c(trees, again[1])), c(FALSE, FALSE, TRUE))
  expect_identical(anyDuplicated(c(trees, again)), 3L)
  expect_identical(as.integer(factor(trees[c(1, 2, 1)])), c(2L, 1L, 2L))
  expect_error(trees + 1, class = "graft_invalid_argument")
})

test_that("trees can be a column", {
  frame <- data.frame(id = 1:2, tree = trees)
  expect_named(frame, c("id", "tree"))
  expect_named(data.frame(id = 1:2, trees), c("id", "trees"))
  expect_trees(rbind(frame, frame[2, ])$tree, c(1, 2, 2))
  expect_trees(merge(frame, data.frame(id = 2:3), all.y = TRUE)$tree, c(2, NA))
  expect_trees(cbind(frame[2, ], first = trees[[1]])$first, 1)
  expect_output(print(frame), owls_hunt, fixed = TRUE)
  expect_identical(data.frame(file = "a", trees)[-1], as.data.frame(trees))
  skip_if_not_installed("vctrs")
  expect_trees(vctrs::vec_slice(vctrs::vec_rbind(frame, frame), c(4, NA))$tree, c(2, NA))
})
