# What the components that were learned from strings share.
@0xeef99229e7c5391d;

using Cxx = import "/capnp/c++.capnp";
$Cxx.namespace("graft::schema");
using import "/component/strings.capnp".Strings;
using import "/tag/lexicon.capnp".Lexicon;

struct Induced {
  # The lexicon's tags are the grammar's terminals.
  terminals @0 :Strings;  # sorted as bytes
  lexicon @1 :Lexicon;
  isTagSet @2 :Bool;
  dropsPunctuation @3 :Bool;
  grammar @4 :AnyPointer;  # of the type that the component's own folder defines
}
