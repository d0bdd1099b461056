\name{graft_generate}
\alias{graft_generate}
\title{Generate Sentences}
\description{
Samples sentences from a generative grammar, or puts situations into words.
}
\usage{
graft_generate(model, ..., meanings = NULL)
}
\arguments{
  \item{model}{A model from \code{\link{graft_load}} or \code{\link{graft_train}}.}
  \item{...}{Options, such as \code{count = 5, seed = 2}. See \code{\link{graft_options}}.}
  \item{meanings}{For a model of \code{constructions}, the paths of items with situations.}
}
\value{
The sentences as \link[=graft_trees]{trees}.
}
\examples{
model <- graft_train(system.file("extdata", "owls.mrg", package = "graft"), method = "pcfg")
graft_generate(model, count = 3)
}
