# The grammar of the component "dmv-parser".
@0xb78e15a32f9f06b9;

using Cxx = import "/capnp/c++.capnp";
$Cxx.namespace("graft::schema");

struct DmvGrammar {
  # induction/dmv/split_head.h numbers the symbols and rules; a change to that is a change of format.

  ruleProbabilities @0 :List(Float32);

  # By symbol.
  stops @1 :List(Float32);
  baseShares @2 :List(Float32);
  totals @3 :List(Float32);

  # By node of a fragment, parts first. A part is a node, or -1 for a frontier or a missing child.
  rules @4 :List(Int32);
  firsts @5 :List(Int32);
  seconds @6 :List(Int32);
  weights @7 :List(Float32);
}
