# A model keeps its file's bytes beside its handle, so that it can load itself again after readRDS or in a worker.
new_model <- function(handle, bytes = native(R_swig_graft_model_save_bytes, handle)) {
  structure(list2env(list(handle = handle, bytes = bytes), parent = emptyenv()), class = "graft_model")
}

model_handle <- function(model) {
  if (!inherits(model, "graft_model")) fail("invalid_argument", "a model must come from graft_load or graft_train")
  if (!native(R_swig_is_live, model$handle)) model$handle <- native(R_swig_graft_model_load_bytes, model$bytes)
  model$handle
}

graft_load <- function(file) {
  if (is.raw(file)) return(new_model(native(R_swig_graft_model_load_bytes, file), file))
  new_model(native(R_swig_graft_model_load, as_path(file)))
}

graft_save <- function(model, file = NULL) {
  handle <- model_handle(model)
  if (is.null(file)) return(model$bytes)
  native(R_swig_graft_model_save, handle, as_path(file))
  invisible(file)
}

graft_train <- function(x, ..., dev = NULL, progress = interactive()) {
  with_call(list(...), progress, function(call) {
    with_corpora(list(x, dev), list(...), function(corpus, held_out) {
      new_model(native(R_swig_graft_model_train, corpus, held_out, call$options, call$monitor, during = call))
    })
  })
}

graft_combine <- function(...) {
  new_model(native(R_swig_graft_model_combine, lapply(unlist(list(...)), model_handle)))
}

graft_describe <- function(model, ...) {
  with_call(list(...), FALSE, function(call) {
    take_report(native(R_swig_graft_model_describe, model_handle(model), call$options))
  })
}

graft_generate <- function(model, ..., meanings = NULL) {
  with_call(list(...), FALSE, function(call) {
    with_corpora(list(meanings), list(...), function(items) {
      made <- native(R_swig_graft_model_generate, model_handle(model), items, call$options, call$monitor, during = call)
      on.exit(release(made))
      copy_trees(made)
    })
  })
}

graft_fragments <- function(x, ...) {
  report <- with_call(list(...), FALSE, function(call) {
    if (inherits(x, "graft_model")) {
      return(take_report(native(R_swig_graft_model_fragments, model_handle(x), call$options, call$monitor,
                                during = call)))
    }
    with_corpora(list(x), list(...), function(corpus) {
      take_report(native(R_swig_graft_corpus_fragments, corpus, call$options, call$monitor, during = call))
    })
  })
  as.data.frame(report$fragments)
}

print.graft_model <- function(x, ...) {
  cat("<graft_model>\n")
  print(graft_describe(x))
  invisible(x)
}
