\name{graft_trees}
\alias{graft_trees}
\alias{graft_tree}
\alias{[.graft_trees}
\alias{[<-.graft_trees}
\alias{[[<-.graft_trees}
\alias{length<-.graft_trees}
\alias{c.graft_tree}
\alias{c.graft_trees}
\alias{rep.graft_trees}
\alias{unique.graft_trees}
\alias{duplicated.graft_trees}
\alias{anyDuplicated.graft_trees}
\alias{xtfrm.graft_trees}
\alias{Ops.graft_tree}
\alias{Ops.graft_trees}
\alias{is.na.graft_trees}
\alias{as.character.graft_tree}
\alias{as.character.graft_trees}
\alias{as.data.frame.graft_tree}
\alias{as.data.frame.graft_trees}
\alias{format.graft_tree}
\alias{format.graft_trees}
\alias{plot.graft_tree}
\alias{plot.graft_trees}
\alias{print.graft_tree}
\alias{print.graft_trees}
\title{Trees}
\description{
A \code{graft_trees} is a list of \code{graft_tree}s. Both are plain R values. \code{as.character} gives Penn
brackets in UTF-8, as the command line writes them.
}
\usage{
\method{as.data.frame}{graft_trees}(x, row.names = NULL, optional = FALSE, ...,
              unit = c("constituent", "token"))
\method{print}{graft_trees}(x, most = 20, ...)
\method{plot}{graft_tree}(x, main = NULL, cex = 1, ...)
}
\arguments{
  \item{x}{Trees, or one tree.}
  \item{row.names, optional}{As for \code{\link{as.data.frame}}.}
  \item{unit}{What a row stands for. Tags are in the rows of tokens, and are not constituents.}
  \item{most}{How many trees to show.}
  \item{main, cex}{A title, and the largest size for the text, which shrinks to fit.}
  \item{...}{For \code{plot}, graphical parameters of the labels.}
}
\details{
Trees are a vector: they can be indexed, assigned to, joined, repeated, sorted and compared, and be a column, as in
\code{data.frame(id = 1:2, tree = trees)}. Trees are equal if their brackets are, and \code{NA} stands for a missing one.

\code{plot} has the layout of \code{graft_draw(x, "svg")}, with arcs for a dependency tree.

\code{start} and \code{stop} count characters from 1, as \code{substr} does. Tokens that came as a list count as joined
by single spaces.

A tree has its \code{text}, the decoder's \code{score}, the sentence's \code{log_probability}, and a \code{fallback}
that says what the parser gave up to find it. An LFG analysis has its \code{fstructure} as JSON, and a sentence that
came with situations has the \code{situation} that it means.

Each token has \code{start}, \code{stop}, the \code{head} that it depends on, and its \code{relation}. Each node, in
preorder, has \code{label}, \code{parent}, \code{first_token}, \code{last_token}, \code{head_child},
\code{head_token} and \code{confidence}, the probability that the sentence's tree has it. With
\code{derivation = TRUE}, each node has a \code{fragment}, which indexes the tree's \code{fragments}, and each
fragment's root has a \code{subsymbol}.
}
\value{
Both data frames have \code{sentence}, \code{text}, \code{start}, \code{stop}, \code{confidence} and the \code{parent}
node. Constituents also have \code{node}, \code{label}, \code{first_token}, \code{last_token} and \code{head_token}.
Tokens have \code{token}, \code{tag}, \code{head} and \code{relation}.
}
\examples{
owls <- system.file("extdata", "owls.mrg", package = "graft")
model <- graft_train(owls, method = "pcfg")
trees <- graft_parse(model, c("The owls hunt mice.", "Mice hide."))
subset(as.data.frame(trees), label == "NP")
as.data.frame(trees, unit = "token")
plot(trees[[1]])
}
