# Tabulates the commonest noun phrases in a file of one sentence a line, with the model.graft beside this script.
#
#   Rscript noun_phrases.R sentences.txt
library(graft)

script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE))
model <- graft_load(file.path(dirname(script), "model.graft"))

sentences <- readLines(commandArgs(trailingOnly = TRUE)[1], encoding = "UTF-8")
constituents <- as.data.frame(graft_parse(model, sentences))
phrases <- tolower(constituents$text[constituents$label == "NP"])

counts <- as.data.frame(table(phrase = phrases), responseName = "count")
print(head(counts[order(-counts$count), ], 20), row.names = FALSE)
