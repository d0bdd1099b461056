# Calls to the routines that SWIG makes.

# By graft_status.
error_kinds <- c("invalid_argument", "invalid_option", "io_error", "invalid_data", "invalid_model",
                 "limit_exceeded", "cancelled", "out_of_memory", "internal_error")

fail <- function(kind, ...) {
  stop(errorCondition(paste0(...), class = c(paste0("graft_", kind), "graft_error")))
}

warn <- function(...) warning(warningCondition(paste0(...), class = "graft_warning"))

# Names the first of some indices for a message, and counts the others.
first_of <- function(indices) paste0(indices[1], if (length(indices) > 1) paste0(" (and ", length(indices) - 1, " more)"))

# `during` is the call whose callbacks the routine may run. SWIG gives each routine a last argument that ours ignore.
native <- function(routine, ..., during = NULL) {
  result <- .Call(routine, ..., FALSE)
  if (!is.null(during)) .Call(R_swig_resume_jump, during$callback, FALSE)
  if (inherits(result, "graft_failure")) fail(error_kinds[result$status], result$message)
  result
}

release <- function(...) {
  for (handle in list(...)) native(R_swig_release, handle)
}

# Gives `action` the options and the monitor of one long call. Its warnings become R's, and Ctrl-C stops it.
with_call <- function(options, progress, action) {
  if (isTRUE(progress)) {
    bar <- utils::txtProgressBar(style = 3, file = stderr())
    on.exit(close(bar))
    progress <- function(stage, fraction) utils::setTxtProgressBar(bar, fraction)
  } else if (is.null(progress) || isFALSE(progress)) {
    progress <- function(stage, fraction) NULL
  } else if (!is.function(progress)) {
    fail("invalid_argument", "`progress` must be TRUE, FALSE or a function of a stage and a fraction")
  }
  call <- list2env(list(options = new_options(options), monitor = native(R_swig_graft_monitor_new), part = c(0, 1)))
  on.exit(release(call$options, call$monitor), add = TRUE)
  listen <- function(text, fraction) {
    if (is.na(fraction)) warn(text) else progress(text, call$part[1] + fraction * (call$part[2] - call$part[1]))
  }
  call$callback <- native(R_swig_new_callback, listen, call$monitor)
  native(R_swig_graft_monitor_on_progress, call$monitor, call$callback)
  native(R_swig_graft_monitor_on_warning, call$monitor, call$callback)
  action(call)
}

# GRAFT_UNIT_CODE_POINTS, since R counts characters.
unit_characters <- 2L

# Makes R values with the routine `reader` from the columns that `export` gives for their names, and frees those.
read_columns <- function(reader, export) {
  columns <- export(native(R_swig_column_names))
  on.exit(release(columns))
  native(reader, columns)
}

# The runs of indices that cross at a time, which bounds the memory that is held twice.
batches <- function(count, size = 4096) {
  lapply(seq_len(ceiling(count / size)), function(batch) seq.int((batch - 1) * size + 1, min(batch * size, count)))
}
