#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "treebank/head_rules.h"
#include "treebank/tree.h"

namespace graft::core {

// In the order of the option "format".
enum class TreebankFormat {
  detect,
  ptb,
  psd,
  negra_export,
  tiger,
  conllu,
  conllx,
  xle,
  json,
  lines,
  tokens,
  tagged
};

enum class TreeReading {
  clean,    // for training
  parses,   // cleaned, and a tree with no words holds the place of a failed parse
  exact,    // each line is a sentence, unchanged but for a missing ROOT
  evalb,    // the same, always under an added ROOT, so that a root of its own can be scored
  written,  // with nothing dropped, under one ROOT
};

struct ReadSettings {
  TreeReading trees = TreeReading::clean;
  bool skip_bad = false;
  int max_depth = 1000;
  size_t max_bytes = size_t{256} << 20U;
  TreebankFormat format = TreebankFormat::detect;
  std::string encoding = "auto";
  bool keeps_function_tags = false;
  std::string label_separators = "-=;";
  std::string lemma_separator;
  bool takes_xpos = false;
  bool derives_f_structures = false;
  bool takes_strings = false;                   // text that is no treebank is read as sentences
  std::shared_ptr<const HeadRules> head_rules;  // if any, trees get their heads as they are read
};

// Gives the trees of one file, as written. Its text is UTF-8 with LF for line ends, and outlives it.
class TreeReader {
 public:
  virtual ~TreeReader() = default;
  TreeReader(const TreeReader&) = delete;
  TreeReader& operator=(const TreeReader&) = delete;

  // The next tree, or nothing at the end.
  virtual std::optional<Tree> next() = 0;
  // After `next` has failed, moves past the tree that it failed on.
  virtual void skip_tree() {}

  // Fails with the place of the tree that was read last.
  [[noreturn]] void reject_tree(std::string_view cause) const { reject(tree_start_, cause); }
  int line() const { return tree_line_; }
  double fraction_read() const {
    return static_cast<double>(tree_start_) / static_cast<double>(text_.size());
  }
  // About what was passed over so far.
  const std::vector<std::string>& warnings() const { return warnings_; }
  // How many phrases were discontinuous in the trees so far.
  int crossings() const { return crossings_; }

 protected:
  // `name` and `first_line` say where the text is from, for messages.
  TreeReader(std::string_view text, std::string name, int max_depth, int first_line = 1)
      : text_(text), max_depth_(max_depth), name_(std::move(name)), tree_line_(first_line) {}

  void start_tree(size_t position);
  size_t position_of(std::string_view part) const { return part.data() - text_.data(); }
  [[noreturn]] void reject(size_t position, std::string_view cause) const;
  // With the place of the tree that was read last.
  void warn(std::string_view message) {
    warnings_.push_back(place(tree_start_) + ": " + std::string(message));
  }
  void check_depth(int depth, size_t position) const;

  std::string_view text_;
  int max_depth_;
  size_t tree_start_ = 0;
  int crossings_ = 0;

 private:
  std::string place(size_t position) const;

  std::string name_;
  int tree_line_;
  int tree_number_ = 0;
  std::vector<std::string> warnings_;
};

}  // namespace graft::core
