#include <cfenv>

#include "support.h"

namespace graft {
namespace {

TEST_CASE("the host's rounding mode changes no result, and is left as it was") {
  const Options options{{"cycles", "1"}, {"sweeps", "2"},     {"members", "2"},     {"threads", "2"},
                        {"kbest", "3"},  {"guide", "always"}, {"guide-size", "16"}, {"guide-epochs", "1"}};
  const auto results = [&] {
    const Model model = Model::train(sample_split().held_out, nullptr, options);
    return model.save_bytes() + model.parse("Owls hunt mice in the barn.", options).write("json");
  };
  const std::string usual = results();
  REQUIRE(std::fesetround(FE_UPWARD) == 0);
  const bool is_same = results() == usual;
  const int mode = std::fegetround();
  std::fesetround(FE_TONEAREST);
  CHECK(is_same);
  CHECK(mode == FE_UPWARD);
}

}  // namespace
}  // namespace graft
