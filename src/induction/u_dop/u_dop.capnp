# The grammar of the component "u-dop-parser".
@0xfe4f8abe329afebf;

using Cxx = import "/capnp/c++.capnp";
$Cxx.namespace("graft::schema");

struct UDopGrammar {
  # The frontiers of fragments as a trie, breadth first from the empty one.

  childStarts @0 :List(Int32);  # they start at 1
  symbols @1 :List(Int32);      # a terminal, or 512 for a gap
  phraseWeights @2 :List(Float32);
  sentenceWeights @3 :List(Float32);
  phraseTotal @4 :Float32;
  sentenceTotal @5 :Float32;
  ruleShare @6 :Float32;
}
