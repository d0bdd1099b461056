# Writes each answer to a file, for test_agreement.py to hold against the command's.
library(graft)

write <- function(name, lines, end = "\n") writeLines(enc2utf8(lines), name, sep = end, useBytes = TRUE)
write_report <- function(name, report) write(name, attr(report, "text"), "")

write("brackets", as.character(graft_read("gold.mrg")))
write("functions", graft_convert("gold.mrg", "json", function_tags = "keep"))
write("conllu", graft_convert("arcs.conllu", "conllu"))
write("matches", with(graft_query("gold.mrg", "NP-SBJ"), paste(sentence - 1, node - 1, last_token)))
write("picture", graft_draw(c("gold.mrg", "arcs.conllu")), "")
write_report("scores", graft_evaluate("gold.mrg", "test.mrg"))
write_report("evalb", graft_evaluate("gold.mrg", "test.mrg", evalb = "evalb.prm"))
write_report("comparison", graft_compare("gold.mrg", "test.mrg", "gold.mrg"))

model <- graft_load("model.graft")
write("probabilities", as.character(c(graft_score(model, "Owls hunt."), graft_score(model, graft_read("gold.mrg")))))
