\name{graft_split}
\alias{graft_split}
\title{Find the Sentences of Running Text}
\description{
An empty line ends a paragraph, and other line breaks are spaces.
}
\usage{
graft_split(model, x, ...)
}
\arguments{
  \item{model}{A model from \code{\link{graft_load}} or \code{\link{graft_train}}. It knows its treebank's abbreviations.}
  \item{x}{A character vector with a document in each string. \code{NA} has no sentences.}
  \item{...}{Options, such as \code{max_line_kb}. See \code{\link{graft_options}}.}
}
\value{
A data frame with a row for each sentence: the index of its \code{document}, its \code{text}, and its \code{start} and
\code{stop} there, as \code{substring} counts.
}
\examples{
model <- graft_train(system.file("extdata", "owls.mrg", package = "graft"), method = "pcfg")
sentences <- graft_split(model, "Owls hunt. Mice hide\nin barns.")
graft_parse(model, sentences$text)
}
