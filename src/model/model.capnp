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
  union {
    grammar @2 :Grammar;
    induced @3 :Induced;
    dependency @4 :Dependency;
    lfg @5 :Lfg;
    constructicon @6 :Constructicon;
  }
  headRules @7 :Text;  # as docs/formats.md describes them, unless they are the built-in ones
}

struct Provenance {
  # How the model was made. It holds no path, time or thread count, so equal training gives equal files.

  version @0 :Text;
  method @1 :Text;
  options @2 :List(Option);
  sentences @3 :Int64;
  tokens @4 :Int64;
  devScore @5 :Float64 = nan;
  devMeasure @6 :Text;  # its key in an evaluation, such as "f1"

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

struct Induced {
  # A grammar that was learned from strings. The lexicon's tags are its terminals.

  terminals @0 :Strings;  # sorted as bytes
  lexicon @1 :Lexicon;
  isTagSet @2 :Bool;
  dropsPunctuation @3 :Bool;
  union {
    heads @4 :HeadGrammar;
    patterns @5 :PatternGrammar;
    states @6 :StateGrammar;
  }
}

struct HeadGrammar {
  # src/induced/split_head.h numbers the symbols and rules; a change to that is a change of format.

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

struct PatternGrammar {
  # The frontiers of fragments as a trie, breadth first from the empty one.

  childStarts @0 :List(Int32);  # they start at 1
  symbols @1 :List(Int32);      # a terminal, or 512 for a gap
  phraseWeights @2 :List(Float32);
  sentenceWeights @3 :List(Float32);
  phraseTotal @4 :Float32;
  sentenceTotal @5 :Float32;
  ruleShare @6 :Float32;
}

struct StateGrammar {
  roots @0 :List(Float32);      # by state
  binaries @1 :List(Float32);   # by parent, left child and right child
  emissions @2 :List(Float32);  # by terminal and state
  totals @3 :List(Float32);
}

struct Dependency {
  # src/dependency/features.cc and reranker.cc define the hashes; a change to either is a change of format.

  coarseTags @0 :Strings;  # by class of the tagger
  fineTags @1 :Strings;
  relations @2 :Strings;
  words @3 :TagMap;        # counts by class

  # Each has a power of two of places, and 1,024 more.
  tagger @4 :List(Float32);
  pruner @5 :List(Float32);
  parser @6 :List(Float32);
  labeller @7 :List(Float32);

  events @8 :List(UInt64);  # a hash table: 40 bits of an event's hash, and 24 of its count
  candidates @9 :Int32;
  mix @10 :Float32;
  sharpness @11 :Float32;
}

struct Lfg {
  labels @0 :Strings;  # each after those that it rewrites to alone
  words @1 :TagMap;    # the empty one stands for unseen words
  names @2 :Strings;   # of attributes, atoms and forms, sorted as bytes
  singletonShare @3 :Float32;

  # By c-structure, its nodes in preorder.
  nodeStarts @4 :List(Int32);
  nodeLabels @5 :List(Int32);
  nodeChildren @6 :List(Int32);  # their number, 0 on the frontier, or for a word -1 less its item

  # By c-structure, its f-structures.
  variantStarts @7 :List(Int32);
  counts @8 :List(Float32);
  phi @9 :List(Int32);  # by f-structure and node

  # By f-structure, its pairs.
  pairStarts @10 :List(Int32);
  pairUnits @11 :List(Int32);
  attributes @12 :List(Int32);
  kinds @13 :List(UInt8);    # 0 for an atom, 1 for a unit, 2 for a form, and 4 more if Discard may delete it
  values @14 :List(Int32);   # a name or a unit
  anchors @15 :List(Int32);  # the node that brings a form
}

struct Constructicon {
  words @0 :Strings;
  features @1 :Strings;
  featureSets @2 :List(FeatureSet);
  constructions @3 :List(Construction);
  progress @4 :List(Progress);  # for each 50 items of training

  struct FeatureSet {
    features @0 :List(Int32);  # sorted
  }

  struct Construction {
    parents @0 :List(Int32);  # by node of the meaning
    featureSets @1 :List(Int32);
    words @2 :List(Int32);    # by constituent, with -1 for an open one
    pointers @3 :List(Int32);
    count @4 :Int32;
  }

  struct Progress {
    identification @0 :Float32;  # negative if it is not known
    situationCoverage @1 :Float32;
    utteranceCoverage @2 :Float32;
  }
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
