test_that("running text is not taken for one sentence in silence", {
  text <- c("Owls hunt.", NA, "Owls hunt. Mice hide. Owls hide.")
  expect_warning(graft_parse(model, text, input = "text"), "string 3 has 3 sentences", class = "graft_warning")
  expect_warning(graft_score(model, text, input = "text"), "graft_split")
  expect_silent(graft_parse(model, text[1:2], input = "text"))
})

test_that("the default number of threads heeds CRAN's limit", {
  code <- c("get <- function(...) graft:::native(graft:::R_swig_graft_options_get, graft:::new_options(list(...)), 'threads')",
            "cat(get(), get(threads = 8), fill = TRUE)")
  expect_identical(in_new_session(code, "_R_CHECK_LIMIT_CORES_=TRUE"), "2 8")
  expect_identical(in_new_session(code, "_R_CHECK_LIMIT_CORES_=false"), "0 8")
})
