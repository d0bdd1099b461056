# The message in a .graft file. docs/model-file.md describes the header that comes before it. Each component's own
# schema is in its folder, and these rules hold for them all.
#
# Every released file must open in every later release: add fields and components, and never renumber or reuse a field.
# Where an older release could not safely ignore a new field, give the component a new name, which that release refuses.
#
# Tables are parallel lists of numbers, which the loader checks and then uses in place. A list of "starts" has
# one more item than there are groups, and group i is the items from starts[i] up to starts[i + 1].

@0x977bf9ea5f39ffd3;

using Cxx = import "/capnp/c++.capnp";
$Cxx.namespace("graft::schema");

struct Model {
  provenance @0 :Provenance;
  components @1 :List(Component);  # in the order in which they run
}

struct Component {
  type @0 :Text;  # its name in pipeline/component_table.cc
  part @1 :AnyPointer;
}

struct Provenance {
  # How the model was made. It holds no path, time or thread count, so equal training gives equal files.

  version @0 :Text;
  method @1 :Text;
  options @2 :List(Option);
  sentences @3 :Int64;
  tokens @4 :Int64;
  devScore @5 :Float64 = nan;
  devMeasure @6 :Text;  # its key in an evaluation, such as "f1"

  struct Option {
    key @0 :Text;
    value @1 :Text;
  }
}
