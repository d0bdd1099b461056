# The component "dependency-parser".
@0xab29d0f83b158b29;

using Cxx = import "/capnp/c++.capnp";
$Cxx.namespace("graft::schema");
using import "/component/strings.capnp".Strings;
using import "/tag/lexicon.capnp".TagMap;

struct Dependency {
  # dependency/features.cc and reranker.cc define the hashes; a change to either is a change of format.

  coarseTags @0 :Strings;  # by class of the tagger
  fineTags @1 :Strings;
  relations @2 :Strings;
  words @3 :TagMap;        # counts by class

  # Each table of hashed weights has a power of two of places, and 1,024 more.
  version1Tagger @4 :List(Float32);  # only in format 1, as the tagger is now a component of its own
  pruner @5 :List(Float32);
  parser @6 :List(Float32);
  labeller @7 :List(Float32);

  events @8 :List(UInt64);  # a hash table: 40 bits of an event's hash, and 24 of its count
  candidates @9 :Int32;
  mix @10 :Float32;
  sharpness @11 :Float32;
}
