# The grammar of the component "hdp-pcfg-parser".
@0xb30086c89466d553;

using Cxx = import "/capnp/c++.capnp";
$Cxx.namespace("graft::schema");

struct HdpPcfgGrammar {
  roots @0 :List(Float32);      # by symbol
  binaries @1 :List(Float32);   # by parent, left child and right child
  emissions @2 :List(Float32);  # by terminal and symbol
  totals @3 :List(Float32);
}
