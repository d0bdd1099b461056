#pragma once

#include <map>
#include <string>
#include <string_view>

namespace graft::core {

// Expands the references in XML text: to characters, to XML's own five entities, and to those that the
// document declares. Nothing outside the document is ever loaded.
class XmlEntities {
 public:
  // `doctype` is the text of the document type declaration, and outlives this. The size of the whole document
  // bounds how much text its entities may stand for.
  XmlEntities(std::string_view doctype, size_t document_bytes);

  // Fails with the cause, but no place, on a reference that cannot be expanded.
  std::string expand(std::string_view text);

  // The first reference in the text, such as "&uuml;", or nothing. An ampersand that starts none is plain
  // text.
  static std::string_view find_reference(std::string_view text);

 private:
  std::map<std::string_view, std::string_view> values_;
  size_t bytes_left_;
};

}  // namespace graft::core
