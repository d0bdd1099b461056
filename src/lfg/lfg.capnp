# The component "lfg-dop-parser".
@0xf8fb459696fab95c;

using Cxx = import "/capnp/c++.capnp";
$Cxx.namespace("graft::schema");
using import "/component/strings.capnp".Strings;
using import "/tag/lexicon.capnp".TagMap;

struct Lfg {
  labels @0 :Strings;  # each after those that it rewrites to alone
  words @1 :TagMap;    # the empty one stands for unseen words
  names @2 :Strings;   # of attributes, atoms and forms, sorted as bytes
  singletonShare @3 :Float32;

  # The nodes of each c-structure, in preorder.
  nodeStarts @4 :List(Int32);
  nodeLabels @5 :List(Int32);
  nodeChildren @6 :List(Int32);  # their number, 0 on the frontier, or for a word -1 less its item

  # The f-structures of each c-structure.
  variantStarts @7 :List(Int32);
  counts @8 :List(Float32);
  phi @9 :List(Int32);  # by f-structure and node

  # The attribute-value pairs of each f-structure.
  pairStarts @10 :List(Int32);
  pairUnits @11 :List(Int32);
  attributes @12 :List(Int32);
  kinds @13 :List(UInt8);    # 0 for an atom, 1 for a unit, 2 for a form, and 4 more if Discard may delete it
  values @14 :List(Int32);   # a name or a unit
  anchors @15 :List(Int32);  # the node that brings a form
}
