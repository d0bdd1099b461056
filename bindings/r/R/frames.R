constituent_columns <- function(tree) {
  node <- which(!is_tag(tree))
  start <- tree$start[tree$first_token[node]]
  stop <- tree$stop[tree$last_token[node]]
  list(node = node, parent = tree$parent[node], label = tree$label[node], text = slices(tree$text, start, stop),
       first_token = tree$first_token[node], last_token = tree$last_token[node], start = start, stop = stop,
       head_token = tree$head_token[node], confidence = tree$confidence[node])
}

token_columns <- function(tree) {
  node <- which(is_tag(tree))
  list(token = seq_along(node), parent = tree$parent[node], tag = tree$label[node],
       text = slices(tree$text, tree$start, tree$stop), start = tree$start, stop = tree$stop,
       head = tree$head, relation = tree$relation, confidence = tree$confidence[node])
}

# Whether frame number `caller` is data.frame() asking for `x` as a column: `x` has a name there, or stands beside an
# argument with a row for each of several trees. Otherwise data.frame(trees) is as.data.frame(trees).
wants_column <- function(x, caller) {
  if (caller == 0 || !identical(sys.function(caller), data.frame)) return(FALSE)
  arguments <- eval(quote(list(...)), sys.frame(caller))
  is_x <- vapply(arguments, identical, NA, x)
  count <- length(as_trees(x))
  any(nzchar(names(arguments)[is_x])) || (count > 1 && count %in% vapply(arguments[!is_x], NROW, 0))
}

as.data.frame.graft_trees <- function(x, row.names = NULL, optional = FALSE, ..., unit = c("constituent", "token")) {
  if (wants_column(x, sys.parent())) return(as.data.frame.vector(as_trees(x), row.names, optional))
  x <- as_trees(x)
  columns_of <- if (match.arg(unit) == "token") token_columns else constituent_columns
  # A tree with no rows gives each column its type, even if there is no other.
  parts <- lapply(c(list(missing_tree()), unname(unclass(x))), columns_of)
  columns <- sapply(names(parts[[1]]), function(name) unlist(lapply(parts, `[[`, name)), simplify = FALSE)
  sentence <- rep(seq_along(x), vapply(parts[-1], function(part) length(part$text), 0L))
  data.frame(sentence, columns, row.names = row.names)
}

as.data.frame.graft_tree <- as.data.frame.graft_trees
