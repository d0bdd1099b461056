#include "constituency/span_scorer/train_span_scorer.h"
#include "nn/encoders/bilstm/bilstm.h"
#include "support.h"

namespace graft::core {
namespace {

void randomise(gsl::span<float> values, double bound, Random& random) {
  for (float& value : values) value = static_cast<float>((2 * random.uniform() - 1) * bound);
}

TEST_CASE("a linear layer of any shape is right on each vector target") {
  constexpr int kInputs = 5;
  Random random(1);
  for (const int rows : {1, 2, 7, 9, 103}) {
    for (const int columns : {16, 48, 144}) {
      LearnedParameters parameters(random);
      const Linear layer(parameters, "layer", kInputs, columns);
      const AlignedVector<float>& weights = parameters.entries()[0].values;
      AlignedVector<float>& bias = parameters.entries()[1].values;
      randomise(bias, 1, random);
      std::vector<float> inputs(static_cast<size_t>(rows) * kInputs);
      randomise(inputs, 1, random);
      for_each_target([&] {
        Matrix outputs;
        layer.forward(inputs.data(), rows, outputs);
        double worst = 0;
        for (int cell = 0; cell < rows * columns; ++cell) {
          const int row = cell / columns;
          const int column = cell % columns;
          double sum = bias[column];
          for (int k = 0; k < kInputs; ++k)
            sum += inputs[row * kInputs + k] * weights[(column / 16 * kInputs + k) * 16 + column % 16];
          worst = std::max(worst, std::abs(sum - outputs[row][column]));
        }
        CHECK(worst < 1e-5);
      });
    }
  }
}

// A BiLSTM under a span head, with random weights and inputs, on a batch of eight trees.
struct SmallNetwork {
  static constexpr int kSize = 16;

  SmallNetwork() {
    std::ranges::stable_sort(batch, std::greater(), [&](int tree) { return trees[tree].words.size(); });
    for (const int tree : batch) sequences.add(size_of(trees[tree].words) + 2);
    inputs.get("inputs", {sequences.total_rows(), kSize}, 0);
    for (LearnedParameters::Entry* entry : entries()) randomise(entry->values, 0.4, random);
  }

  std::vector<std::vector<GoldSpan>> all_gold_spans() const {
    std::vector<std::vector<GoldSpan>> gold;
    for (const BinaryTree& tree : data.trees) gold.push_back(gold_spans(tree, labels));
    return gold;
  }

  std::vector<LearnedParameters::Entry*> entries() {
    std::vector<LearnedParameters::Entry*> all;
    for (LearnedParameters* parameters : {&weights, &head.weights(), &inputs}) {
      for (LearnedParameters::Entry& entry : parameters->entries()) all.push_back(&entry);
    }
    return all;
  }

  void run_forward(float dropout) {
    Random masks(7);
    tape.values[0].resize(sequences.total_rows(), kSize);
    std::ranges::copy(inputs.entries()[0].values, tape.values[0][0]);
    bilstm.forward(sequences, tape, dropout, masks, 2);
  }

  // Leaves the loss's gradient in every entry.
  double loss() {
    for (LearnedParameters::Entry* entry : entries()) std::ranges::fill(entry->gradient, 0);
    run_forward(0.2F);
    tape.gradients.back().assign_zeros(sequences.total_rows(), bilstm.output_size());
    const double result = head.learn(batch, sequences, tape.values.back(), tape.gradients.back());
    bilstm.backward(sequences, tape, 2);
    std::copy_n(tape.gradients[0][0], tape.gradients[0].size(), inputs.entries()[0].gradient.begin());
    return result;
  }

  Random random{1};
  std::vector<Sentence> trees = random_trees(40, random);
  TrainingSet data = TrainingSet::from(trees, Branching::right, {});
  SpanLabels labels{data.coarse};
  std::vector<int> batch{0, 1, 2, 3, 4, 5, 6, 7};
  Sequences sequences;
  LearnedParameters inputs{random};
  LearnedParameters weights{random};
  BiLstm bilstm{weights, kSize};
  BiLstm::Tape tape;
  SpanLearner head{all_gold_spans(), bilstm.output_size(), labels.count(), random};
};

TEST_CASE("the gradient of each tensor is the slope of the loss, on each vector target") {
  SmallNetwork network;
  REQUIRE(network.entries().size() == 23);
  for_each_target([&] {
    // One step along a tensor's gradient must change the loss by that gradient's length.
    for (LearnedParameters::Entry* entry : network.entries()) {
      constexpr double kStep = 3e-3;
      network.loss();
      const AlignedVector<float> start = entry->values;
      const AlignedVector<float> gradient = entry->gradient;
      double length = 0;
      for (const float slope : gradient) length = std::hypot(length, slope);
      const auto loss_after = [&](double step) {
        for (size_t i = 0; i < start.size(); ++i)
          entry->values[i] = start[i] + static_cast<float>(step * gradient[i] / length);
        return network.loss();
      };
      INFO(entry->name);
      CHECK((loss_after(kStep) - loss_after(-kStep)) / (2 * kStep) == doctest::Approx(length).epsilon(0.03));
      std::ranges::copy(start, entry->values.begin());
    }
  });
}

TEST_CASE("inference on one sequence gives the very numbers that training's pass gives it in a batch") {
  SmallNetwork network;
  for_each_target([&] {
    network.run_forward(0);
    for (int sequence = 0; sequence < network.sequences.count(); ++sequence) {
      const int first = network.sequences.first_row(sequence);
      Sequences alone;
      alone.add(network.sequences.rows(sequence));
      Matrix values;
      values.resize(alone.total_rows(), SmallNetwork::kSize);
      std::copy_n(network.tape.values[0][first], values.size(), values[0]);
      BiLstm::Workspace workspace;
      network.bilstm.forward(alone, values, workspace, {});
      REQUIRE(values.columns == network.bilstm.output_size());
      CHECK(std::equal(values[0], values[values.rows], network.tape.values.back()[first]));
    }
  });
}

TEST_CASE("a tensor of the wrong name, shape, type or size is refused by its name") {
  Tensors tensors;
  tensors.add({"bias", {2}, Table<float>({1, 2})});
  CHECK(tensors.values<float>("bias", {2})[1] == 2);
  CHECK(error_of([&] { tensors.values<float>("weight", {2}); }).ends_with("bad tensor 'weight'"));
  CHECK(error_of([&] { tensors.values<float>("bias", {1, 2}); }).ends_with("bad tensor 'bias'"));
  CHECK(error_of([&] { tensors.values<int8_t>("bias", {2}); }).ends_with("bad tensor 'bias'"));
  CHECK(error_of([&] { tensors.add({"short", {3}, Table<float>({1, 2})}); }).ends_with("bad tensor 'short'"));
  CHECK(error_of([&] { tensors.add({"nan", {2}, Table<float>({1, NAN})}); }).ends_with("bad tensor 'nan'"));
}

}  // namespace

}  // namespace graft::core
