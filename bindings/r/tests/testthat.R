library(testthat)
library(graft)

test_check("graft")
