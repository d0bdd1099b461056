#pragma once

#include "pipeline/call_options.h"
#include "pipeline/request.h"

namespace graft::core {

// A sentence's parse, or else why it has none.
struct Outcome {
  Parse parse;
  std::exception_ptr failure;
};

// The options of a parse call. They refer to `options`, which must outlive them.
ParseOptions read_parse_options(const Options& options);

// Parses on the calling thread. The sentence's failure is the call's.
Parse parse_one(const Model& model, const Request& request, const ParseOptions& options,
                const Monitor& monitor);

// Parses on as many threads as the options say, in small batches of sentences of about one length. Each
// outcome is that of the request in the same place, whatever the threads and the other requests. Cancellation
// fails the call. A lack of memory fails the sentences that were being worked on, or the call if none was.
std::vector<Outcome> parse_all(const Model& model, gsl::span<const Request* const> requests,
                               const ParseOptions& options, const Monitor& monitor);

}  // namespace graft::core
