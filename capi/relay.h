#pragma once

#include <graft/graft.h>

#include <memory>
#include <string_view>

#include "boundary.h"

// The bulk calls are built from the other functions of graft.h. These helpers call one of those, and pass its
// error on to the host unchanged.
namespace graft::capi::bulk {

template <auto Free>
struct Deleter {
  void operator()(auto* handle) const { Free(handle); }
};

template <class Handle, void (*Free)(Handle*)>
using Owned = std::unique_ptr<Handle, Deleter<Free>>;

using OwnedError = Owned<graft_error, graft_error_free>;
using OwnedSentence = Owned<graft_sentence, graft_sentence_free>;

// The exception that `call` throws. Whoever catches it owns the error.
struct FailedCall {
  graft_error* error;
};

void call(auto function, auto... arguments) {
  graft_error* error = nullptr;
  if (function(arguments..., &error) != GRAFT_OK) throw FailedCall{error};
}

// Calls a function whose last arguments are one result and the error.
template <class Result>
Result call_for(auto function, auto... arguments) {
  Result result{};
  call(function, arguments..., &result);
  return result;
}

std::string_view call_for_text(auto function, auto... arguments) {
  const char* text = nullptr;
  size_t length = 0;
  call(function, arguments..., &text, &length);
  return {text, length};
}

// Runs `body`, and returns the error of the call that failed in it, if one did.
OwnedError error_in(auto&& body) {
  try {
    body();
    return nullptr;
  } catch (const FailedCall& failed) {
    return OwnedError(failed.error);
  }
}

// Like `create`, for a `make` that uses `call` and returns the handle in a smart pointer.
template <class Handle>
graft_status relay(Handle** result, const char* name, graft_error** error, auto&& make) {
  OwnedError failure;
  const graft_status status = guard(error, [&] {
    *required(result, name) = nullptr;
    failure = error_in([&] { *result = make().release(); });
  });
  if (!failure) return status;
  const graft_status relayed = graft_error_status(failure.get());
  if (error != nullptr) *error = failure.release();
  return relayed;
}

}  // namespace graft::capi::bulk
