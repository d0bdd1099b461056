parse_owls <- function(unused, model) as.character(graft::graft_parse(model, rep("Owls hunt.", 8), threads = 2))[8]
environment(parse_owls) <- globalenv()

test_that("a model and its trees survive saveRDS and a new session", {
  file <- tempfile()
  saveRDS(list(model, graft_parse(model, "Owls hunt.")), file)
  code <- sprintf("saved <- readRDS('%s'); graft_parse(saved[[1]], 'Owls hunt.'); saved[[2]]", file)
  expect_identical(in_new_session(code), c(owls_hunt, owls_hunt))
})

test_that("a model works in parLapply", {
  cluster <- parallel::makePSOCKcluster(2, master = "127.0.0.1")
  on.exit(parallel::stopCluster(cluster))
  expect_identical(parallel::parLapply(cluster, 1:2, parse_owls, model), list(owls_hunt, owls_hunt))
})

test_that("no thread outlives a call, so mclapply works after a threaded parse", {
  threads <- length(dir("/proc/self/task"))
  parse_owls(0, model)
  expect_identical(parallel::mclapply(1:2, parse_owls, model, mc.cores = 2), list(owls_hunt, owls_hunt))
  expect_lte(length(dir("/proc/self/task")), threads)
})

test_that("Ctrl-C and errors stop training, and the session goes on", {
  train <- function(progress) graft_train(owls, members = 2, cycles = 1, sweeps = 1e6, progress = progress)
  press <- function(stage, fraction) tools::pskill(Sys.getpid(), tools::SIGINT)
  expect_identical(tryCatch(train(press), interrupt = function(condition) "interrupted"), "interrupted")
  expect_error(train(function(stage, fraction) stop("enough")), "enough")
  expect_identical(parse_owls(0, model), owls_hunt)
})

test_that("a tree outlives its model, under a collector that runs all the time", {
  bytes <- graft_save(model)
  gctorture2(50)
  tree <- graft_parse(graft_load(bytes), "Owls hunt.")[[1]]
  gctorture2(0)
  gc()
  expect_identical(as.character(tree), owls_hunt)
})

test_that("memory stays flat over many parses", {
  resident_mb_after <- function(calls) {
    for (call in seq_len(calls)) graft_parse(model, rep("Owls hunt.", 10), threads = 2)
    gc()
    scan("/proc/self/statm", quiet = TRUE)[2] / 256
  }
  before <- resident_mb_after(2000)
  expect_lt(resident_mb_after(10000) - before, 8)
  # The allocator may keep what one long parse has freed, but more of them must not add to that.
  long <- paste("Owls hunt", strrep("mice in ", 150), "barns.")
  for (call in 1:6) graft_parse(model, long)
  expect_lt(resident_mb_after(100) - before, 48)
})
