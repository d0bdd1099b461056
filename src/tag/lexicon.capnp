# A lexicon, as part of a grammar in a model file.
@0x9998ae8db834a114;

using Cxx = import "/capnp/c++.capnp";
$Cxx.namespace("graft::schema");
using import "/component/strings.capnp".Strings;

struct Lexicon {
  # Tags count from the grammar's first tag. Words are in their canonical spelling.

  tagCounts @0 :List(Float32);
  words @1 :TagMap;     # counts
  classes @2 :TagMap;   # counts among rare words
  features @3 :TagMap;  # weights of the classifier that guesses a tag from a word's form

  # An entry is a row of a latent-annotation grammar's emissions: one for each tag, one for each item of
  # `classes`, and then those of single words.
  entryTags @4 :List(Int32);
  wordEntries @5 :List(Int32);  # by item of `words`

  guessStrength @6 :Float32;
  unseenCount @7 :Float32;
}

struct TagMap {
  keys @0 :Strings;  # sorted as bytes
  starts @1 :List(Int32);
  tags @2 :List(Int32);
  values @3 :List(Float32);
}
