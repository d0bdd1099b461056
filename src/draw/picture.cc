#include "draw/picture.h"

#include <array>
#include <numeric>

#include "base/error.h"
#include "draw/matrix_lines.h"
#include "syntax/dependencies.h"
#include "text/unicode.h"

namespace graft::core {
namespace {

using LabelKind = Picture::Label::Kind;

constexpr int kCellsBetween = 2;

class Layout {
 public:
  Layout(const Sentence& sentence, double low_confidence)
      : sentence_(sentence), low_confidence_(low_confidence) {}

  Picture run() && {
    if (sentence_.tree.size() > 0) is_dependency_analysis(sentence_) ? add_arcs() : add_phrases();
    const std::vector<std::string> lines = matrix_lines(sentence_.f_structure);
    for (int line = 0, first = picture_.rows + 1; line < size_of(lines); ++line)
      add({first + line, 0, lines[line], LabelKind::note});
    constexpr int64_t kMostCells = 20'000'000;
    if (int64_t{picture_.rows} * picture_.columns > kMostCells)
      fail(Fault::limit, "the drawing would have {} rows of {} characters, and the most is {} in all",
           picture_.rows, picture_.columns, kMostCells);
    return std::move(picture_);
  }

 private:
  void add(Picture::Label label) {
    picture_.rows = std::max(picture_.rows, label.row + 1);
    picture_.columns = std::max(picture_.columns, label.column + cells_of(label.text));
    picture_.labels.push_back(std::move(label));
  }
  void centre(Picture::Label label, int row, int column) {
    label.row = row;
    label.column = column - cells_of(label.text) / 2;
    add(std::move(label));
  }
  Picture::Label label_of(const std::string& text, float confidence, int colour) const {
    const bool is_doubtful = confidence != Tree::kNoConfidence && confidence < low_confidence_;
    return {
        0,          0,          without_controls(text) + (is_doubtful ? "?" : ""), LabelKind::phrase, colour,
        confidence, is_doubtful};
  }
  Picture::Label word_of(int token, int colour) const {
    return {0, 0, without_controls(sentence_.words[token].form), LabelKind::word, colour};
  }

  // Each node has a box as wide as its label or its children's boxes, and the tags share a row.
  void add_phrases() {
    const int size = sentence_.tree.size();
    std::vector<Picture::Label> labels;
    std::vector<int> widths(size), inner(size, -kCellsBetween), lefts(size), centres(size), rows(size);
    for (int node = 0; node < size; ++node) {
      labels.push_back(label_of(sentence_.tree.nodes[node].label + unit_mark(sentence_, node),
                                sentence_.tree.nodes[node].confidence, colour_of(sentence_, node)));
      rows[node] = node == 0 ? 0 : rows[sentence_.tree.nodes[node].parent] + 2;
    }
    const int tag_row = std::ranges::max(rows);
    for (int node = size - 1; node >= 0; --node) {
      if (sentence_.tree.is_tag(node))
        inner[node] = cells_of(word_of(sentence_.tree.nodes[node].begin, 0).text);
      widths[node] = std::max({inner[node], cells_of(labels[node].text), 1});
      if (node > 0) inner[sentence_.tree.nodes[node].parent] += widths[node] + kCellsBetween;
    }
    for (int node = 0; node < size; ++node) {
      int left = lefts[node] + (widths[node] - inner[node]) / 2;
      for (const int child : sentence_.tree.children(node))
        lefts[child] = std::exchange(left, left + widths[child] + kCellsBetween);
    }
    for (int node = size - 1; node >= 0; --node) {
      const std::vector<int> children = sentence_.tree.children(node);
      const int cells = cells_of(labels[node].text);
      const int middle = children.empty() ? lefts[node] + widths[node] / 2
                                          : (centres[children.front()] + centres[children.back()]) / 2;
      centres[node] = std::clamp(middle, lefts[node] + cells / 2,
                                 lefts[node] + widths[node] - (cells + 1) / 2 + (cells == 0 ? 1 : 0));
      if (children.empty()) rows[node] = tag_row;
      if (children.empty())
        centre(word_of(sentence_.tree.nodes[node].begin, labels[node].colour), tag_row + 1, centres[node]);
      for (const int child : children)
        picture_.branches.push_back(
            {rows[node] + 1, centres[node], rows[child] - 1, centres[child], labels[node].colour});
      centre(labels[node], rows[node], centres[node]);
    }
    std::ranges::stable_sort(picture_.labels, {},
                             [](const Picture::Label& label) { return std::pair(label.row, label.column); });
  }

  // Lays out a dependency tree. Under the arcs, each word has its relation, its form and its tag. An arc
  // leaves its head one column to the side of where the head's own arc arrives.
  void add_arcs() {
    const std::vector<Dependency> dependencies = find_dependencies(sentence_).arcs;
    const int length = size_of(dependencies);
    std::vector<int> order(length), heights(length),
        highest(length);  // `highest` is by gap between words
    std::iota(order.begin(), order.end(), 0);
    const auto head_of = [&](int word) { return dependencies[word].head; };
    std::ranges::stable_sort(
        order, {}, [&](int word) { return head_of(word) < 0 ? length : std::abs(head_of(word) - word); });
    for (const int word : order) {
      const auto first = highest.begin() + (head_of(word) < 0 ? 0 : std::min(word, head_of(word)));
      const auto last = head_of(word) < 0 ? highest.end() : highest.begin() + std::max(word, head_of(word));
      std::fill(first, last, heights[word] = *std::max_element(first, last) + 1);
    }
    const int foot_row = std::ranges::max(heights);
    std::vector<int> centres;
    for (int node = 0, left = 0; node < sentence_.tree.size(); ++node) {
      if (!sentence_.tree.is_tag(node)) continue;
      const int word = sentence_.tree.nodes[node].begin;
      const std::array labels{
          label_of(dependencies[word].relation,
                   sentence_.tree.nodes[sentence_.tree.nodes[node].parent].confidence, Picture::kNoColour),
          word_of(word, Picture::kNoColour),
          Picture::Label{0, 0, without_controls(sentence_.tree.nodes[node].label), LabelKind::note}};
      int width = 3;
      for (const Picture::Label& label : labels) width = std::max(width, cells_of(label.text));
      centres.push_back(std::exchange(left, left + width + kCellsBetween) + width / 2);
      for (int row = 0; row < size_of(labels); ++row) centre(labels[row], foot_row + 1 + row, centres.back());
      picture_.columns = std::max(picture_.columns, centres.back() + 2);
    }
    for (int word = 0; word < length; ++word) {
      const int head = head_of(word);
      picture_.arcs.push_back({foot_row - heights[word], foot_row,
                               head < 0 ? centres[word] : centres[head] + (head < word ? 1 : -1),
                               centres[word]});
    }
  }

  const Sentence& sentence_;
  double low_confidence_;
  Picture picture_;
};

}  // namespace

Picture lay_out(const Sentence& sentence, double low_confidence) {
  return Layout(sentence, low_confidence).run();
}

int cells_of(std::string_view text) { return terminal_width(decode(text)); }

int colour_of(const Sentence& sentence, int node) {
  return sentence.derivation.nodes.empty() ? Picture::kNoColour
                                           : sentence.derivation.nodes[node].fragment % Picture::kColours;
}

std::string unit_mark(const Sentence& sentence, int node) {
  return sentence.f_structure.empty() ? "" : fmt::format(":{}", sentence.f_structure.phi[node]);
}

}  // namespace graft::core
