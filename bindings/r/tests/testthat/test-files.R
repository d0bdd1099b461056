file_of <- function(...) {
  path <- tempfile()
  writeLines(c(...), path)
  path
}

test_that("files are searched and drawn as they are written", {
  path <- file_of(owls_hunt, "( (S (NP-SBJ (-NONE- *)) (VP (VB Go))))")
  expect_identical(graft_query(path, "NP-SBJ")[c("sentence", "brackets")],
                   data.frame(sentence = 2L, brackets = "(NP-SBJ (-NONE- *))"))
  expect_match(graft_draw(path), "NP-SBJ.*-NONE-")
  expect_identical(nrow(graft_query(path, "NP-SBJ", trees = "clean")), 0L)
})

test_that("sentence numbers index graft_read, which leaves out trees with no words", {
  path <- file_of("( (CODE <p1>) (ID T,1))", "( (IP-MAT (NP-SBJ *pro*) (VBD flew)) (ID T,2))",
                  "( (IP-MAT (NP-SBJ *pro*)) (ID T,3))", "( (IP-MAT (NP-SBJ (N owls)) (VBD hid)) (ID T,4))")
  expect_identical(expect_silent(graft_query(path, "NP-SBJ"))$sentence, c(1L, NA, 2L))
  expect_match(as.character(suppressWarnings(graft_read(path))[2]), "owls")

  path <- file_of("(S (NP-SBJ (-NONE- *)))", "(S (NP-SBJ (N owls)))")
  expect_identical(graft_query(path, "N", skip_bad = TRUE)$sentence, 1L)
  expect_identical(graft_query(path, "N")$sentence, 2L)
})
