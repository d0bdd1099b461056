graft_split <- function(model, x, ...) {
  documents <- as_strings(x, "`x`")
  documents[is.na(documents)] <- ""
  Encoding(documents) <- "UTF-8"
  if (!all(validUTF8(documents))) fail("invalid_data", "document ", which(!validUTF8(documents))[1], " is not UTF-8")
  handle <- model_handle(model)
  passages <- with_call(list(...), FALSE, function(call) {
    lapply(unname(documents), function(text) {
      read_columns(R_swig_read_passages, function(names) {
        native(R_swig_graft_model_split, handle, charToRaw(text), names, unit_characters, call$options, call$monitor,
               during = call)
      })
    })
  })
  column <- function(name) lapply(passages, `[[`, name)
  data.frame(document = rep(seq_along(passages), lengths(column("text"))), text = as.character(unlist(column("text"))),
             start = as.integer(unlist(column("start"))), stop = as.integer(unlist(column("stop"))))
}
