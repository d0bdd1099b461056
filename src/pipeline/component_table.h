#pragma once

#include "component/training_context.h"
#include "eval/evaluate.h"

namespace graft::core {

// A way of training, as the option "method" names it.
struct Method {
  enum class Source { trees, strings };

  std::string_view name;
  // A method's training function and its list of options. A template in component_table.cc makes both from
  // the method's typed options.
  struct Trainer {
    TrainedModel (*train)(const TrainingContext& context, const Options& options) = nullptr;
    ListOptions options = nullptr;
  } trainer;
  Metric metric = Metric::brackets;  // by which its models are scored on dev data
  Source source = Source::trees;
};

// A kind of component, with one of the methods that train it. A kind that has several has a row for each. A
// kind that only serves beside others has one row, whose method has no name.
struct ComponentRow {
  const ComponentType* type;
  Method method;
};

gsl::span<const ComponentRow> component_table();

gsl::span<const std::string_view> method_names();

// The row of a method, whose name must be one of `method_names`.
const ComponentRow& find_method(std::string_view name);

// Fails for a name that this release does not know, as it is from a newer one.
const ComponentType& find_component_type(std::string_view name);

}  // namespace graft::core
