graft_split <- function(model, x, ...) {
  documents <- as_strings(x, "`x`")
  documents[is.na(documents)] <- ""
  Encoding(documents) <- "UTF-8"
  if (!all(validUTF8(documents))) fail("invalid_data", "document ", which(!validUTF8(documents))[1], " is not UTF-8")
  handle <- model_handle(model)
  ends <- with_call(list(..., input = "text", encoding = "UTF-8"), FALSE, function(call) {
    lapply(unname(documents), function(text) {
      stream <- native(R_swig_graft_packed_split, handle, charToRaw(text), call$options, call$monitor, unit_characters,
                       during = call)
      readBin(stream, "integer", length(stream) / 4, size = 4)
    })
  })
  # substring() would count from the start again for each sentence.
  text <- Map(function(document, pairs) {
    points <- utf8ToInt(document)
    vapply(seq_len(length(pairs) / 2), function(i) intToUtf8(points[(pairs[2 * i - 1] + 1):pairs[2 * i]]), "")
  }, documents, ends)
  text <- as.character(unlist(text, use.names = FALSE))
  document <- rep(seq_along(ends), lengths(ends) / 2)
  ends <- matrix(as.integer(unlist(ends)), nrow = 2)
  data.frame(document = document, text = text, start = ends[1, ] + 1L, stop = ends[2, ])
}
