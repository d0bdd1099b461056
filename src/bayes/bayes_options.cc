#include "bayes/bayes_options.h"

#include <algorithm>

namespace graft::core {

void TruncatedHdpOptions::bind(OptionBinder& option) {
  bind_iterations(option, iterations);
  option.integer("truncation", truncation, {1, 32},
                 "The most subsymbols of a symbol, or symbols of `hdp-pcfg`: the paper's K.");
  option.integer("warm-up", warm_up, {0, 100000},
                 "How many of the iterations are plain EM, which gives mean-field its start.");
  option.flag("fit-top-level", fit_top_level,
              "Fit each symbol's top-level weights over its subsymbols. Otherwise they stay uniform.");
  option.real("alpha", alpha, {0.001, 1000000},
              "The concentration of the stick-breaking prior over the top-level weights.");
  option.real("alpha-type", alpha_type, {0.01, 1000000},
              "The prior count of unary and of binary rewritings.");
  option.real("alpha-emission", alpha_emission, {0.01, 1000000}, "The prior count of each word of a tag.");
  option.real("alpha-binary", alpha_binary, {0, 1000000},
              "The concentration over a binary rule's pairs of child subsymbols, or 0 for the default of "
              "`alpha-unary`. For `hdp-pcfg`, 0 stands for K.");
}

void SweepOptions::bind(OptionBinder& option) {
  option.integer("sweeps", sweeps, {0, 1000000},
                 "Passes of the fragment sampler over the treebank, or 0 for 200 with `tsg`, 60 with "
                 "`sr-tsg` and 1,000 with `tsg-dmv`.");
  option.real("average", average, {0, 1},
              "The last share of the sweeps whose counts are averaged. With 0, the last sample alone is the "
              "grammar.");
  option.integer("max-samples", max_samples, {1, 1000000},
                 "The most samples that are taken from the sweeps that are averaged.");
  option.real("min-fragment-count", min_fragment_count, {0, 1000000},
              "A fragment with a lower mean count, after its discount, is left out of the model.");
}

bool SweepOptions::is_averaged(int done, int total) const {
  const int averaged = std::max(1, static_cast<int>(average * total));
  const int spacing = (averaged - 1) / max_samples + 1;
  return total - done < averaged && (total - done) % spacing == 0;
}

}  // namespace graft::core
