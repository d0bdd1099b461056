# Trees as a vector. They compare as their brackets do.

# Takes trees, one tree, a list of trees, or NA for a missing one.
as_trees <- function(x) {
  if (inherits(x, "graft_trees")) return(x)
  if (inherits(x, "graft_tree")) return(new_trees(list(x)))
  new_trees(lapply(x, function(item) {
    if (inherits(item, "graft_tree")) return(item)
    if (is.null(item) || (is.atomic(item) && isTRUE(is.na(item)))) return(missing_tree())
    fail("invalid_argument", "trees can only be joined with trees")
  }))
}

`[.graft_trees` <- function(x, ...) as_trees(unclass(x)[...])

`[<-.graft_trees` <- function(x, ..., value) {
  trees <- unclass(x)
  trees[...] <- if (!is.null(value)) unclass(as_trees(value))
  fill_gaps(trees, length(x))
}

# Further indices, as in trees[[c(1, 2)]], reach inside a tree.
`[[<-.graft_trees` <- function(x, i, value) {
  if (length(i) == 1 && !is.null(value)) {
    value <- as_trees(value)
    if (length(value) != 1) fail("invalid_argument", "one place takes one tree, not ", length(value))
    value <- value[[1]]
  }
  trees <- unclass(x)
  trees[[i]] <- value
  fill_gaps(trees, length(x))
}

`length<-.graft_trees` <- function(x, value) x[seq_len(value)]

# A list that has grown past `before` items may have NULLs, which become missing trees.
fill_gaps <- function(trees, before) {
  if (length(trees) > before) trees[lengths(trees) == 0] <- list(missing_tree())
  new_trees(trees)
}

c.graft_trees <- function(...) {
  new_trees(unlist(lapply(list(...), function(part) unclass(as_trees(part))), recursive = FALSE))
}

c.graft_tree <- c.graft_trees

rep.graft_trees <- function(x, ...) x[rep(seq_along(x), ...)]

is.na.graft_trees <- function(x) is.na(as.character(x))

duplicated.graft_trees <- function(x, incomparables = FALSE, ...) duplicated(as.character(x), incomparables, ...)

anyDuplicated.graft_trees <- function(x, incomparables = FALSE, ...) anyDuplicated(as.character(x), incomparables, ...)

unique.graft_trees <- function(x, incomparables = FALSE, ...) unname(x[!duplicated(x, incomparables, ...)])

xtfrm.graft_trees <- function(x) xtfrm(as.character(x))

Ops.graft_trees <- function(e1, e2) {
  operator <- get(".Generic")
  if (!operator %in% c("==", "!=", "<", "<=", ">=", ">")) fail("invalid_argument", "trees have no `", operator, "`")
  match.fun(operator)(as.character(e1), as.character(e2))
}

Ops.graft_tree <- Ops.graft_trees

# Tibbles and dplyr take a column apart and put it together with these.
vec_proxy.graft_trees <- function(x, ...) unclass(x)

vec_proxy_equal.graft_trees <- function(x, ...) as.character(x)

vec_restore.graft_trees <- function(x, to, ...) as_trees(unclass(x))
