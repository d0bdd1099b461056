#include "constituency/head_finder.h"

#include "component/model_part.h"
#include "syntax/dependencies.h"

namespace graft::core {
namespace {

std::shared_ptr<const Component> load_head_finder(const PartReader& in) {
  return std::make_shared<HeadFinder>(in.part.getAs<capnp::Text>());
}

}  // namespace

const ComponentType HeadFinder::kType{"head-finder", load_head_finder};

HeadFinder::HeadFinder(std::string text)
    : text_(std::move(text)), rules_(HeadRules::from_text(text_, "the model's head rules")) {}

void HeadFinder::save(PartWriter& out) const { out.part.setAs<capnp::Text>(text_); }

void HeadFinder::annotate(Batch batch, const Call& /*call*/) const {
  for_each_task(batch, [&](Task& task) {
    for (Analysis& analysis : task.parse.analyses)
      analysis.sentence.tree.head_children = find_head_children(analysis.sentence.tree, rules_);
  });
}

}  // namespace graft::core
