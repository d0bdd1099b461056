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

as.data.frame.graft_trees <- function(x, row.names = NULL, optional = FALSE, ..., unit = c("constituent", "token")) {
  columns_of <- if (match.arg(unit) == "token") token_columns else constituent_columns
  # A tree with no rows gives each column its type, even if there is no other.
  parts <- lapply(c(list(missing_tree()), unname(unclass(x))), columns_of)
  columns <- sapply(names(parts[[1]]), function(name) unlist(lapply(parts, `[[`, name)), simplify = FALSE)
  sentence <- rep(seq_along(x), vapply(parts[-1], function(part) length(part$text), 0L))
  data.frame(sentence, columns, row.names = row.names)
}

as.data.frame.graft_tree <- function(x, row.names = NULL, optional = FALSE, ...) {
  as.data.frame(new_trees(list(x)), row.names = row.names, ...)
}
