find_passages <- function(handle, text, call) {
  read_columns(R_swig_read_passages, function(names) {
    native(R_swig_graft_model_split, handle, charToRaw(text), names, unit_characters, call$options, call$monitor,
           during = call)
  })
}

# The option input = "text" asks for more than one tree can give if a string holds several sentences.
warn_of_running_text <- function(handle, sentences, options) {
  if (sentences$form != forms[["text"]] || !identical(given_option(options, "input"), "text")) return()
  counts <- with_call(options, FALSE, function(call) {
    # A string that cannot be split is left for the parse to refuse.
    vapply(sentences$strings, function(text) {
      tryCatch(length(find_passages(handle, text, call)$text), graft_error = function(condition) 1L)
    }, 0L)
  })
  several <- which(counts > 1)
  if (length(several) > 0) {
    warn("option 'input': string ", first_of(several), " has ", counts[several[1]],
         " sentences, but a parse is of one; use graft_split first")
  }
}

graft_split <- function(model, x, ...) {
  documents <- as_strings(x, "`x`")
  documents[is.na(documents)] <- ""
  Encoding(documents) <- "UTF-8"
  if (!all(validUTF8(documents))) fail("invalid_data", "document ", which(!validUTF8(documents))[1], " is not UTF-8")
  handle <- model_handle(model)
  passages <- with_call(list(...), FALSE, function(call) {
    lapply(unname(documents), function(text) find_passages(handle, text, call))
  })
  column <- function(name) lapply(passages, `[[`, name)
  data.frame(document = rep(seq_along(passages), lengths(column("text"))), text = as.character(unlist(column("text"))),
             start = as.integer(unlist(column("start"))), stop = as.integer(unlist(column("stop"))))
}
