option_text <- function(key, value) {
  if (!is.atomic(value) || length(value) != 1 || is.na(value)) {
    fail("invalid_option", "the option '", key, "' takes one value, and not NA")
  }
  if (is.logical(value)) return(tolower(value))
  if (is.numeric(value)) return(format(value, scientific = FALSE, digits = 15, decimal.mark = "."))
  as_utf8(as.character(value))
}

# The option `threads` as it starts. CRAN's checks allow two cores, and say so with this variable.
default_threads <- function() {
  if (!tolower(Sys.getenv("_R_CHECK_LIMIT_CORES_")) %in% c("", "false")) list(threads = 2)
}

# Of two values for one key, the later holds.
new_options <- function(values) {
  values <- c(default_threads(), values)
  keys <- chartr("_", "-", as.character(names(values)))
  if (length(keys) != length(values) || !all(nzchar(keys))) fail("invalid_option", "every option needs a name")
  options <- native(R_swig_graft_options_new)
  for (i in seq_along(keys)) {
    native(R_swig_graft_options_set, options, as_utf8(keys[i]), option_text(keys[i], values[[i]]))
  }
  options
}

# What `key` was last set to, or NULL.
given_option <- function(values, key) {
  value <- rev(values)[[key]]
  if (!is.null(value)) option_text(key, value)
}

graft_options <- function() {
  indices <- seq_len(native(R_swig_graft_option_count)) - 1
  fields <- c(key = 0L, scope = 1L, default = 2L, values = 3L, help = 4L)
  as.data.frame(lapply(fields, function(field) {
    vapply(indices, function(index) native(R_swig_graft_option_describe, index, field), "")
  }))
}
