# The component "constituency-parser".
@0xcdbc40c2603a5917;

using Cxx = import "/capnp/c++.capnp";
$Cxx.namespace("graft::schema");
using import "/component/strings.capnp".Strings;
using import "/tag/lexicon.capnp".Lexicon;

struct Grammar {
  # Coarse-to-fine: the coarse grammar prunes first, then each of the passes, and the members choose the tree.
  coarse @0 :CoarseGrammar;
  lexicon @1 :Lexicon;
  coarseThreshold @2 :Float32;
  passes @3 :List(PruningPass);
  members @4 :List(LatentGrammar);
  version1Networks @5 :AnyPointer;  # only in format 1; see pipeline/version1.capnp
  spanMargins @6 :List(Float32);    # one for each span head that comes before this component

  struct PruningPass {
    latent @0 :LatentGrammar;
    threshold @1 :Float32;  # on an edge's posterior
  }
}

struct CoarseGrammar {
  # Symbols are phrases (ROOT first), then the intermediates of binarisation, then tags.

  labels @0 :Strings;
  firstIntermediate @1 :Int32;
  firstTag @2 :Int32;

  # These lists have an item for each rule, sorted by parent and then left child.
  parents @3 :List(Int32);
  lefts @4 :List(Int32);  # -1 in a unary rule
  rights @5 :List(Int32);
  probabilities @6 :List(Float32);
  chainStarts @7 :List(Int32);
  chainSymbols @8 :List(Int32);  # the phrases that a unary rule passes through, from the top

  branchesLeft @9 :Bool;  # the side of the intermediates
}

struct LatentGrammar {
  # A grammar over subsymbols. Both lists of floats end in 16 spare numbers, for whole-vector loads.

  subsymbols @0 :List(Int32);        # indexed by symbol
  columnStarts @1 :List(Int32);  # indexed by rule; a column is a pair of child subsymbols
  leftSubsymbols @2 :List(UInt8);
  rightSubsymbols @3 :List(UInt8);
  weights @4 :List(Float32);     # indexed by rule, parent subsymbol and column
  emissions @5 :List(Float32);   # indexed by lexicon entry and subsymbol
  totals @6 :List(Float32);      # by symbol and subsymbol: the rewritings that the weights were estimated from
  fragments @7 :Fragments;
  subtrees @8 :Subtrees;         # only without fragments, and with one subsymbol for each symbol
}

struct Fragments {
  # Elementary trees larger than one rule, as a graph whose nodes come after their parts.

  # These lists are indexed by node. A production is a rule, or the number of rules plus a lexicon entry. A
  # part is a node, or -1 - s for a frontier in subsymbol s; a missing child is -1.
  productions @0 :List(Int32);
  lefts @1 :List(Int32);
  rights @2 :List(Int32);
  factors @3 :List(Float32);

  # For each node, the subsymbols in which it is a whole elementary tree, and its probability in each.
  rootStarts @4 :List(Int32);
  rootSubsymbols @5 :List(UInt8);
  rootWeights @6 :List(Float32);
}

struct Subtrees {
  # Goodman's reduction: the distinct subtrees of a treebank, which stand for all its fragments.

  starts @0 :List(Int32);  # indexed by production

  # These lists are indexed by subtree. A missing child is -1.
  lefts @1 :List(Int32);
  rights @2 :List(Int32);
  rootWeights @3 :List(Float64);

  wordFactors @4 :List(Float32);  # indexed by lexicon entry
  cutWeight @5 :Float32;          # a factor for each frontier node of a fragment
  innerWeight @6 :Float32;        # a factor for each of a fragment's other nodes but the root
}
