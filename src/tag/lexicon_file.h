#pragma once

#include "component/model_part.h"
#include "tag/lexicon.capnp.h"
#include "tag/lexicon.h"

namespace graft::core {

void write(const TagMap& map, schema::TagMap::Builder out);
void write(const Lexicon& lexicon, schema::Lexicon::Builder out);

// The caller checks the map, as only it knows how many tags there are.
TagMap read_tag_map(schema::TagMap::Reader in, const TableLoader& loader);
Lexicon read_lexicon(schema::Lexicon::Reader in, const TableLoader& loader);

}  // namespace graft::core
