#include "segment/conventions.h"

namespace graft::core {
namespace {

int vote(const std::string& word, char joiner, bool at_edge) {
  const size_t at = word.find(joiner);
  if (at == std::string::npos) return 0;
  if (word.size() == 1) return at_edge ? 0 : 1;
  return at > 0 && at + 1 < word.size() ? -1 : 0;
}

}  // namespace

void ConventionCounter::add(gsl::span<const Word> sentence) {
  for (size_t i = 0; i < sentence.size(); ++i) {
    const bool at_edge = i == 0 || i + 1 == sentence.size();
    hyphens_ += vote(sentence[i].form, '-', at_edge);
    slashes_ += vote(sentence[i].form, '/', at_edge);
  }
}

}  // namespace graft::core
