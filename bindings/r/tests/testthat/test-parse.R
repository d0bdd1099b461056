test_that("parsing is vectorised, and keeps names and NA", {
  trees <- graft_parse(model, c(a = "Owls hunt.", b = NA, c = ""))
  expect_identical(as.character(trees), c(owls_hunt, NA, ""))
  expect_named(trees, c("a", "b", "c"))
  expect_identical(is.na(c(trees[4], trees[1])), c(TRUE, FALSE))
  expect_identical(as.character(graft_parse(model, NA)), NA_character_)
  expect_identical(as.character(graft_parse(model, factor("Owls hunt."))), owls_hunt)
  expect_length(graft_parse(model, character()), 0)
  expect_output(print(trees, most = 1), paste0(owls_hunt, "\n... and 2 more trees"), fixed = TRUE)
  expect_error(graft_parse(model, 1:2), class = "graft_invalid_argument")
  expect_error(graft_parse("Owls hunt.", model), class = "graft_invalid_argument")
})

test_that("a large batch keeps its order and reports rising progress", {
  texts <- paste("Owls", 1:5000)
  fractions <- c()
  trees <- graft_parse(model, texts, threads = 2, progress = function(stage, done) fractions <<- c(fractions, done))
  expect_identical(vapply(trees, `[[`, "", "text"), texts)
  expect_false(is.unsorted(round(fractions, 9)))
  expect_equal(max(fractions), 1)
})

test_that("a bad sentence gives NA, and the others their trees", {
  tokens <- list(c("owls", " "), c("Owls", "hunt", "."), c("a", NA), "b")
  tags <- list(c(NA, NA), c("NNS", NA, ""), c("DT", "DT"), "ZZZ")
  expect_warning(trees <- graft_parse(model, tokens, tags = tags), "sentence 1 \\(and 1 more\\).*index 1")
  expect_identical(as.character(trees), c(NA, owls_hunt, NA, NA))
  expect_match(trees[[4]]$error, "'ZZZ'")
  expect_warning(graft_parse(model, "caf\xe9"), "not UTF-8")
  expect_identical(graft_parse(model, "a b", max_length = 1, too_long = "flat")[[1]]$fallback, "too-long")
})

test_that("offsets count characters, and results are marked UTF-8", {
  texts <- c("\U0001F989 hunts", iconv("caf\u00e9  owls", "UTF-8", "latin1"))
  trees <- graft_parse(model, texts)
  tokens <- as.data.frame(trees, unit = "token")
  expect_identical(tokens$start, c(1L, 3L, 1L, 7L))
  expect_identical(tokens$text, c("\U0001F989", "hunts", "caf\u00e9", "owls"))
  expect_identical(substr(texts[tokens$sentence], tokens$start, tokens$stop), tokens$text)
  expect_identical(Encoding(as.character(trees)), c("UTF-8", "UTF-8"))
  code <- sprintf("cat(graft_parse(graft_load('%s'), 'caf\\xc3\\xa9 owls')[[1]]$start)", graft_save(model, tempfile()))
  expect_identical(in_new_session(code, "LC_ALL=C"), "1 6")
})

test_that("a data frame has a row for each constituent", {
  rows <- as.data.frame(graft_parse(model, c(NA, "The owls hunt.")))
  expect_identical(rows$label, c("ROOT", "S", "NP", "VP"))
  expect_identical(as.list(rows[3, 1:9]), list(sentence = 2L, node = 3L, parent = 2L, label = "NP", text = "The owls",
                                               first_token = 1L, last_token = 2L, start = 1L, stop = 8L))
  expect_identical(as.data.frame(graft_parse(model, character())), rows[0, ])
  expect_identical(as.data.frame(graft_parse(model, "Owls hunt.")[[1]], unit = "token")$tag, c("NNS", "VBP", "."))
})

test_that("k-best trees are ranked, and can be scored", {
  text <- "Owls hunt mice in barns."
  trees <- graft_kbest(model, text, 2, derivation = TRUE)[[1]]
  expect_length(unique(as.character(trees)), 2)
  expect_gte(trees[[1]]$score, trees[[2]]$score)
  expect_match(trees[[1]]$fragments[trees[[1]]$fragment[1]], "^\\(ROOT")
  expect_true(all(graft_score(model, trees) < graft_score(model, text)))
  expect_identical(graft_score(model, NA), NA_real_)
})

test_that("a plot has every label and word", {
  file <- tempfile()
  grDevices::pdf(file, compress = FALSE, useKerning = FALSE)
  plot(graft_parse(model, "Owls hunt."))
  grDevices::dev.off()
  drawn <- sub(".*\\((.*)\\) Tj", "\\1", grep("\\) Tj$", readLines(file), value = TRUE, useBytes = TRUE))
  expect_setequal(drawn, c("ROOT", "S", "NP", "NNS", "VP", "VBP", ".", "Owls", "hunt"))
})

test_that("documents are split into sentences", {
  sentences <- graft_split(model, c("\U1F989 hunts.  Dr. Lee\nsleeps!", NA, "", "The end"))
  expect_identical(sentences$text, c("\U1F989 hunts.", "Dr. Lee\nsleeps!", "The end"))
  expect_identical(sentences$document, c(1L, 1L, 4L))
  expect_identical(sentences$start, c(1L, 11L, 1L))
  expect_identical(nrow(graft_split(model, character())), 0L)
})
