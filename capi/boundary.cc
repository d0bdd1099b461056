#include "boundary.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <new>

#include "base/strings.h"
#include "text/unicode.h"

struct graft_error {
  graft_status status;
  std::string message;
};

namespace graft::capi {
namespace {

// The error to return when there is no memory to make one. Its message is short enough to need no allocation.
graft_error* out_of_memory() {
  static graft_error error{GRAFT_OUT_OF_MEMORY, "out of memory"};
  return &error;
}

graft_status status_of(core::Fault fault) {
  switch (fault) {
    case core::Fault::argument:
      return GRAFT_INVALID_ARGUMENT;
    case core::Fault::option:
      return GRAFT_INVALID_OPTION;
    case core::Fault::io:
      return GRAFT_IO_ERROR;
    case core::Fault::data:
      return GRAFT_INVALID_DATA;
    case core::Fault::model:
      return GRAFT_INVALID_MODEL;
    case core::Fault::limit:
      return GRAFT_LIMIT_EXCEEDED;
    case core::Fault::cancelled:
      return GRAFT_CANCELLED;
  }
  return GRAFT_INTERNAL_ERROR;
}

graft_error* describe_exception() {
  try {
    throw;
  } catch (const core::Error& error) {
    return new graft_error{status_of(error.fault()), printable(error.what())};
  } catch (const std::bad_alloc&) {
    return out_of_memory();
  } catch (const std::exception& error) {
    return new graft_error{GRAFT_INTERNAL_ERROR, "internal error: " + printable(error.what())};
  } catch (...) {
    return new graft_error{GRAFT_INTERNAL_ERROR, "internal error: an unknown exception"};
  }
}

}  // namespace

graft_status report_exception(graft_error** error) noexcept {
  graft_error* result = out_of_memory();
  try {
    result = describe_exception();
  } catch (...) {
    // There is no memory to describe the exception, so the result stays "out of memory".
  }
  const graft_status status = result->status;
  if (error == nullptr) {
    graft_error_free(result);
  } else {
    *error = result;
  }
  return status;
}

void give_text(const std::string& source, const char** text, const char* name, size_t* length) {
  *required(text, name) = source.c_str();
  set_if_wanted(length, source.size());
}

std::string_view bytes_of(const void* bytes, size_t length, const char* name) {
  if (length > PTRDIFF_MAX) core::fail(core::Fault::argument, "the length of '{}' is negative", name);
  return length == 0 ? std::string_view("")
                     : std::string_view(required(static_cast<const char*>(bytes), name), length);
}

int checked_index(size_t index, size_t count, const char* name) {
  if (index >= count)
    core::fail(core::Fault::argument, "{} {} is out of range: there are {}", name, index, count);
  return static_cast<int>(index);
}

std::string_view checked_format(const char* format, std::initializer_list<std::string_view> formats) {
  const std::string_view name = required(format, "format").get();
  if (std::ranges::find(formats, name) != formats.end()) return name;
  core::fail(core::Fault::argument, "the format '{}' is not one of {}", core::excerpt(name),
             fmt::join(formats, ", "));
}

std::string printable(std::string_view message) {
  return core::without_controls(core::replace_all(std::string(message), "\t", " "));
}

}  // namespace graft::capi

graft_status graft_error_status(const graft_error* error) {
  return error == nullptr ? GRAFT_INVALID_ARGUMENT : error->status;
}

const char* graft_error_message(const graft_error* error) {
  return error == nullptr ? "the argument 'error' is NULL" : error->message.c_str();
}

void graft_error_free(graft_error* error) {
  if (error != graft::capi::out_of_memory()) delete error;
}
