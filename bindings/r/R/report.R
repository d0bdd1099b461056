take_report <- function(handle) {
  force(handle) # or a call that failed would be made again on the way out
  on.exit(release(handle))
  written <- function(format) raw_to_text(native(R_swig_graft_report_write, handle, format))
  structure(jsonlite::parse_json(written("json"), simplifyVector = TRUE), text = written("text"), class = "graft_report")
}

print.graft_report <- function(x, ...) {
  cat(attr(x, "text"))
  invisible(x)
}
