#include "pipeline/combine.h"

#include "base/strings.h"
#include "constituency/constituency_parser.h"
#include "constituency/grammar/product.h"

namespace graft::core {
namespace {

Provenance combined_provenance(gsl::span<const Model* const> models) {
  Provenance provenance = models[0]->provenance();
  for (const Model* model : models) {
    for (const std::string_view method : split(model->provenance().method, "+")) {
      if (std::ranges::count(split(provenance.method, "+"), method) == 0)
        provenance.method += fmt::format("+{}", method);
    }
    // Only the options that all the models share describe the product.
    std::erase_if(provenance.options, [&](const auto& option) {
      return option.first == "members" || std::ranges::count(model->provenance().options, option) == 0;
    });
  }
  if (models.size() > 1) provenance.dev_score.reset();
  return provenance;
}

}  // namespace

std::shared_ptr<const Model> combine_models(gsl::span<const Model* const> models) {
  Components components{models[0]->components()[0]};
  Components after_parser;
  std::vector<Grammar> grammars;
  for (const Model* model : models) {
    const auto* parser = model->find<ConstituencyParser>();
    if (parser == nullptr)
      fail(Fault::data, "a model of the method '{}' has no treebank grammar, so it cannot be in a product",
           model->provenance().method);
    const Components& own = model->components();
    const auto place = std::ranges::find_if(own, [&](const auto& each) { return each.get() == parser; });
    components.insert(components.end(), own.begin() + 1, place);
    if (grammars.empty()) after_parser.assign(place + 1, own.end());
    grammars.push_back(parser->grammar());
  }
  components.push_back(std::make_shared<ConstituencyParser>(product_of(grammars)));
  components.insert(components.end(), after_parser.begin(), after_parser.end());
  return std::make_shared<const Model>(combined_provenance(models), std::move(components));
}

}  // namespace graft::core
