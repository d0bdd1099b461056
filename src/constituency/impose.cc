#include "constituency/impose.h"

#include "syntax/phrases.h"

namespace graft::core {

bool impose(const CoarseGrammar& coarse, gsl::span<const Constraint> constraints, const std::string& top,
            Sentence& sentence) {
  const std::vector<std::string_view> known_tags = coarse.labels.views(coarse.first_tag);
  const Tree& tree = sentence.tree;
  const int length = size_of(sentence.words);
  std::vector<std::string> tags = tree.tags();
  std::vector<Phrase> phrases;
  for (int node = 1; node < tree.size(); ++node) {
    const Tree::Node& own = tree.nodes[node];
    if (!tree.is_tag(node)) phrases.push_back({own.begin, own.end, own.label, own.confidence});
  }
  bool has_changed = false;
  const auto change = [&](auto& value, const auto& wanted) {
    has_changed = std::exchange(value, wanted) != wanted || has_changed;
  };
  const auto add = [&](int begin, int end, const std::string& label) {
    phrases.insert(phrases.begin(), {begin, end, label, 0});
    has_changed = true;
  };
  // Forbidden spans are removed first. A required span with no label comes last, as a labelled one may have
  // supplied it by then.
  std::vector<Constraint> ordered(constraints.begin(), constraints.end());
  std::ranges::stable_sort(
      ordered, {}, [](const Constraint& each) { return std::pair(each.is_required, each.label.empty()); });
  for (const Constraint& wanted : ordered) {
    const auto matches = [&](const Phrase& phrase) {
      return phrase.begin == wanted.begin && phrase.end == wanted.end &&
             (wanted.label.empty() || phrase.label == wanted.label);
    };
    const bool is_word = wanted.end == wanted.begin + 1;
    if (!wanted.is_required) {
      has_changed = std::erase_if(phrases, matches) > 0 || has_changed;
      if (is_word && tags[wanted.begin] == wanted.label) change(tags[wanted.begin], std::string(kNoTag));
    } else if (std::ranges::none_of(phrases, matches)) {
      if (is_word && std::ranges::count(known_tags, wanted.label) > 0) {
        change(tags[wanted.begin], wanted.label);
      } else if (!wanted.label.empty() || (!is_word && wanted.end - wanted.begin < length)) {
        add(wanted.begin, wanted.end, wanted.label.empty() ? "X" : wanted.label);
      }
    }
  }
  const auto highest = std::ranges::find_if(
      phrases, [&](const Phrase& phrase) { return phrase.end - phrase.begin == length; });
  if (!top.empty() && (highest == phrases.end() || highest->label != top)) add(0, length, top);
  if (has_changed) sentence = sentence_of_phrases(sentence.words, tags, std::move(phrases));
  return has_changed;
}

}  // namespace graft::core
