\name{graft_parse}
\alias{graft_parse}
\alias{graft_kbest}
\alias{graft_score}
\title{Parse Sentences}
\description{
Parses on every core, unless the option \code{threads} says otherwise.
}
\usage{
graft_parse(model, x, ..., tags = NULL, spans = NULL, progress = FALSE)
graft_kbest(model, x, k, ..., tags = NULL, spans = NULL, progress = FALSE)
graft_score(model, x, ..., tags = NULL, spans = NULL)
}
\arguments{
  \item{model}{A model from \code{\link{graft_load}} or \code{\link{graft_train}}.}
  \item{x}{A character vector with a sentence in each string, or a list with a vector of tokens for each sentence.
    \code{graft_score} also takes trees.}
  \item{k}{The most trees for a sentence.}
  \item{...}{Options, such as \code{threads = 2}. See \code{\link{graft_options}}.}
  \item{tags}{A list with a tag for each token. \code{NA} leaves the choice to the parser.}
  \item{spans}{A data frame of the constituents that the trees must have: \code{sentence}, \code{first_token},
    \code{last_token}, and perhaps \code{label}. A row whose column \code{required} is \code{FALSE} forbids one.}
  \item{progress}{\code{TRUE} for a bar, or a function of a stage and a fraction from 0 to 1.}
}
\details{
A sentence that is \code{NA}, or has a token that is, gives \code{NA}. So does one that cannot be parsed, such as one
past a limit. There is then one warning, and each such tree has its reason in \code{$error}.

Each string is one sentence, so running text needs \code{\link{graft_split}} first. With \code{input = "text"}, a string
of several sentences gets a warning.
}
\value{
\code{graft_parse} gives \link[=graft_trees]{trees}, one for each sentence. \code{graft_kbest} gives a list with each
sentence's distinct trees, best first. \code{graft_score} gives natural log probabilities.
}
\examples{
owls <- system.file("extdata", "owls.mrg", package = "graft")
model <- graft_train(owls, method = "pcfg")
graft_parse(model, c("Owls hunt.", NA, "Mice hide in barns."))
graft_parse(model, list(c("Bats", "hunt", ".")), tags = list(c("NNS", NA, NA)))
graft_parse(model, "Owls hunt mice in barns.",
            spans = data.frame(sentence = 1, first_token = 3, last_token = 5, label = "NP"))
graft_kbest(model, "Owls hunt mice in barns.", 2)
graft_score(model, c("Owls hunt.", "Barns hide owls."))
}
