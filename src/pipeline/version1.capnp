# The message in a file of format version 1, which held one parser and no list of components. It never changes.
@0x95c5c27653416453;

using Cxx = import "/capnp/c++.capnp";
$Cxx.namespace("graft::schema");
using import "/pipeline/model.capnp".Provenance;

struct Version1Model {
  provenance @0 :Provenance;
  conventions @1 :AnyPointer;
  # Each of these has the layout of the component that it becomes.
  union {
    grammar @2 :AnyPointer;
    induced @3 :AnyPointer;
    dependency @4 :AnyPointer;
    lfg @5 :AnyPointer;
    constructicon @6 :AnyPointer;
  }
  headRules @7 :Text;  # empty for the built-in ones
}

struct Version1Induced {
  # The same bytes as an Induced, with the union that tells which grammar it has.
  terminals @0 :AnyPointer;
  lexicon @1 :AnyPointer;
  isTagSet @2 :Bool;
  dropsPunctuation @3 :Bool;
  union {
    dmv @4 :AnyPointer;
    uDop @5 :AnyPointer;
    hdpPcfg @6 :AnyPointer;
  }
}

struct Version1Network {
  # A BiLSTM encoder and its span head together.
  size @0 :Int32;
  features @1 :List(UInt32);  # sorted hashes
  embeddings @2 :List(Int8);  # indexed by feature and unit
  embeddingScale @3 :Float32;
  weights @4 :List(Float32);  # every other tensor, in the order that pipeline/version1.cc lists
  margin @5 :Float32;
}
