# The component "perceptron-tagger".
@0x9d6626e4b44a918e;

using Cxx = import "/capnp/c++.capnp";
$Cxx.namespace("graft::schema");
using import "/component/strings.capnp".Strings;

struct PerceptronTagger {
  # tag/perceptron/perceptron_tagger.cc defines the features, so a change to them is a change of format.
  coarseTags @0 :Strings;     # by class
  fineTags @1 :Strings;
  weights @2 :List(Float32);  # a power of two of places, and 1,024 more
}
