\name{graft_load}
\alias{graft_load}
\alias{graft_save}
\alias{graft_describe}
\alias{graft_fragments}
\alias{print.graft_model}
\title{Load, Save and Inspect Models}
\description{
A model is one file, the same for the command line and for every language.
}
\usage{
graft_load(file)
graft_save(model, file = NULL)
graft_describe(model, ...)
graft_fragments(x, ...)
}
\arguments{
  \item{file}{A path. \code{graft_load} also takes the bytes of a file, as a raw vector.}
  \item{model}{A model from \code{\link{graft_load}} or \code{\link{graft_train}}.}
  \item{x}{A model, or a treebank as \code{\link{graft_train}} takes one.}
  \item{...}{Options, such as \code{root = "VP", top = 10}. See \code{\link{graft_options}}.}
}
\details{
A model needs no closing. It survives \code{saveRDS}, \code{parLapply} and \code{mclapply}, because it keeps its
file's bytes. Saving is one step: after any failure, the file is as it was.
}
\value{
\code{graft_load} gives a model. \code{graft_save} gives \code{file}, or without one the bytes.
\code{graft_describe} gives a list that says how the model was trained. \code{graft_fragments} gives a data frame of
a model's elementary trees, or of the fragments that recur in a treebank.
}
\examples{
owls <- system.file("extdata", "owls.mrg", package = "graft")
model <- graft_train(owls, method = "pcfg")
file <- graft_save(model, tempfile(fileext = ".graft"))
graft_describe(graft_load(file))$sentences
graft_fragments(model, root = "VP")
graft_fragments(owls, top = 5)
}
