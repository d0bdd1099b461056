\name{graft_read}
\alias{graft_read}
\alias{graft_convert}
\alias{graft_evaluate}
\alias{graft_compare}
\alias{print.graft_report}
\title{Read, Write and Score Treebanks}
\description{
Trees are cleaned as they are read, as training sees them.
}
\usage{
graft_read(file, ..., text = NULL)
graft_convert(x, output = "ptb", ...)
graft_evaluate(gold, test, ...)
graft_compare(gold, first, second, ...)
}
\arguments{
  \item{file}{The paths of treebank files and folders, or the bytes of one file.}
  \item{text}{The lines of a file, in place of \code{file}.}
  \item{x, gold, test, first, second}{\link[=graft_trees]{Trees}, or paths. An \code{NA} tree is a failed parse.}
  \item{output}{As for \command{graft convert --output}, such as \code{"json"}.}
  \item{...}{Options, such as \code{skip_bad = TRUE}. See \code{\link{graft_options}}.}
}
\value{
\code{graft_read} gives \link[=graft_trees]{trees}, and \code{graft_convert} the lines of a file.
\code{graft_evaluate} gives a list with \code{f1}, \code{recall}, \code{precision} and more, which prints as a table.
\code{graft_compare} says whether two systems' scores differ by more than chance, by the paired bootstrap.
}
\examples{
owls <- system.file("extdata", "owls.mrg", package = "graft")
model <- graft_train(owls, method = "pcfg")
gold <- graft_read(owls)
words <- with(as.data.frame(gold, unit = "token"), split(text, sentence))
graft_evaluate(gold, graft_parse(model, words))
graft_convert(graft_read(text = "(S (NP-SBJ (N owls)))"), "json")
}
