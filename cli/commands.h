#pragma once

#include "arguments.h"

// Each function runs one command, and returns the exit status or throws.
namespace graft::cli {

int run_train(Arguments& arguments);
int run_parse(Arguments& arguments);
int run_eval(Arguments& arguments);
int run_convert(Arguments& arguments);
int run_draw(Arguments& arguments);
int run_query(Arguments& arguments);
int run_generate(Arguments& arguments);
int run_inspect(Arguments& arguments);
int run_combine(Arguments& arguments);
int run_fragments(Arguments& arguments);
int run_score(Arguments& arguments);

}  // namespace graft::cli
