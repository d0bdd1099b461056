# The component "rule-segmenter".
@0x886efc73ddbffd3c;

using Cxx = import "/capnp/c++.capnp";
$Cxx.namespace("graft::schema");

struct TokenConventions {
  splitsHyphens @0 :Bool;
  splitsSlashes @1 :Bool;
}
