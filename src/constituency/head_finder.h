#pragma once

#include "component/component.h"
#include "syntax/head_rules.h"

namespace graft::core {

// Gives each tree of a parse its heads, by the head rules that the model was trained with. A model that uses
// the built-in rules has no such component, and its heads are found only when someone asks for them.
class HeadFinder : public Component {
 public:
  static const ComponentType kType;

  // `text` is that of a file of head rules.
  explicit HeadFinder(std::string text);

  const ComponentType& type() const override { return kType; }
  void save(PartWriter& out) const override;
  void connect(Wiring& wiring) const override { require_valid(wiring.has_parse, "place of the head rules"); }
  void annotate(Batch batch, const Call& call) const override;

 private:
  std::string text_;
  HeadRules rules_;
};

}  // namespace graft::core
