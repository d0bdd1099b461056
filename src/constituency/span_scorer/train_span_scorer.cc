#include "constituency/span_scorer/train_span_scorer.h"

#include <algorithm>
#include <cmath>

#include "constituency/chart/span_forest.h"
#include "nn/encoders/bilstm/bilstm_learner.h"
#include "nn/network_trainer.h"

namespace graft::core {
namespace {

constexpr int kLeastTokensWorthANetwork = 20'000;
constexpr int kLongestExample = 400;  // a sentence's cost is quadratic in its length
constexpr int kTreesForEachHeldOut = 40;
constexpr int kMostHeldOut = 300;
constexpr float kLeastMargin = 4;
constexpr float kWidestMargin = 20;

// A small treebank gets more epochs, though less time in all.
int epochs_for(const SpanScorerOptions& options, int tokens) {
  constexpr double kUsualTokens = 500'000;
  const double factor = std::clamp(std::pow(kUsualTokens / tokens, 0.4), 0.25, 4.0);
  return std::max(1, static_cast<int>(std::lround(options.epochs * factor)));
}

// The network reads only the spellings of words, and never asks whether the treebank has one.
class NoVocabulary : public Vocabulary {
  bool knows_word(std::string_view /*word*/) const override { return false; }
};

// The margin that keeps the share `recall` of the held-out trees' nodes with both their labels.
float fit_margin(const Components& network, const Training& training, double recall,
                 gsl::span<const Sentence> sentences, gsl::span<const int> held_out) {
  const SpanLabels labels(training.data.coarse);
  const Budget budget{&training.monitor};
  std::vector<float> gaps;
  SpanChart chart;
  for (const int index : held_out) {
    Task task{{{sentences[index].words}}};
    for (const auto& component : network)
      component->annotate({&task, 1}, {ParseSettings(), training.monitor, NoVocabulary()});
    if (task.failure) std::rethrow_exception(task.failure);
    chart.run(task.span_scores, training.data.coarse, size_of(task.input.words()), budget);
    chart.select(kWidestMargin, budget);
    for (const auto& [place, choices] : gold_spans(training.data.trees[index], labels)) {
      const int span = chart.find(place.begin, place.width);
      const int upper = choices[1].gold == labels.no_upper ? kNone : choices[1].gold - labels.first_upper;
      gaps.push_back(span == kNone ? kWidestMargin
                                   : chart.spans()[span].gap -
                                         kLabelGapWeight * (chart.lower_score(span, choices[0].gold) +
                                                            chart.upper_score(span, upper)));
    }
  }
  if (gaps.empty()) return kWidestMargin;
  const auto kept = gaps.begin() + static_cast<int>(recall * (size_of(gaps) - 1));
  std::ranges::nth_element(gaps, kept);
  return std::clamp(*kept, kLeastMargin, kWidestMargin);
}

}  // namespace

std::vector<GoldSpan> gold_spans(const BinaryTree& tree, const SpanLabels& labels) {
  std::vector<GoldSpan> spans;
  spans.reserve(tree.nodes.size());
  std::vector<int> span_of;  // indexed by node
  const auto choice = [](auto... numbers) { return GoldSpan::Choice{gsl::narrow<uint16_t>(numbers)...}; };
  const auto add = [&](SpanScores::Span span, int symbol) {
    const auto [first, end] = labels.lowers(span.width);
    span_of.push_back(size_of(spans));
    spans.push_back(
        {span, {choice(first, end, symbol), choice(labels.first_upper, labels.count(), labels.no_upper)}});
  };
  for (const BinaryTree::Node& node : tree.nodes) {
    if (node.is_tag()) {
      add({node.right, 1}, node.symbol);
    } else if (node.left != kNone) {
      const SpanScores::Span left = spans[span_of[node.left]].span;
      add({left.begin, left.width + spans[span_of[node.right]].span.width}, node.symbol);
    } else {
      spans[span_of[node.right]].choices[1].gold = gsl::narrow<uint16_t>(labels.upper(node.symbol));
      span_of.push_back(span_of[node.right]);
    }
  }
  return spans;
}

bool wants_span_scorer(const SpanScorerOptions& options, gsl::span<const Sentence> sentences) {
  using Use = SpanScorerOptions::Use;
  int tokens = 0;
  for (const Sentence& sentence : sentences)
    tokens += size_of(sentence.words) <= kLongestExample ? size_of(sentence.words) : 0;
  if (options.use == Use::always && tokens == 0)
    fail(Fault::data, "the neural span scorer learns from trees of at most {} tokens, and there are none",
         kLongestExample);
  return options.use == Use::always || (options.use == Use::automatic && tokens >= kLeastTokensWorthANetwork);
}

TrainedSpanScorer train_span_scorer(const Training& training, const SpanScorerOptions& options,
                                    gsl::span<const Sentence> sentences) {
  std::vector<int> order;
  for (int index = 0; index < size_of(sentences); ++index) {
    if (size_of(sentences[index].words) <= kLongestExample) order.push_back(index);
  }
  Random(training.seed).shuffle(order);
  const int held_out = std::min(kMostHeldOut, size_of(order) / kTreesForEachHeldOut);

  const SpanLabels labels(training.data.coarse);
  std::vector<const Sentence*> examples;
  std::vector<std::vector<GoldSpan>> gold;
  for (const int index : gsl::span(order).subspan(held_out)) {
    examples.push_back(&sentences[index]);
    gold.push_back(gold_spans(training.data.trees[index], labels));
  }

  Random random(training.seed);
  BiLstmLearner encoder(examples, padded(options.size), random, training.threads);
  SpanLearner head(std::move(gold), encoder.output_size(), labels.count(), random);
  NetworkTrainer trainer(examples, encoder, {&head}, epochs_for(options, training.data.token_count()),
                         random);
  const Components network = trainer.train("guide", training.checkpoint, training.monitor);
  return {network,
          fit_margin(network, training, options.recall, sentences, gsl::span(order).first(held_out))};
}

}  // namespace graft::core
