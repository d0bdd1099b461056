#pragma once

#include <cstring>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "base/error.h"
#include "base/table.h"

namespace graft::core {

// Copies a learner's state to or from bytes, so that one `transfer` function both saves and restores it. The
// bytes suit only the release that wrote them: they are for checkpoints, never for models.
class Archive {
 public:
  Archive() = default;
  explicit Archive(std::string_view bytes) : is_loading_(true), source_(bytes) {}

  bool is_loading() const { return is_loading_; }
  const std::string& bytes() const { return bytes_; }

  template <class... Values>
  void operator()(Values&... values) {
    (transfer(values), ...);
  }

 private:
  void copy(void* data, size_t size) {
    if (size == 0) return;
    if (!is_loading_) {
      bytes_.append(static_cast<const char*>(data), size);
      return;
    }
    if (size > source_.size()) fail(Fault::data, "the checkpoint ends early");
    std::memcpy(data, source_.data(), size);
    source_.remove_prefix(size);
  }

  template <class T>
  void transfer(T& value) {
    if constexpr (std::is_trivially_copyable_v<T>) {
      copy(&value, sizeof value);
    } else {
      value.transfer(*this);
    }
  }

  template <class T, class Allocator>
  void transfer(std::vector<T, Allocator>& values) {
    size_t size = values.size();
    transfer(size);
    values.resize(size);
    if constexpr (std::is_trivially_copyable_v<T>) {
      copy(values.data(), size * sizeof(T));
    } else {
      for (T& value : values) transfer(value);
    }
  }

  template <class T>
  void transfer(Table<T>& table) {
    std::vector<T> values(table.begin(), table.end());
    transfer(values);
    if (is_loading_) table = std::move(values);
  }

  bool is_loading_ = false;
  std::string_view source_;
  std::string bytes_;
};

}  // namespace graft::core
