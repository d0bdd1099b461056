#include "pipeline/version1.h"

#include <numeric>

#include "base/strings.h"
#include "constituency/constituency_parser.h"
#include "constituency/grammar_file.h"
#include "constituency/head_finder.h"
#include "dependency/dependency.capnp.h"
#include "nn/encoders/bilstm/bilstm_encoder.h"
#include "nn/heads/span/span_head.h"
#include "pipeline/component_table.h"
#include "tag/perceptron/perceptron_tagger.h"

namespace graft::core {
namespace {

// Cuts the one array that held a network's weights into the tensors of its encoder and its head.
class WeightCutter {
 public:
  explicit WeightCutter(Table<float> weights) : weights_(std::move(weights)) {}

  void take(const std::string& name, const Shape& shape, Tensors& tensors) {
    const size_t count = std::accumulate(shape.begin(), shape.end(), size_t{1}, std::multiplies());
    require_valid(count <= weights_.size() - taken_, "network weights");
    tensors.add({name, shape, weights_.slice(taken_, count)});
    taken_ += count;
  }

  void take_linear(const std::string& name, int inputs, int outputs, Tensors& tensors) {
    take(name + ".weight", {padded(outputs) / kMaxLanes, inputs, kMaxLanes}, tensors);
    take(name + ".bias", {padded(outputs)}, tensors);
  }

  bool is_done() const { return taken_ == weights_.size(); }

 private:
  Table<float> weights_;
  size_t taken_ = 0;
};

// The sizes here are those of format 1, whatever later networks have.
void migrate_network(schema::Version1Network::Reader in, const TableLoader& loader, int label_count,
                     Components& components) {
  constexpr int kDepth = 2;
  constexpr int kGates = 4;
  constexpr int kWidthClasses = 12;
  const int size = in.getSize();
  require_valid(size > 0 && size <= BiLstmEncoder::kLargestSize && size % kMaxLanes == 0, "network size");
  const int hidden = std::min(2 * size, std::max(size, 128));

  Tensors encoder;
  const Table<uint32_t> features = loader.table<uint32_t>(in.getFeatures());
  encoder.add({"features", {size_of(features)}, features});
  encoder.add({"embeddings",
               {size_of(features), size},
               loader.table<int8_t>(in.getEmbeddings()),
               in.getEmbeddingScale()});
  WeightCutter cutter(loader.table<float>(in.getWeights()));
  for (int depth = 0; depth < kDepth; ++depth) {
    for (const char* direction : {"leftward", "rightward"}) {
      const std::string lstm = fmt::format("lstm.{}.{}", depth, direction);
      cutter.take_linear(lstm + ".input", depth == 0 ? size : 2 * size, kGates * size, encoder);
      cutter.take_linear(lstm + ".recurrent", size, kGates * size, encoder);
    }
  }
  Tensors head;
  cutter.take_linear("gap", 2 * size, 2 * hidden, head);
  cutter.take_linear("labels", hidden, label_count, head);
  cutter.take("widths", {kWidthClasses, hidden}, head);
  cutter.take("logit", {hidden}, head);
  require_valid(cutter.is_done(), "network weights");

  components.push_back(std::make_shared<BiLstmEncoder>(std::move(encoder)));
  components.push_back(std::make_shared<SpanHead>(std::move(head)));
}

// The networks were part of the grammar.
void migrate_grammar(schema::Grammar::Reader in, const TableLoader& loader, Components& components) {
  Grammar grammar = read_grammar(in, loader);
  for (const auto network : in.getVersion1Networks().getAs<capnp::List<schema::Version1Network>>()) {
    migrate_network(network, loader, SpanLabels(grammar.coarse).count(), components);
    grammar.span_margins.push_back(checked_margin(network.getMargin()));
  }
  components.push_back(std::make_shared<ConstituencyParser>(std::move(grammar)));
}

// The tagger was part of the dependency parser.
std::shared_ptr<const Component> migrate_tagger(schema::Dependency::Reader in, const TableLoader& loader) {
  return std::make_shared<PerceptronTagger>(loader.read(in.getCoarseTags()), loader.read(in.getFineTags()),
                                            loader.table<float>(in.getVersion1Tagger()));
}

// A "#" started a comment only at the start of a line, so any other is escaped to keep its meaning.
std::string migrate_head_rules(const std::string& text) {
  std::string migrated;
  for (std::string_view line : split(text, "\r\n")) {
    if (line.starts_with("\uFEFF")) line.remove_prefix(3);
    migrated += trim(line).starts_with('#') ? std::string(line) : replace_all(std::string(line), "#", "\\#");
    migrated += '\n';
  }
  return migrated;
}

std::string_view induced_type(schema::Version1Induced::Reader in) {
  require_valid(in.isDmv() || in.isUDop() || in.isHdpPcfg(), "kind of induced grammar");
  return in.isDmv() ? "dmv-parser" : (in.isUDop() ? "u-dop-parser" : "hdp-pcfg-parser");
}

}  // namespace

Components migrate_version1(schema::Version1Model::Reader in, const TableLoader& loader) {
  Components components;
  const auto load = [&](std::string_view type, capnp::AnyPointer::Reader part) {
    components.push_back(find_component_type(type).load({part, loader}));
  };
  load("rule-segmenter", in.getConventions());
  if (in.isGrammar()) migrate_grammar(in.getGrammar().getAs<schema::Grammar>(), loader, components);
  if (in.isInduced()) load(induced_type(in.getInduced().getAs<schema::Version1Induced>()), in.getInduced());
  if (in.isDependency()) {
    components.push_back(migrate_tagger(in.getDependency().getAs<schema::Dependency>(), loader));
    load("dependency-parser", in.getDependency());
  }
  if (in.isLfg()) load("lfg-dop-parser", in.getLfg());
  if (in.isConstructicon()) load("construction-parser", in.getConstructicon());
  if (in.getHeadRules().size() > 0)
    components.push_back(std::make_shared<HeadFinder>(migrate_head_rules(in.getHeadRules())));
  return components;
}

}  // namespace graft::core
