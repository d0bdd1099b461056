#include "syntax/phrases.h"

namespace graft::core {

Sentence sentence_of_phrases(gsl::span<const Word> words, gsl::span<const std::string> tags,
                             std::vector<Phrase> phrases) {
  std::ranges::stable_sort(phrases, {},
                           [](const Phrase& phrase) { return std::pair(phrase.begin, -phrase.end); });
  SentenceBuilder builder;
  builder.open(std::string(kRootLabel));
  std::vector<int> open_ends;
  auto next = phrases.begin();
  for (int token = 0; token < size_of(words); ++token) {
    for (; next != phrases.end() && next->begin == token; ++next) {
      builder.open(std::move(next->label), next->confidence);
      open_ends.push_back(next->end);
    }
    builder.add_word(tags.empty() || tags[token].empty() ? std::string(kNoTag) : tags[token], words[token]);
    for (; !open_ends.empty() && open_ends.back() == token + 1; open_ends.pop_back()) builder.close();
  }
  builder.close();
  return std::move(builder).finish();
}

Sentence unannotated_sentence(gsl::span<const Word> words, gsl::span<const std::string> tags) {
  Sentence sentence = sentence_of_phrases(words, tags, {});
  sentence.is_unannotated = true;
  return sentence;
}

std::vector<std::pair<int, int>> spans_among(const Tree& tree, gsl::span<const int> tokens) {
  const auto place = [&](int token) {
    return static_cast<int>(std::ranges::lower_bound(tokens, token) - tokens.begin());
  };
  std::vector<std::pair<int, int>> spans;
  for (const Tree::Node& node : tree.nodes) {
    if (place(node.end) > place(node.begin) + 1) spans.emplace_back(place(node.begin), place(node.end));
  }
  std::ranges::sort(spans);
  spans.erase(std::unique(spans.begin(), spans.end()), spans.end());
  return spans;
}

}  // namespace graft::core
