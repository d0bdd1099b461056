test_that("a model loads from a path or from bytes", {
  folder <- file.path(tempfile(), "mod\u00e8les", "\ubd80\uc5c9\uc774")
  skip_if_not(l10n_info()$`UTF-8`)
  dir.create(folder, recursive = TRUE)
  file <- graft_save(model, file.path(folder, "g.graft"))
  expect_identical(as.character(graft_parse(graft_load(file), "Owls hunt.")), owls_hunt)
  expect_identical(graft_save(graft_load(readBin(file, "raw", 1e6))), graft_save(model))
  expect_error(graft_load(file.path(folder, "none")), "none: cannot open: No such file", class = "graft_io_error")
})

test_that("each kind of damage has its own message", {
  whole <- graft_save(model)
  files <- list(whole[1:100], replace(whole, 100, !whole[100]), raw(), replace(whole, c(9, 13), as.raw(c(99, 156))),
                charToRaw(owls_hunt))
  messages <- vapply(files, function(file) tryCatch(graft_load(file), graft_invalid_model = conditionMessage), "")
  expect_length(unique(messages), 5)
})

test_that("options are checked, and numbers ignore R's own format", {
  expect_error(graft_parse(model, "Owls", thread = 1), "'threads'", class = "graft_invalid_option")
  expect_error(graft_parse(model, "Owls", 1), "needs a name")
  expect_error(graft_parse(model, "Owls", threads = 1:2), "one value")
  before <- options(OutDec = ",")
  on.exit(options(before))
  expect_identical(as.character(graft_parse(model, "Owls hunt.", pruning = 0.5, seed = 1e5)), owls_hunt)
  expect_identical(subset(graft_options(), key == "kbest")$default, "1")
})

test_that("trees read, train, write and score", {
  gold <- graft_read(owls)
  expect_identical(graft_convert(gold), readLines(owls))
  expect_identical(graft_save(graft_train(gold, method = "pcfg")), graft_save(model))
  report <- graft_evaluate(owls, c(gold[NA_integer_], gold[-1]))
  expect_equal(c(report$precision, report$failed), c(100, 1))
  expect_output(print(report), "F1")
  expect_error(graft_evaluate(gold, gold[-1]), class = "graft_invalid_data")
})

test_that("reading warns or names the place", {
  lines <- c("(S (N owl))", "(S (NP barn owls) hunt)")
  expect_error(graft_read(text = lines), "(text):2", fixed = TRUE, class = "graft_invalid_data")
  warnings <- capture_warnings(trees <- graft_read(text = lines, skip_bad = TRUE))
  expect_match(warnings[1], "(text):2", fixed = TRUE)
  expect_length(trees, 1)
})

test_that("models combine, and list their fragments", {
  product <- graft_combine(list(model, graft_train(owls, method = "latent", dev = owls)))
  expect_equal(graft_describe(product)$members, 2)
  gc()
  expect_identical(as.character(graft_parse(model, "Owls hunt.")), owls_hunt)
  expect_match(graft_fragments(model, root = "PP")$tree, "^\\(PP")
})

test_that("a treebank lists its recurring fragments", {
  listed <- graft_fragments(graft_read(text = "(S (N owls) (V hunt)) (S (N owls) (V sleep))"))
  expect_identical(listed$tree, "(ROOT (S (N owls) (V )))")
  expect_equal(listed$count, 2)
})
