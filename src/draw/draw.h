#pragma once

#include "base/monitor.h"
#include "draw/picture.h"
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

// One image or page, to which sentences are added. Each call gives the text that has become ready. An SVG
// image starts with its size, so all of it comes at the end.
class Drawing {
 public:
  // `format` is "text", "svg", "html" or "latex".
  Drawing(std::string_view format, const DrawOptions& options) : format_(format), options_(options) {}

  std::string add(const Sentence& sentence);
  std::string finish() const;

 private:
  std::string format_;
  DrawOptions options_;
  bool is_empty_ = true;
  std::vector<Picture> pictures_;  // of an SVG image
};

// All the sentences in one `Drawing`.
std::string draw(gsl::span<const Sentence> sentences, std::string_view format, const DrawOptions& options,
                 const Monitor& monitor);

}  // namespace graft::core
