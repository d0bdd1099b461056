#include "formats/json/json_document.h"

#include <nlohmann/json.hpp>

#include "base/error.h"
#include "base/table.h"

namespace graft::core {
namespace {

// Takes the events of nlohmann's parser. Its own values are never built, as their destructor allocates.
class JsonDocumentBuilder {
 public:
  using Kind = JsonDocument::Kind;

  bool null() { return add(Kind::null); }
  bool boolean(bool /*truth*/) { return add(Kind::truth); }
  bool number_integer(int64_t number) { return add(Kind::number, static_cast<double>(number)); }
  bool number_unsigned(uint64_t number) { return add(Kind::whole_number, static_cast<double>(number)); }
  bool number_float(double number, const std::string& /*spelling*/) { return add(Kind::number, number); }
  bool string(const std::string& text) { return add(Kind::text, 0, store(text)); }
  static bool binary(const nlohmann::json::binary_t& /*bytes*/) { return false; }  // JSON text has none
  bool key(const std::string& name) {
    key_ = store(name);
    return true;
  }
  bool start_object(size_t /*size*/) { return open(Kind::object); }
  bool end_object() { return close(); }
  bool start_array(size_t /*size*/) { return open(Kind::list); }
  bool end_array() { return close(); }

  template <class Cause>
  static bool parse_error(size_t byte, const std::string& /*token*/, const Cause& /*cause*/) {
    if constexpr (std::is_same_v<Cause, nlohmann::json::out_of_range>)
      fail(Fault::data, "the JSON has a number that is too large");
    fail(Fault::data, "the JSON is malformed at byte {} of its line", byte);
  }

  JsonDocument finish() && { return std::move(document_); }

 private:
  JsonDocument::Slice store(const std::string& text) {
    const int begin = size_of(document_.characters);
    document_.characters += text;
    return {begin, size_of(text)};
  }
  bool add(Kind kind, double number = 0, JsonDocument::Slice text = {}) {
    document_.nodes.push_back({kind, size_of(document_.nodes) + 1, std::exchange(key_, {}), text, number});
    return true;
  }
  bool open(Kind kind) {
    open_.push_back(size_of(document_.nodes));
    return add(kind);
  }
  bool close() {
    document_.nodes[open_.back()].after = size_of(document_.nodes);
    open_.pop_back();
    return true;
  }

  JsonDocument document_;
  std::vector<int> open_;
  JsonDocument::Slice key_;
};

}  // namespace

JsonDocument JsonDocument::read(std::string_view line) {
  JsonDocumentBuilder builder;
  nlohmann::json::sax_parse(line, &builder);
  return std::move(builder).finish();
}

}  // namespace graft::core
