owls <- system.file("extdata", "owls.mrg", package = "graft")
model <- graft_train(owls, method = "pcfg")
owls_hunt <- "(ROOT (S (NP (NNS Owls)) (VP (VBP hunt)) (. .)))"

in_new_session <- function(code, env = character()) {
  script <- tempfile()
  writeLines(c("library(graft)", code), script)
  system2(file.path(R.home("bin"), "Rscript"), script, stdout = TRUE, stderr = TRUE, env = c("R_TESTS=", env))
}
