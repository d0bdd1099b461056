#include "pipeline/component_table.h"

#include "base/strings.h"
#include "constituency/constituency_parser.h"
#include "constituency/head_finder.h"
#include "constituency/methods/dop/dop.h"
#include "constituency/methods/hdp/hdp.h"
#include "constituency/methods/latent/latent.h"
#include "constituency/methods/pcfg/pcfg.h"
#include "constituency/methods/sr_tsg/sr_tsg.h"
#include "constituency/methods/tsg/tsg.h"
#include "constituency/train_grammar.h"
#include "constructions/construction_parser.h"
#include "constructions/constructions.h"
#include "dependency/dependency.h"
#include "dependency/dependency_parser.h"
#include "induction/dmv/dmv.h"
#include "induction/dmv/dmv_parser.h"
#include "induction/hdp_pcfg/hdp_pcfg.h"
#include "induction/hdp_pcfg/hdp_pcfg_parser.h"
#include "induction/u_dop/u_dop.h"
#include "induction/u_dop/u_dop_parser.h"
#include "lfg/lfg_dop.h"
#include "lfg/lfg_parser.h"
#include "nn/encoders/bilstm/bilstm_encoder.h"
#include "nn/heads/span/span_head.h"
#include "segment/rule_segmenter.h"
#include "tag/perceptron/perceptron_tagger.h"

namespace graft::core {
namespace {

// A trainer that takes its own typed options.
template <class Typed>
Typed options_taken_by(TrainedModel (*train)(const TrainingContext&, const Typed&));

template <auto kTrain, class Typed = decltype(options_taken_by(kTrain))>
constexpr Method::Trainer kTrainer{[](const TrainingContext& context, const Options& options) {
                                     return kTrain(context, options.read<Typed>());
                                   },
                                   list_options<Typed>};

// A trainer of one `Grammar`, which gets products and neural span scorers from `train_grammar`.
template <class Typed>
Typed options_taken_by(Grammar (*train)(const Training&, const Typed&));

template <auto kTrain, class Typed = decltype(options_taken_by(kTrain))>
constexpr Method::Trainer kGrammarTrainer{
    [](const TrainingContext& context, const Options& options) {
      const auto own = options.read<Typed>();
      return train_grammar(context, options.read<GrammarOptions>(),
                           [&](const Training& training) { return kTrain(training, own); });
    },
    list_options<Typed>};

using Source = Method::Source;

constexpr auto kComponents = std::to_array<ComponentRow>({
    {&RuleSegmenter::kType},
    {&BiLstmEncoder::kType},
    {&SpanHead::kType},
    {&PerceptronTagger::kType},
    {&HeadFinder::kType},

    {&ConstituencyParser::kType, {"pcfg", kGrammarTrainer<train_pcfg>}},
    {&ConstituencyParser::kType, {"latent", kGrammarTrainer<train_latent>}},
    {&ConstituencyParser::kType, {"tsg", kGrammarTrainer<train_tsg>}},
    {&ConstituencyParser::kType, {"spinal", kGrammarTrainer<train_spinal>}},
    {&ConstituencyParser::kType, {"sr-tsg", kGrammarTrainer<train_sr_tsg>}},
    {&ConstituencyParser::kType, {"hdp", kGrammarTrainer<train_hdp>}},
    {&ConstituencyParser::kType, {"dop", kGrammarTrainer<train_dop>}},
    {&ConstituencyParser::kType, {"ml-dop", kGrammarTrainer<train_ml_dop>}},
    {&ConstituencyParser::kType, {"dop-star", kGrammarTrainer<train_dop_star>}},
    {&ConstituencyParser::kType, {"double-dop", kGrammarTrainer<train_double_dop>}},

    {&DmvParser::kType, {"dmv", kTrainer<train_dmv>, Metric::attachment, Source::strings}},
    {&DmvParser::kType, {"tsg-dmv", kTrainer<train_tsg_dmv>, Metric::attachment, Source::strings}},
    {&UDopParser::kType, {"u-dop", kTrainer<train_u_dop>, Metric::unlabelled, Source::strings}},
    {&UDopParser::kType, {"uml-dop", kTrainer<train_uml_dop>, Metric::unlabelled, Source::strings}},
    {&UDopParser::kType, {"u-dop-star", kTrainer<train_u_dop_star>, Metric::unlabelled, Source::strings}},
    {&HdpPcfgParser::kType, {"hdp-pcfg", kTrainer<train_hdp_pcfg>, Metric::unlabelled, Source::strings}},
    {&DependencyParser::kType, {"dependency", kTrainer<train_dependency>, Metric::attachment}},
    {&LfgParser::kType, {"lfg-dop", kTrainer<train_lfg_dop>, Metric::f_structures}},
    {&ConstructionParser::kType,
     {"constructions", kTrainer<train_constructions>, Metric::meanings, Source::strings}},
});

}  // namespace

gsl::span<const ComponentRow> component_table() { return kComponents; }

gsl::span<const std::string_view> method_names() {
  static const std::vector<std::string_view> names = [] {
    std::vector<std::string_view> all;
    for (const ComponentRow& row : kComponents) {
      if (!row.method.name.empty()) all.push_back(row.method.name);
    }
    return all;
  }();
  return names;
}

const ComponentRow& find_method(std::string_view name) {
  return *std::ranges::find(kComponents, name, [](const ComponentRow& row) { return row.method.name; });
}

const ComponentType& find_component_type(std::string_view name) {
  for (const ComponentRow& row : kComponents) {
    if (row.type->name == name) return *row.type;
  }
  fail(Fault::model, "the model has the component '{}', which this Graft does not know; use a newer Graft",
       excerpt(name));
}

}  // namespace graft::core
