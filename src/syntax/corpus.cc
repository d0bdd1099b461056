#include "syntax/corpus.h"

#include <fmt/core.h>

#include <algorithm>

namespace graft::core {

void Corpus::add(Sentence sentence, const std::string& source, int line) {
  if (sources_.empty() || sources_.back() != source) sources_.push_back(source);
  origins_.push_back({size_of(sources_) - 1, line});
  sentences_.push_back(std::move(sentence));
}

void Corpus::append(Corpus&& other) {
  // Room is made first, so that running out of memory changes nothing.
  const auto make_room = [](auto& items, size_t more) {
    if (items.size() + more > items.capacity())
      items.reserve(std::max(items.size() + more, 2 * items.size()));
  };
  make_room(sentences_, other.sentences_.size());
  make_room(origins_, other.origins_.size());
  make_room(sources_, other.sources_.size());
  line_count_ = sentences_.empty() && other.sources_.size() == 1 ? other.line_count_ : 0;
  for (const Origin& origin : other.origins_)
    origins_.push_back({origin.source + size_of(sources_), origin.line});
  std::ranges::move(other.sources_, std::back_inserter(sources_));
  std::ranges::move(other.sentences_, std::back_inserter(sentences_));
}

std::vector<int> Corpus::sentences_by_line() const {
  std::vector<int> by_line(sources_.size() == 1 ? line_count_ : 0, -1);
  for (int sentence = 0; sentence < size() && !by_line.empty(); ++sentence) {
    const int line = origins_[sentence].line - 1;
    if (line >= size_of(by_line) || by_line[line] >= 0) return {};
    by_line[line] = sentence;
  }
  return by_line;
}

std::string Corpus::place(int sentence) const {
  return fmt::format("{}:{}", sources_[origins_[sentence].source], origins_[sentence].line);
}

}  // namespace graft::core
