#pragma once

#include <cxxabi.h>
#include <graft/graft.h>

#include <gsl/pointers>
#include <initializer_list>
#include <string>
#include <string_view>

#include "base/error.h"
#include "platform/float_mode.h"

// What every exported function does at the border between C and C++.
namespace graft::capi {

// Turns the exception being handled into a status and an error. Call it only inside a `catch`.
graft_status report_exception(graft_error** error) noexcept;

// Runs `body`, and turns whatever it throws into a status.
template <class Body>
graft_status guard(graft_error** error, Body&& body) {
  if (error != nullptr) *error = nullptr;
  try {
    const core::DefaultFloatMode mode;
    body();
    return GRAFT_OK;
  } catch (const abi::__forced_unwind&) {
    throw;  // the host is cancelling this thread, and glibc aborts if that is swallowed
  } catch (...) {
    return report_exception(error);
  }
}

template <class T>
gsl::not_null<T*> required(T* pointer, const char* name) {
  if (pointer == nullptr) core::fail(core::Fault::argument, "the argument '{}' is NULL", name);
  return pointer;
}

// The body of an exported function that returns a new handle, which holds what `make` returns.
template <class Handle, class Make>
graft_status create(Handle** result, const char* name, graft_error** error, Make&& make) {
  return guard(error, [&] {
    *required(result, name) = nullptr;
    *result = new Handle{make()};
  });
}

// The body of an exported function that returns one value through `result`.
template <class T, class Compute>
graft_status give(T* result, const char* name, graft_error** error, Compute&& compute) {
  return guard(error, [&] { *required(result, name) = compute(); });
}

template <class T, class Value>
void set_if_wanted(T* result, Value value) {
  if (result != nullptr) *result = value;
}

void give_text(const std::string& source, const char** text, const char* name, size_t* length);

// A view of the caller's bytes. NULL is allowed with a length of zero.
std::string_view bytes_of(const void* bytes, size_t length, const char* name);

int checked_index(size_t index, size_t count, const char* name);

std::string_view checked_format(const char* format, std::initializer_list<std::string_view> formats);

// Makes a message one line of valid UTF-8, as hosts are promised. Paths and excerpts of input may hold any
// bytes.
std::string printable(std::string_view message);

}  // namespace graft::capi
