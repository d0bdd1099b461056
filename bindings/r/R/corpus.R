# Users hold trees or paths. A C corpus lives for one call.

read_bytes_into <- function(corpus, bytes, name, options) {
  with_call(options, FALSE, function(call) {
    native(R_swig_graft_corpus_read_bytes, corpus, bytes, name, call$options, call$monitor, during = call)
  })
}

read_into <- function(corpus, source, options) {
  if (is_trees(source)) {
    lines <- vapply(unclass(c.graft_trees(source)), `[[`, "", "record")
    bytes <- charToRaw(paste0(lines, rep("\n", length(lines)), collapse = ""))
    read_bytes_into(corpus, bytes, "(trees)", list(trees = "exact"))
  } else if (is.raw(source)) {
    read_bytes_into(corpus, source, "(text)", options)
  } else {
    with_call(options, FALSE, function(call) {
      for (path in as_paths(source)) {
        native(R_swig_graft_corpus_read, corpus, path, call$options, call$monitor, during = call)
      }
    })
  }
}

# Gives `action` a corpus for each source, or NULL for NULL.
with_corpora <- function(sources, options, action) {
  corpora <- lapply(sources, function(source) if (!is.null(source)) native(R_swig_graft_corpus_new))
  on.exit(do.call(release, corpora))
  for (i in which(!vapply(sources, is.null, NA))) read_into(corpora[[i]], sources[[i]], options)
  do.call(action, corpora)
}

copy_trees <- function(corpus) {
  runs <- lapply(batches(native(R_swig_graft_corpus_size, corpus)), function(batch) {
    read_columns(R_swig_read_trees, function(names) {
      native(R_swig_graft_corpus_export, corpus, batch[1] - 1, length(batch), names, unit_characters)
    })
  })
  new_trees(unlist(runs, recursive = FALSE))
}

graft_read <- function(file, ..., text = NULL) {
  if (anyNA(text)) fail("invalid_argument", "`text` must have no NA")
  if (!is.null(text)) file <- unlist(lapply(as_utf8(text), function(line) c(charToRaw(line), as.raw(10))))
  with_corpora(list(file), list(...), copy_trees)
}

graft_convert <- function(x, output = "ptb", ...) {
  with_corpora(list(x), list(...), function(corpus) {
    strsplit(raw_to_text(native(R_swig_graft_corpus_write, corpus, output)), "\n", fixed = TRUE)[[1]]
  })
}

# Files are read for scoring as `graft eval` reads them.
reading_for_scores <- function(options) {
  c(list(trees = if (isTRUE(nzchar(given_option(options, "evalb")))) "evalb" else "parses"), options)
}

graft_evaluate <- function(gold, test, ...) {
  options <- list(...)
  with_corpora(list(gold, test), reading_for_scores(options), function(right, parsed) {
    with_call(options, FALSE, function(call) {
      take_report(native(R_swig_graft_evaluate, right, parsed, call$options, call$monitor, during = call))
    })
  })
}

graft_compare <- function(gold, first, second, ...) {
  options <- list(...)
  with_corpora(list(gold, first, second), reading_for_scores(options), function(right, one, other) {
    with_call(options, FALSE, function(call) {
      take_report(native(R_swig_graft_compare, right, one, other, call$options, call$monitor, during = call))
    })
  })
}
