#pragma once

#include "base/monitor.h"
#include "base/value.h"
#include "component/parse_settings.h"
#include "component/task.h"

namespace graft::core {

class Component;
class FragmentSource;
class Generator;
class Scorer;
struct PartReader;
struct PartWriter;

// What the table of components knows of each kind.
struct ComponentType {
  std::string_view name;  // in model files, so it never changes
  // Checks every index and number of the part, so that a component which loads cannot fail later.
  std::shared_ptr<const Component> (*load)(const PartReader& in);
  // The kind's own options, if it has any: those that all its methods train with, and those for parsing.
  ListOptions training_options = nullptr;
  ListOptions parsing_options = nullptr;
};

// The words and tags that a model was trained on, by which its input is read.
class Vocabulary {
 public:
  virtual ~Vocabulary() = default;
  // Whether training saw the word, which must be in its canonical spelling.
  virtual bool knows_word(std::string_view word) const = 0;
  // Whether a tag in a column of CoNLL-U is one to parse by.
  virtual bool takes_column_tag(std::string_view /*tag*/) const { return false; }
};

// Tokenises raw text.
class Segmenter {
 public:
  virtual ~Segmenter() = default;
  // Each word is a slice of `text`, which is valid UTF-8.
  virtual std::vector<Word> tokenise(std::string_view text, const Vocabulary& vocabulary) const = 0;
};

// What a component is told about the call that it serves. Any thread may use the monitor.
struct Call {
  const ParseSettings& settings;
  const Monitor& monitor;
  const Vocabulary& vocabulary;
};

// What the components so far will have left in a `Task`. A model checks with it that they fit together.
struct Wiring {
  int encoding_size = 0;
  std::vector<int> span_label_counts;  // indexed by span head
  bool has_tags = false;
  bool has_parse = false;
};

// One step of a model. It never changes, and any number of threads may share it.
class Component {
 public:
  Component() = default;
  virtual ~Component() = default;
  Component(const Component&) = delete;
  Component& operator=(const Component&) = delete;

  virtual const ComponentType& type() const = 0;
  virtual void save(PartWriter& out) const = 0;

  // Fails unless `wiring` has what this component reads, and adds what it writes.
  virtual void connect(Wiring& /*wiring*/) const {}
  // Fails for a tokenised sentence that `annotate` would refuse, so that no component spends time on it.
  virtual void admit(const Task& /*task*/, const ParseSettings& /*settings*/) const {}
  // Fills in its layer of each task. A sentence's result must not depend on the rest of its batch.
  virtual void annotate(Batch batch, const Call& call) const = 0;
  // False if only parsing reads this component's layer, so that scoring can leave it out.
  virtual bool serves_scoring() const { return true; }

  // Adds the component's sizes to `facts`, with `typical_words` typical words for each of its tags.
  virtual void describe(int /*typical_words*/, Value& /*facts*/) const {}

  // A component's optional interfaces. Each accessor returns null if the component lacks that interface.
  virtual const Segmenter* as_segmenter() const { return nullptr; }
  virtual const Vocabulary* as_vocabulary() const { return nullptr; }
  virtual const Scorer* as_scorer() const { return nullptr; }
  virtual const Generator* as_generator() const { return nullptr; }
  virtual const FragmentSource* as_fragment_source() const { return nullptr; }
};

using Components = std::vector<std::shared_ptr<const Component>>;

}  // namespace graft::core
