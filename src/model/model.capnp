# The message in a .graft file. docs/model-file.md describes the header that comes before it.
#
# Every released file must open in every later release: add fields, and never renumber or reuse one. A field
# that an older release cannot safely ignore also needs a new format version in the header.
#
# Tables are parallel lists of numbers, which the loader checks and then uses in place. A list of "starts" has
# one more item than there are groups, and group i is the items from starts[i] up to starts[i + 1].

@0xb35671a6fa08f00b;

using Cxx = import "/capnp/c++.capnp";
$Cxx.namespace("graft::schema");

struct Model {
  provenance @0 :Provenance;
  conventions @1 :TokenConventions;
  grammar @2 :Grammar;
}

struct Provenance {
  # How the model was made. It holds no path, time or thread count, so equal training gives equal files.

  version @0 :Text;
  method @1 :Text;
  options @2 :List(Option);
  sentences @3 :Int64;
  tokens @4 :Int64;
  devScore @5 :Float64 = nan;

  struct Option {
    key @0 :Text;
    value @1 :Text;
  }
}

struct TokenConventions {
  splitsHyphens @0 :Bool;
  splitsSlashes @1 :Bool;
}

struct Grammar {
  # A cascade: the skeleton prunes for the stages, they prune in turn, and the members choose the tree.

  skeleton @0 :Skeleton;
  lexicon @1 :Lexicon;
  skeletonThreshold @2 :Float32;
  stages @3 :List(Stage);
  members @4 :List(Refinement);
  guides @5 :List(Guide);  # if any, they prune in place of the skeleton, and choose with the members

  struct Stage {
    refinement @0 :Refinement;
    threshold @1 :Float32;  # on an edge's posterior
  }
}

struct Skeleton {
  # Symbols are phrases (ROOT first), then the intermediates of binarisation, then tags.

  labels @0 :Strings;
  firstIntermediate @1 :Int32;
  firstTag @2 :Int32;

  # By rule, sorted by parent and then left child.
  parents @3 :List(Int32);
  lefts @4 :List(Int32);  # -1 in a unary rule
  rights @5 :List(Int32);
  probabilities @6 :List(Float32);
  chainStarts @7 :List(Int32);
  chainSymbols @8 :List(Int32);  # the phrases that a unary rule passes through, from the top

  branchesLeft @9 :Bool;  # the side of the intermediates
}

struct Lexicon {
  # Tags count from the skeleton's first. Words are in their canonical spelling.

  tagCounts @0 :List(Float32);
  words @1 :TagMap;     # counts
  classes @2 :TagMap;   # counts among rare words
  features @3 :TagMap;  # weights of the classifier that guesses a tag from a word's form

  # An entry is a row of a refinement's emissions: one for each tag, one for each item of `classes`, and
  # then those of single words.
  entryTags @4 :List(Int32);
  wordEntries @5 :List(Int32);  # by item of `words`

  guessStrength @6 :Float32;
  unseenCount @7 :Float32;
}

struct Refinement {
  # A grammar over subsymbols. Both lists of floats end in 16 spare numbers, for whole-vector loads.

  states @0 :List(Int32);        # by symbol
  columnStarts @1 :List(Int32);  # by rule; a column is a pair of child states
  leftStates @2 :List(UInt8);
  rightStates @3 :List(UInt8);
  weights @4 :List(Float32);     # by rule, parent state and column
  emissions @5 :List(Float32);   # by lexicon entry and state
  totals @6 :List(Float32);      # by symbol and state: the rewritings that the weights were estimated from
  fragments @7 :Fragments;
  subtrees @8 :Subtrees;         # only without fragments, and with one state a symbol
}

struct Fragments {
  # Elementary trees larger than one rule, as a graph whose nodes come after their parts.

  # By node. A production is a rule, or the number of rules plus a lexicon entry. A part is a node, or -1 - s for a
  # frontier in state s; a missing child is -1.
  productions @0 :List(Int32);
  lefts @1 :List(Int32);
  rights @2 :List(Int32);
  factors @3 :List(Float32);

  # By node, the states in which it is a whole elementary tree, and its probability in each.
  rootStarts @4 :List(Int32);
  rootStates @5 :List(UInt8);
  rootWeights @6 :List(Float32);
}

struct Subtrees {
  # Goodman's reduction: the distinct subtrees of a treebank, which stand for all its fragments.

  starts @0 :List(Int32);  # by production

  # By subtree. A missing child is -1.
  lefts @1 :List(Int32);
  rights @2 :List(Int32);
  rootWeights @3 :List(Float64);

  wordFactors @4 :List(Float32);  # by lexicon entry
  cutWeight @5 :Float32;          # for each frontier of a fragment
  innerWeight @6 :Float32;        # for each of its other nodes but the root
}

struct Guide {
  # A network that scores spans. src/guide/features.cc defines the features, and src/grammar/guide.cc the order of
  # the weights; a change to either is a change of format.

  size @0 :Int32;
  features @1 :List(UInt32);  # sorted hashes
  embeddings @2 :List(Int8);  # by feature and unit
  embeddingScale @3 :Float32;
  weights @4 :List(Float32);
  margin @5 :Float32;         # how far under the best tree's score an item may be
}

struct TagMap {
  keys @0 :Strings;  # sorted as bytes
  starts @1 :List(Int32);
  tags @2 :List(Int32);
  values @3 :List(Float32);
}

struct Strings {
  bytes @0 :List(UInt8);  # UTF-8
  starts @1 :List(Int32);
}
