#include <algorithm>
#include <thread>

#include "support.h"

namespace graft {
namespace {

TEST_CASE("the seed decides the model, and the thread count does not") {
  Corpus corpus;
  for (int copy = 0; copy < 4; ++copy) corpus.read(GRAFT_SAMPLE_TREES);  // enough for several shards
  const auto bytes = [&](const char* seed, const char* threads) {
    return Model::train(corpus, nullptr,
                        {{"method", "sr-tsg"},
                         {"seed", seed},
                         {"threads", threads},
                         {"cycles", "1"},
                         {"split-iterations", "4"},
                         {"sweeps", "3"}})
        .save_bytes();
  };
  const std::string first = bytes("7", "1");
  CHECK((first == bytes("7", "3")));
  CHECK((first != bytes("8", "1")));
}

TEST_CASE("progress only rises, and is reported on the caller's thread") {
  std::vector<double> fractions;
  bool on_caller = true;
  Monitor monitor;
  monitor.on_progress([&, caller = std::this_thread::get_id()](std::string_view, double fraction) {
    on_caller = on_caller && std::this_thread::get_id() == caller;
    fractions.push_back(fraction);
    return true;
  });
  Model::train(sample_corpus(), nullptr, {{"threads", "2"}, {"cycles", "2"}}, monitor);
  CHECK(on_caller);
  CHECK(std::ranges::is_sorted(fractions));
  CHECK(fractions.size() > 100);
  CHECK(fractions.back() == 1);
}

TEST_CASE("training stops when another thread cancels it") {
  Monitor monitor;
  monitor.on_progress([&](std::string_view, double fraction) {
    if (fraction > 0.1) std::thread([&] { monitor.cancel(); }).join();
    return true;
  });
  CHECK(failure_of([&] { Model::train(sample_corpus(), nullptr, {}, monitor); }).first == GRAFT_CANCELLED);
}

TEST_CASE("dev trees give the model a score") {
  Corpus train;
  Corpus dev;
  for (size_t i = 0; i < sample_corpus().size(); ++i) (i % 10 == 0 ? dev : train).add(sample_corpus()[i]);
  const double latent = Model::train(train, &dev).describe().number("dev_f1");
  CHECK(latent > Model::train(train, &dev, {{"method", "pcfg"}}).describe().number("dev_f1"));
  CHECK(latent > 70);
}

TEST_CASE("a treebank of one word trains, and one of none does not") {
  Corpus corpus;
  CHECK(failure_of([&] { Model::train(corpus); }).second == "the training data has no trees");
  corpus.read_bytes("( (PU 。) )");
  CHECK(Model::train(corpus).parse("。").write() == "(ROOT (PU 。))");
}

}  // namespace
}  // namespace graft
