\name{graft_train}
\alias{graft_train}
\alias{graft_combine}
\title{Learn a Model}
\description{
The same trees and options give the same model at any number of threads. Ctrl-C stops the training.
}
\usage{
graft_train(x, ..., dev = NULL, progress = interactive())
graft_combine(...)
}
\arguments{
  \item{x}{\link[=graft_trees]{Trees}, or the paths of treebank files and folders.}
  \item{...}{Options, such as \code{members = 4}; see \code{\link{graft_options}}. For \code{graft_combine}, models
    that were trained on the same trees, or a list of them.}
  \item{dev}{Trees or paths that are never trained on, but guide the model's size and give its dev score.}
  \item{progress}{\code{TRUE} for a bar, or a function of a stage and a fraction from 0 to 1.}
}
\value{
A model. That of \code{graft_combine} is the product of its members.
}
\examples{
owls <- system.file("extdata", "owls.mrg", package = "graft")
model <- graft_train(owls, method = "pcfg")
graft_combine(model, graft_train(graft_read(owls), method = "latent"))
}
