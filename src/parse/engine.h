#pragma once

#include <nlohmann/json_fwd.hpp>
#include <optional>

#include "base/monitor.h"
#include "base/random.h"
#include "chart/budget.h"
#include "decode/decode.h"
#include "inspect/fragment_report.h"
#include "treebank/corpus.h"
#include "treebank/parse.h"

namespace graft::core {

enum class TagTrust { strict, soft };

// Each of these is in the order of its option's choices.
enum class Discarding { discounted, simple, none };
enum class Competition { category, uniqueness, coherence };  // what the fragments at a step must satisfy

struct LfgSettings {
  Discarding discarding = Discarding::discounted;
  Competition competition = Competition::coherence;
  bool uses_f_structures = true;
};

struct ParseSettings {
  DecodeSettings decoding;
  bool explains = false;
  float pruning = 1;  // multiplies the grammar's thresholds
  int max_length = 1000;
  size_t max_chart_bytes = size_t{1} << 30U;
  double max_seconds = 0;  // no limit
  bool flat_if_too_long = false;
  TagTrust given_tags = TagTrust::strict;
  int rerank_candidates = 0;  // the model's own
  double rerank_mix = -1;     // the model's own
  LfgSettings lfg;
  std::string top_label;  // empty for any
};

struct GenerateSettings {
  int count = 1;
  int most_words = 100;
  int seed = 1;
};

// What every kind of model does. Any number of threads may share one.
class Engine {
 public:
  Engine() = default;
  virtual ~Engine() = default;
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;

  // Holds `analyse` to the settings' limits, and gives a flat tree where it finds none.
  Parse parse(const Sentence& sentence, const ParseSettings& settings, const Monitor& monitor) const;

  // Natural logarithms, and minus infinity for what the grammar cannot make. A sentence's is summed over the
  // trees that survive pruning.
  double log_probability(const Sentence& sentence, const ParseSettings& settings,
                         const Monitor& monitor) const;
  double log_probability(const Tree& tree, const ParseSettings& settings = {},
                         const Monitor& monitor = {}) const;

  // Random sentences with their trees. `meanings` is for a model that puts those into words, and null for any
  // other.
  virtual Corpus generate(const Corpus* meanings, const GenerateSettings& settings,
                          const Monitor& monitor) const;

  // Takes a canonical spelling.
  virtual bool knows_word(std::string_view word) const = 0;
  // Whether a tag in a column of CoNLL-U is one to parse by.
  virtual bool takes_column_tag(std::string_view /*tag*/) const { return false; }
  // A tree's words, with those of its tags.
  Sentence sentence_of(const Tree& tree) const;

  // Adds its sizes to an object, and so many typical words for each of its tags.
  virtual void describe(int words, nlohmann::ordered_json& facts) const = 0;
  virtual Report fragments(const FragmentQuery& query) const = 0;

 private:
  virtual bool takes_constraints() const { return false; }
  virtual Decoder usual_decoder() const { return Decoder::max_rule_product; }
  ParseSettings with_decoder(ParseSettings settings) const;
  void check_constraints(const Sentence& sentence, const ParseSettings& settings) const;
  // Each sentence here has a token or more, and the budget's monitor has the sentence's deadline.
  virtual Parse analyse(const Sentence& sentence, const ParseSettings& settings,
                        const Budget& budget) const = 0;
  virtual Tree flat_tree(const Sentence& sentence, const ParseSettings& settings) const = 0;
  virtual double score_sentence(const Sentence& sentence, const ParseSettings& settings,
                                const Budget& budget) const = 0;
  virtual double score_tree(const Tree& tree, const ParseSettings& settings,
                            const Monitor& monitor) const = 0;
  // A random tree with its words, or nothing if it grew past `most_words`.
  virtual std::optional<Tree> draw_tree(Random& random, int most_words) const = 0;
};

// For a decoder that an engine does not have. `known` lists those that it has.
[[noreturn]] void refuse_decoder(std::string_view known);

// The index of a tag that came with a token, or none if it is empty. Fails for one that is not in `tags`.
int find_given_tag(gsl::span<const std::string_view> tags, const std::string& tag, int token);

}  // namespace graft::core
