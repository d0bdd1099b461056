#pragma once

#include "base/report.h"

namespace graft::core {

// A value on one line, with no spaces.
std::string value_to_json(const Value& value);

// A report's facts, indented, or with a line for each of its rows if it has any. It ends in a line end.
std::string report_to_json(const Report& report);

}  // namespace graft::core
