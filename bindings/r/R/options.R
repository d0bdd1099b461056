option_text <- function(key, value) {
  if (!is.atomic(value) || length(value) != 1 || is.na(value)) {
    fail("invalid_option", "the option '", key, "' takes one value, and not NA")
  }
  if (is.logical(value)) return(tolower(value))
  if (is.numeric(value)) return(format(value, scientific = FALSE, digits = 15, decimal.mark = "."))
  as_utf8(as.character(value))
}

new_options <- function(values) {
  keys <- chartr("_", "-", as.character(names(values)))
  if (length(keys) != length(values) || !all(nzchar(keys))) fail("invalid_option", "every option needs a name")
  options <- native(R_swig_graft_options_new)
  for (i in seq_along(keys)) {
    native(R_swig_graft_options_set, options, as_utf8(keys[i]), option_text(keys[i], values[[i]]))
  }
  options
}

graft_options <- function() {
  indices <- seq_len(native(R_swig_graft_option_count)) - 1
  fields <- c(key = 0L, scope = 1L, default = 2L, values = 3L, help = 4L)
  as.data.frame(lapply(fields, function(field) {
    vapply(indices, function(index) native(R_swig_graft_option_describe, index, field), "")
  }))
}
