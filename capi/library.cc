#include "boundary.h"
#include "handles.h"

using namespace graft::capi;

const char* graft_version() { return GRAFT_VERSION_TEXT; }

graft_status graft_buffer_data(const graft_buffer* buffer, const char** data, size_t* length,
                               graft_error** error) {
  return guard(error, [&] { give_text(required(buffer, "buffer")->bytes, data, "data", length); });
}

void graft_buffer_free(graft_buffer* buffer) { delete buffer; }
