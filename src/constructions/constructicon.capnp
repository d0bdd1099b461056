# The component "construction-parser".
@0xce3e5657a924f858;

using Cxx = import "/capnp/c++.capnp";
$Cxx.namespace("graft::schema");
using import "/component/strings.capnp".Strings;

struct Constructicon {
  words @0 :Strings;
  features @1 :Strings;
  featureSets @2 :List(FeatureSet);
  constructions @3 :List(Construction);
  progress @4 :List(Progress);  # for each 50 items of training

  struct FeatureSet {
    features @0 :List(Int32);  # sorted
  }

  struct Construction {
    parents @0 :List(Int32);  # by node of the meaning
    featureSets @1 :List(Int32);
    words @2 :List(Int32);    # by constituent, with -1 for an open one
    pointers @3 :List(Int32);
    count @4 :Int32;
  }

  struct Progress {
    identification @0 :Float32;  # negative if it is not known
    situationCoverage @1 :Float32;
    utteranceCoverage @2 :Float32;
  }
}
