#include "options/shared_options.h"

namespace graft::core {

void bind_seed(OptionBinder& option, int& field) {
  option.integer("seed", field, {0, INT_MAX}, "Seeds all random choices.");
}

void bind_threads(OptionBinder& option, int& field) {
  option.integer("threads", field, {0, 1024},
                 "Threads to use, or 0 for one for each core. Results do not depend on it.");
  option.leave_unrecorded();
}

void bind_encoding(OptionBinder& option, std::string& field) {
  option.text(
      "encoding", field, "NAME",
      "The encoding of files and streams, by any name that `iconv -l` lists, such as `GB18030` or "
      "`SHIFT_JIS`. `auto` reads UTF-8, UTF-16, UTF-32, Latin-1 and Windows-1252, and what XML declares.");
}

void bind_head_rules(OptionBinder& option, std::string& field) {
  option.text("head-rules", field, "PATH",
              "The head rules that define spines, headwords and dependencies. A model keeps them for its "
              "parses. Without it, those for Penn-style English.");
  option.leave_unrecorded();
}

void bind_iterations(OptionBinder& option, int& field) {
  option.integer("iterations", field, {0, 100000},
                 "The most iterations of EM or mean-field, or 0 for 100, but 20 for `ml-dop` and 10 for "
                 "`uml-dop`. `latent` reads it with `fixed-subsymbols`.");
}

void bind_added_count(OptionBinder& option, double& field) {
  option.real("added-count", field, {0, 1000},
              "What EM's smoothing adds to the count of each rule and word. `latent` reads it with "
              "`fixed-subsymbols`.");
}

void bind_longest(OptionBinder& option, int& field) {
  option.integer("longest", field, {0, 50},
                 "The most words in a sentence that is learned from, without any that are hidden, or 0 for "
                 "10, but 20 with `lfg-dop`.");
}

void bind_fragment_depth(OptionBinder& option, int& field) {
  option.integer("fragment-depth", field, {-1, 100},
                 "The greatest depth of a fragment, or -1 for 4 with `lfg-dop`, 14 in a sample, and "
                 "otherwise no limit.");
}

void bind_function_tags(OptionBinder& option, bool& keeps) {
  option.choice("function-tags", keeps, {{"drop", false}, {"keep", true}},
                "Whether a phrase keeps its functions, as in `NP-SBJ`, so that a model learns to predict "
                "them and scores count them.");
}

}  // namespace graft::core
