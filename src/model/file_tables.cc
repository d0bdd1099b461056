#include "model/file_tables.h"

namespace graft::core {
void write(const TagMap& map, schema::TagMap::Builder out) {
  write(map.keys, out.initKeys());
  out.setStarts(list(map.starts));
  out.setTags(list(map.tags));
  out.setValues(list(map.values));
}

void write(const StringTable& strings, schema::Strings::Builder out) {
  out.setBytes(list(strings.bytes).asBytes());
  out.setStarts(list(strings.starts));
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

StringTable TableLoader::read(schema::Strings::Reader in) const {
  return {table<char>(in.getBytes()), table<int>(in.getStarts())};
}

TagMap TableLoader::read(schema::TagMap::Reader in) const {
  return {read(in.getKeys()), table<int>(in.getStarts()), table<int>(in.getTags()),
          table<float>(in.getValues())};
}

Lexicon TableLoader::read(schema::Lexicon::Reader in) const {
  Lexicon lexicon{.tag_counts = table<float>(in.getTagCounts()),
                  .words = read(in.getWords()),
                  .classes = read(in.getClasses()),
                  .features = read(in.getFeatures()),
                  .entry_tags = table<int>(in.getEntryTags()),
                  .word_entries = table<int>(in.getWordEntries()),
                  .guess_strength = in.getGuessStrength(),
                  .unseen_count = in.getUnseenCount()};
  lexicon.validate();
  return lexicon;
}

}  // namespace graft::core
