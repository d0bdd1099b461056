#pragma once

#include <capnp/any.h>

#include "base/error.h"
#include "base/string_table.h"
#include "component/strings.capnp.h"

namespace graft::core {

// Makes checked views of a model file's own bytes, which the views keep alive. Cap'n Proto's readers are used
// only while loading.
class TableLoader {
 public:
  explicit TableLoader(std::shared_ptr<const void> owner) : owner_(std::move(owner)) {}

  template <class T, class List>
  Table<T> table(List list) const {
    if (list.size() == 0) return {};
    const auto bytes = capnp::AnyList::Reader(list).getRawBytes();
    require_valid(bytes.size() == list.size() * sizeof(T), "list encoding");
    return blob<T>(bytes);
  }

  template <class T>
  Table<T> blob(kj::ArrayPtr<const kj::byte> bytes) const {
    require_valid(bytes.size() % sizeof(T) == 0, "data length");
    return {{reinterpret_cast<const T*>(bytes.begin()), bytes.size() / sizeof(T)}, owner_};
  }

  StringTable read(schema::Strings::Reader in) const {
    return {table<char>(in.getBytes()), table<int>(in.getStarts())};
  }

 private:
  std::shared_ptr<const void> owner_;
};

// One component's part of a model file, to read as the type that the component's schema defines.
struct PartReader {
  capnp::AnyPointer::Reader part;
  const TableLoader& loader;
};

// One component's part of a model file, to write as the type that the component's schema defines.
struct PartWriter {
  capnp::AnyPointer::Builder part;
};

template <class T>
kj::ArrayPtr<const T> list(const Table<T>& table) {
  return {table.data(), table.size()};
}

inline void write(const StringTable& strings, schema::Strings::Builder out) {
  out.setBytes(list(strings.bytes).asBytes());
  out.setStarts(list(strings.starts));
}

}  // namespace graft::core
