new_trees <- function(trees) structure(as.list(trees), class = "graft_trees")

is_trees <- function(x) inherits(x, c("graft_trees", "graft_tree"))

# For an NA sentence, or one that failed with the message `error`.
missing_tree <- function(error = NULL) {
  none <- integer()
  structure(class = "graft_tree", list(
    text = NA_character_, brackets = NA_character_, record = "", fstructure = NA_character_, score = NA_real_,
    log_probability = NA_real_, fallback = NA_character_, situation = NA_integer_,
    start = none, stop = none, head = none, relation = character(),
    label = character(), parent = none, first_token = none, last_token = none, fragment = none, subsymbol = none,
    head_child = none, head_token = none, confidence = numeric(), fragments = character(), error = error
  ))
}

is_tag <- function(tree) !(seq_along(tree$label) %in% tree$parent)

# substring() would refuse to cut nothing out of a text.
slices <- function(text, start, stop) substr(rep(text, length(start)), start, stop)

as.character.graft_tree <- function(x, ...) x$brackets

as.character.graft_trees <- function(x, ...) vapply(unclass(x), `[[`, "", "brackets", USE.NAMES = FALSE)

format.graft_tree <- function(x, ...) as.character(x)

format.graft_trees <- function(x, ...) as.character(x)

print.graft_tree <- function(x, ...) {
  writeLines(as.character(x))
  invisible(x)
}

print.graft_trees <- function(x, most = 20, ...) {
  writeLines(if (length(x) == 0) "<no trees>" else as.character(x[seq_len(min(most, length(x)))]))
  if (length(x) > most) cat("... and", length(x) - most, "more trees\n")
  invisible(x)
}
