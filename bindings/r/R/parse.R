# As pack_sentences numbers them.
forms <- c(text = 0L, tokens = 1L, tagged = 2L)

as_strings <- function(x, what) {
  if (is.factor(x) || is.null(x) || (is.logical(x) && all(is.na(x)))) x <- as.character(x)
  if (!is.character(x)) fail("invalid_argument", what, " must be a character vector, or a list of them")
  as_utf8(x)
}

# A form, the strings of each sentence, and which sentences are missing.
as_sentences <- function(x, tags) {
  if (is.data.frame(x) || is_trees(x)) fail("invalid_argument", "`x` must be a character vector, or a list of them")
  strings <- if (is.list(x)) lapply(x, as_strings, "`x`") else as.list(as_strings(x, "`x`"))
  missing <- vapply(strings, anyNA, NA)
  form <- if (is.list(x)) "tokens" else "text"
  if (!is.null(tags)) {
    if (!is.list(x) || !is.list(tags) || !identical(unname(lengths(x)), unname(lengths(tags)))) {
      fail("invalid_argument", "`x` and `tags` must be lists with one tag for each token")
    }
    form <- "tagged"
    strings <- Map(function(words, given) {
      given <- as_strings(given, "`tags`")
      as.vector(rbind(words, replace(given, is.na(given), "")))
    }, strings, tags)
  }
  strings[missing] <- list(if (form == "text") "" else character())
  list(form = forms[[form]], strings = strings, missing = missing)
}

# Each sentence's constraints, as pack_sentences takes them.
as_constraints <- function(spans, count) {
  packed <- rep(list(list(character(), integer())), count)
  if (is.null(spans)) return(packed)
  places <- c("sentence", "first_token", "last_token")
  is_place <- function(column) is.numeric(column) && all(column >= 1 & column == round(column) & column < 2^31)
  if (!is.data.frame(spans) || !all(places %in% names(spans)) || !isTRUE(all(vapply(spans[places], is_place, NA))) ||
        any(spans$sentence > count)) {
    fail("invalid_argument", "`spans` must be a data frame whose sentence, first_token and last_token count from 1")
  }
  labels <- rep_len(as_strings(spans[["label"]], "a label"), nrow(spans))
  is_required <- !(rep_len(as.logical(spans[["required"]]), nrow(spans)) %in% FALSE)
  for (rows in split(seq_len(nrow(spans)), spans$sentence)) {
    numbers <- rbind(is_required[rows], spans$first_token[rows] - 1, spans$last_token[rows])
    packed[[spans$sentence[rows[1]]]] <- list(replace(labels[rows], is.na(labels[rows]), ""), as.integer(numbers))
  }
  packed
}

# A list of trees for each sentence.
parse_sentences <- function(model, x, tags, spans, options, progress) {
  sentences <- as_sentences(x, tags)
  count <- length(sentences$strings)
  constraints <- as_constraints(spans, count)
  handle <- model_handle(model)
  warn_of_running_text(handle, sentences, options)
  outcomes <- with_call(options, progress, function(call) {
    unlist(recursive = FALSE, lapply(batches(count), function(batch) {
      call$part <- c(batch[1] - 1, batch[length(batch)]) / count
      packed <- native(R_swig_pack_sentences, sentences$form, sentences$strings[batch], constraints[batch])
      read_columns(R_swig_read_outcomes, function(names) {
        native(R_swig_graft_model_parse_packed, handle, packed, names, unit_characters, call$options, call$monitor,
               during = call)
      })
    }))
  })
  parses <- lapply(outcomes, `[[`, "trees")
  failed <- which(lengths(parses) == 0)
  parses[sentences$missing] <- list(list(missing_tree()))
  parses[failed] <- lapply(outcomes[failed], function(outcome) list(missing_tree(outcome$message)))
  if (length(failed) > 0) warn("sentence ", first_of(failed), " gave NA: ", outcomes[[failed[1]]]$message)
  names(parses) <- names(x)
  parses
}

graft_parse <- function(model, x, ..., tags = NULL, spans = NULL, progress = FALSE) {
  if ("kbest" %in% names(list(...))) fail("invalid_option", "graft_parse gives one tree a sentence; use graft_kbest")
  new_trees(lapply(parse_sentences(model, x, tags, spans, list(...), progress), `[[`, 1))
}

graft_kbest <- function(model, x, k, ..., tags = NULL, spans = NULL, progress = FALSE) {
  lapply(parse_sentences(model, x, tags, spans, list(..., kbest = k), progress), new_trees)
}

score_trees <- function(handle, trees, options) {
  scores <- with_corpora(list(trees), list(), function(corpus) {
    with_call(options, FALSE, function(call) {
      vapply(seq_len(native(R_swig_graft_corpus_size, corpus)) - 1, function(index) {
        tree <- native(R_swig_graft_corpus_tree, corpus, index)
        native(R_swig_graft_model_score_tree, handle, tree, call$options, call$monitor, during = call)
      }, 0)
    })
  })
  replace(scores, is.na(as.character(trees)), NA)
}

graft_score <- function(model, x, ..., tags = NULL, spans = NULL) {
  handle <- model_handle(model)
  if (is_trees(x)) {
    if (!is.null(tags) || !is.null(spans)) fail("invalid_argument", "`tags` and `spans` are for sentences, not trees")
    return(score_trees(handle, x, list(...)))
  }
  sentences <- as_sentences(x, tags)
  constraints <- as_constraints(spans, length(sentences$strings))
  warn_of_running_text(handle, sentences, list(...))
  scores <- with_call(list(...), FALSE, function(call) {
    vapply(seq_along(sentences$strings), function(index) {
      packed <- native(R_swig_pack_sentences, sentences$form, sentences$strings[index], constraints[index])
      sentence <- native(R_swig_graft_sentence_from_packed, packed)
      on.exit(release(sentence))
      native(R_swig_graft_model_score_sentence, handle, sentence, call$options, call$monitor, during = call)
    }, 0)
  })
  names(scores) <- names(sentences$strings)
  replace(scores, sentences$missing, NA)
}
