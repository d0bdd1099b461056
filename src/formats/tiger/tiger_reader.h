#pragma once

#include <pugixml.hpp>
#include <vector>

#include "formats/common/graph_reader.h"
#include "formats/tiger/xml_entities.h"

namespace graft::core {

// TIGER-XML (Mengel and Lezius 2000). Neither external entities nor external subcorpora are loaded.
class TigerReader : public GraphReader {
 public:
  TigerReader(std::string_view text, const std::string& name, const ReadSettings& settings);

  static bool detect(std::string_view text);

  std::optional<Sentence> next() override;

 private:
  std::string attribute(pugi::xml_node element, const char* name);

  pugi::xml_document document_;
  XmlEntities entities_{"", 0};
  std::vector<pugi::xml_node> graphs_;
  size_t next_graph_ = 0;
};

}  // namespace graft::core
