as_string <- function(x, what) {
  if (!is.character(x) || length(x) != 1 || is.na(x)) fail("invalid_argument", what, " must be one string")
  as_utf8(x)
}

# Files are searched and drawn with their function tags and traces, as the command does it.
as_written <- function(options) c(list(trees = "written"), options)

# Calls a routine that takes a corpus, a string, options and a monitor.
look_at <- function(corpus, routine, string, options) {
  with_call(options, FALSE, function(call) native(routine, corpus, string, call$options, call$monitor, during = call))
}

# Whether cleaning can make `cleaned` of `written`. It drops some tokens, and cuts the ends off tags and words.
is_cleaned_from <- function(cleaned, written) {
  from <- token_columns(written)
  to <- token_columns(cleaned)
  at <- 0
  for (token in to$token) {
    fits <- from$token > at & startsWith(from$tag, to$tag[token]) & startsWith(from$text, to$text[token])
    if (!any(fits)) return(FALSE)
    at <- which(fits)[1]
  }
  TRUE
}

# The index in graft_read(source) of each tree of `corpus`, which has the source as written. Cleaning leaves out a tree
# that has only notes and traces, so that gets NA. If graft_read cannot read the source, the trees keep their places.
cleaned_indices <- function(corpus, source, options) {
  places <- seq_len(native(R_swig_graft_corpus_size, corpus))
  can_read_again <- is.raw(source) || (is.character(source) && isTRUE(all(file.size(source) > 0)))
  if (!can_read_again) return(places)
  copy_if_fewer <- function(again) if (native(R_swig_graft_corpus_size, again) < length(places)) copy_trees(again)
  cleaned <- tryCatch(suppressWarnings(with_corpora(list(source), options, copy_if_fewer), classes = "graft_warning"),
                      graft_invalid_data = function(condition) NULL)
  if (is.null(cleaned)) return(places)
  written <- copy_trees(corpus)
  indices <- rep(NA_integer_, length(places))
  found <- 0L
  for (place in places) {
    if (found < length(cleaned) && is_cleaned_from(cleaned[[found + 1]], written[[place]])) {
      indices[place] <- found <- found + 1L
    }
  }
  indices
}

graft_query <- function(x, pattern, ...) {
  pattern <- as_string(pattern, "`pattern`")
  options <- list(...)
  with_corpora(list(x), as_written(options), function(corpus) {
    matches <- take_report(look_at(corpus, R_swig_graft_corpus_query, pattern, options))$matches
    match_frame(matches, if (length(matches) > 0) cleaned_indices(corpus, x, options)[matches$tree + 1L])
  })
}

match_frame <- function(matches, sentences) {
  found <- data.frame(sentence = as.integer(sentences), node = matches$node + 1L, first_token = matches$first_token + 1L,
                      last_token = as.integer(matches$end_token), brackets = as.character(matches$text))
  for (name in names(matches$named)) found[[paste0("named_", name)]] <- matches$named[[name]]$text
  found
}

graft_draw <- function(x, output = "text", ...) {
  output <- as_string(output, "`output`")
  options <- list(...)
  picture <- with_corpora(list(x), as_written(options), function(corpus) {
    look_at(corpus, R_swig_graft_corpus_draw, output, options)
  })
  structure(raw_to_text(picture), class = "graft_picture")
}

print.graft_picture <- function(x, ...) {
  cat(x)
  invisible(x)
}
