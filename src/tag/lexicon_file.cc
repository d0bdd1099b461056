#include "tag/lexicon_file.h"

namespace graft::core {

void write(const TagMap& map, schema::TagMap::Builder out) {
  write(map.keys, out.initKeys());
  out.setStarts(list(map.starts));
  out.setTags(list(map.tags));
  out.setValues(list(map.values));
}

void write(const Lexicon& lexicon, schema::Lexicon::Builder out) {
  out.setTagCounts(list(lexicon.tag_counts));
  write(lexicon.words, out.initWords());
  write(lexicon.classes, out.initClasses());
  write(lexicon.features, out.initFeatures());
  out.setEntryTags(list(lexicon.entry_tags));
  out.setWordEntries(list(lexicon.word_entries));
  out.setGuessStrength(lexicon.guess_strength);
  out.setUnseenCount(lexicon.unseen_count);
}

TagMap read_tag_map(schema::TagMap::Reader in, const TableLoader& loader) {
  return {loader.read(in.getKeys()), loader.table<int>(in.getStarts()), loader.table<int>(in.getTags()),
          loader.table<float>(in.getValues())};
}

Lexicon read_lexicon(schema::Lexicon::Reader in, const TableLoader& loader) {
  Lexicon lexicon{.tag_counts = loader.table<float>(in.getTagCounts()),
                  .words = read_tag_map(in.getWords(), loader),
                  .classes = read_tag_map(in.getClasses(), loader),
                  .features = read_tag_map(in.getFeatures(), loader),
                  .entry_tags = loader.table<int>(in.getEntryTags()),
                  .word_entries = loader.table<int>(in.getWordEntries()),
                  .guess_strength = in.getGuessStrength(),
                  .unseen_count = in.getUnseenCount()};
  lexicon.validate();
  return lexicon;
}

}  // namespace graft::core
