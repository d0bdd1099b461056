\name{graft_options}
\alias{graft_options}
\alias{graft-package}
\title{Options and Errors}
\description{
Options are named arguments, with the keys of the command line's \option{--set}. Write \code{_} for \code{-}, as in
\code{max_length = 200}. Each function heeds those that concern it.
}
\usage{
graft_options()
}
\details{
Where \env{_R_CHECK_LIMIT_CORES_} is set, as in CRAN's checks, the default of \code{threads} is 2.

An error has the class \code{graft_error}, and one of \code{graft_invalid_argument}, \code{graft_invalid_option},
\code{graft_io_error}, \code{graft_invalid_data}, \code{graft_invalid_model}, \code{graft_limit_exceeded},
\code{graft_out_of_memory} and \code{graft_internal_error}. A warning has the class \code{graft_warning}.
}
\value{
A data frame with the \code{key}, \code{scope}, \code{default}, \code{values} and \code{help} of every option.
}
\examples{
subset(graft_options(), scope == "parse", c(key, default))
tryCatch(graft_load("missing.graft"), graft_io_error = conditionMessage)
}
