\name{graft_query}
\alias{graft_query}
\alias{graft_draw}
\alias{print.graft_picture}
\title{Search and Draw Trees}
\description{
Both take parses and treebanks alike. A file is taken as it is written, with its function tags and traces, as the
command takes it. With \code{trees = "clean"} it is cleaned first, as by \code{\link{graft_read}}.
}
\usage{
graft_query(x, pattern, ...)
graft_draw(x, output = "text", ...)
}
\arguments{
  \item{x}{\link[=graft_trees]{Trees}, or paths.}
  \item{pattern}{A pattern in the core of Tregex's language, such as \code{"NP < PP"}.}
  \item{output}{\code{"text"}, \code{"svg"}, \code{"html"} or \code{"latex"}.}
  \item{...}{Options, such as \code{max_matches = 10}. See \code{\link{graft_options}}.}
}
\value{
\code{graft_query} gives a data frame with a row for each match: \code{sentence}, \code{node}, \code{first_token},
\code{last_token} and \code{brackets}. A node that the pattern names \code{x} has its brackets in \code{named_x}.
For a file, \code{sentence} indexes \code{graft_read(x)}, and is \code{NA} for a tree that has only notes and traces, which
that leaves out. Nodes and tokens count in the tree as it is written.
\code{graft_draw} gives one string, for \code{print} or \code{writeLines}.
}
\examples{
owls <- system.file("extdata", "owls.mrg", package = "graft")
graft_query(owls, "PP < NP=place")
graft_draw(graft_read(owls)[1])
}
