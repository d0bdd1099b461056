#pragma once

#include "base/monitor.h"
#include "options/options.h"
#include "syntax/sentence.h"

namespace graft::core {

// The options of the scope "draw".
struct DrawOptions {
  enum class Colour { automatic, always, never };

  double low_confidence = 0.6;
  Colour colour = Colour::automatic;

  void bind(OptionBinder& option);
};

// All the sentences in one image or page. `format` is "text", "svg", "html" or "latex".
std::string draw(gsl::span<const Sentence> sentences, std::string_view format, const DrawOptions& options,
                 const Monitor& monitor);

}  // namespace graft::core
