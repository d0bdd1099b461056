as_string <- function(x, what) {
  if (!is.character(x) || length(x) != 1 || is.na(x)) fail("invalid_argument", what, " must be one string")
  as_utf8(x)
}

# Calls a routine that takes a corpus, a string, options and a monitor.
look_at <- function(x, routine, string, options) {
  with_corpora(list(x), options, function(corpus) {
    with_call(options, FALSE, function(call) native(routine, corpus, string, call$options, call$monitor, during = call))
  })
}

graft_query <- function(x, pattern, ...) {
  matches <- take_report(look_at(x, R_swig_graft_corpus_query, as_string(pattern, "`pattern`"), list(...)))$matches
  found <- data.frame(sentence = matches$tree + 1L, node = matches$node + 1L, first_token = matches$first_token + 1L,
                      last_token = as.integer(matches$end_token), brackets = as.character(matches$text))
  for (name in names(matches$named)) found[[paste0("named_", name)]] <- matches$named[[name]]$text
  found
}

graft_draw <- function(x, output = "text", ...) {
  picture <- look_at(x, R_swig_graft_corpus_draw, as_string(output, "`output`"), list(...))
  structure(raw_to_text(picture), class = "graft_picture")
}

print.graft_picture <- function(x, ...) {
  cat(x)
  invisible(x)
}
