#pragma once

#include "base/error.h"
#include "options/shared_options.h"

namespace graft::core {

enum class Decoder {
  automatic,  // stands for the one that suits the kind of parser
  max_rule_product,
  max_rule_sum,
  viterbi,
  most_probable_derivation,
  most_probable_tree,
  max_expected_rules,
  rerank,
  labelled_recall,
  shortest_derivation,
  most_probable_shortest,
  n_best_derivations,
  monte_carlo
};

// Whether a tag that came with a word binds the model, or only sways it.
enum class TagTrust { strict, soft };

// How trees are chosen from a chart.
struct DecodeSettings {
  Decoder decoder = Decoder::automatic;
  int kbest = 1;
  int candidates = 100;
  int samples = 1000;
  int seed = kDefaultSeed;
  int derivations = 1000;
  double sampling_error = 0.05;
  double bracket_cost = 0.5;

  void bind(OptionBinder& option);
};

// The options of a parse call that every kind of model reads.
struct ParseSettings {
  DecodeSettings decoding;
  bool explains = false;
  TagTrust given_tags = TagTrust::strict;
  std::string top_label;
  double pruning = 1;
  int max_length = 1000;
  size_t max_chart_bytes = size_t{1024} << 20U;
  double max_seconds = 60;
  bool flat_if_too_long = false;

  // All the options of the call, from which a component reads those that are its own. It may be null.
  const Options* options = nullptr;

  void bind(OptionBinder& option);

  // Whether a sentence that meets this error gets a flat tree, and does not fail.
  bool gives_flat_tree(const std::exception& error) const {
    const auto* own = dynamic_cast<const Error*>(&error);
    return flat_if_too_long && own != nullptr && own->fault() == Fault::limit;
  }

  template <class Typed>
  Typed read() const {
    return options == nullptr ? Typed() : options->read<Typed>();
  }
};

}  // namespace graft::core
