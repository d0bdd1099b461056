#pragma once

#include <capnp/any.h>

#include "base/error.h"
#include "grammar/lexicon.h"
#include "model.capnp.h"

// What the readers and writers of all kinds of model share.
namespace graft::core {

template <class T>
kj::ArrayPtr<const T> list(const Table<T>& table) {
  return {table.data(), table.size()};
}

void write(const StringTable& strings, schema::Strings::Builder out);
void write(const TagMap& map, schema::TagMap::Builder out);
void write(const Lexicon& lexicon, schema::Lexicon::Builder out);

// Cap'n Proto is read once. What comes out are checked views of the file's own bytes.
class TableLoader {
 public:
  explicit TableLoader(std::shared_ptr<const void> owner) : owner_(std::move(owner)) {}

  template <class T, class List>
  Table<T> table(List list) const {
    if (list.size() == 0) return {};
    const auto bytes = capnp::AnyList::Reader(list).getRawBytes();
    require_valid(bytes.size() == list.size() * sizeof(T), "list encoding");
    return {{reinterpret_cast<const T*>(bytes.begin()), list.size()}, owner_};
  }

  StringTable read(schema::Strings::Reader in) const;
  Lexicon read(schema::Lexicon::Reader in) const;
  TagMap read(schema::TagMap::Reader in) const;

 private:
  std::shared_ptr<const void> owner_;
};

}  // namespace graft::core
