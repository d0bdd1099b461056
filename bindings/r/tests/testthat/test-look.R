barns <- "Owls hunt mice in barns."

test_that("frames have heads and confidence", {
  trees <- graft_parse(model, barns)
  expect_identical(as.data.frame(trees, unit = "token")$head[1:3], c(2L, NA, 2L))
  clause <- as.data.frame(trees)[2, ]
  expect_identical(clause$head_token, 2L)
  expect_gt(clause$confidence, 0.9)
  expect_match(graft_draw(trees, "svg"), "<title>confidence")
  expect_output(print(graft_draw(trees[[1]])), "barns")
})

test_that("spans bind the parse", {
  spans <- data.frame(sentence = 1:2, first_token = 3, last_token = 5, label = c("NP", NA), required = c(TRUE, FALSE))
  found <- graft_query(graft_parse(model, c(barns, barns), spans = spans), "NP < PP=place")
  expect_identical(unlist(found[c("sentence", "first_token", "last_token")], use.names = FALSE), c(1L, 3L, 5L))
  expect_identical(found$named_place, "(PP (IN in) (NP (NNS barns)))")
  expect_identical(nrow(graft_query(owls, "SBAR")), 0L)
  expect_error(graft_parse(model, barns, spans = spans), class = "graft_invalid_argument")
  expect_warning(graft_parse(model, barns, spans = data.frame(sentence = 1, first_token = 1:2, last_token = 2:3)), "impossible")
})

test_that("spans bind the score", {
  spans <- data.frame(sentence = 1:2, first_token = 3, last_token = 5, label = "NP", required = c(TRUE, FALSE))
  parts <- graft_score(model, c(with = barns, without = barns), spans = spans)
  expect_named(parts, c("with", "without"))
  expect_equal(log(sum(exp(parts))), graft_score(model, barns), tolerance = 1e-4)
  expect_error(graft_score(model, owls, spans = spans), class = "graft_invalid_argument")
})

test_that("generated sentences are a treebank", {
  made <- graft_generate(model, count = 5)
  expect_length(made, 5)
  expect_equal(graft_compare(made, made, made)$p_value, 1)
})

test_that("other kinds of model train and parse", {
  for (method in c("dependency", "dmv", "lfg-dop")) {
    tree <- graft_parse(graft_train(owls, method = method), "Owls hunt.")[[1]]
    expect_identical(tree$head[3], 2L)
    expect_identical(is.na(tree$fstructure), method != "lfg-dop")
  }
})
