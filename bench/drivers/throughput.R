# See bench/throughput.py.
library(graft)

arguments <- commandArgs(trailingOnly = TRUE)
model <- graft_load(arguments[1])
lines <- readLines(arguments[2], encoding = "UTF-8")
parse <- function() as.character(graft_parse(model, lines, input = "tokens", threads = 1))

writeLines(parse(), useBytes = TRUE)
for (pass in seq_len(as.integer(arguments[3]))) writeLines(format(system.time(parse())[["elapsed"]]))
