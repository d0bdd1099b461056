#pragma once

#include "base/budget.h"
#include "base/random.h"
#include "constructions/constructicon.h"

namespace graft::core {

// An utterance as an expression of part of a situation.
struct Interpretation {
  static constexpr int kIgnored = -1;

  // One construction, or one bootstrapped word.
  struct Use {
    Instance instance;
    int begin;
    int end;
    bool is_top = false;  // it fills no constituent of another construction
  };

  int situation = 0;
  std::vector<int> words;
  std::vector<int> nodes;  // by word, the node that it stands for
  std::vector<Use> uses;   // each before those inside it
  uint64_t covered = 0;
  double log_probability = 0;
};

// The most probable parse over all the situations, by combination, ignoring, bootstrapping and concatenation
// (Beekhuizen et al. 2014, section 3). Ties between situations are broken at random. A word that is not in
// the constructicon may be negative.
Interpretation comprehend(const Constructicon& constructicon, const std::vector<int>& words,
                          gsl::span<const Situation> situations, Random& random, const Budget& budget);

// Generates an utterance: of the derivations by combination alone that cover the most nodes, the most
// probable (section 5). It may have no words.
Interpretation express(const Constructicon& constructicon, const Situation& situation, const Budget& budget);

}  // namespace graft::core
