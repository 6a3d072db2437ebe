#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>

#include "io/formats/left_out.hpp"

namespace toplab {

using XmlNode = pugi::xml_node;

/// A parsed document, whose names have lost their namespace prefixes.
class XmlFile {
 public:
  /// Throws InputError, with the line, for decoded text that is malformed or over a limit.
  explicit XmlFile(std::string_view text);

  XmlNode root() const { return document_.document_element(); }

 private:
  pugi::xml_document document_;
};

inline std::string_view nameOfElement(XmlNode node) { return node.name(); }

/// An element's own text, untrimmed.
std::string textOfElement(XmlNode element);

/// Each gives trimmed text, or "" if there is none, and empties its source. So whatever is still
/// in a document at the end was not used.
std::string takeXmlText(XmlNode element);
std::string takeXmlAttribute(XmlNode element, const char* name);
/// Empties an element that has been accounted for as a whole.
void clearElement(XmlNode element);

/// Names what still holds a number. An element of which nothing was taken is named as a whole.
void leaveOutRestOfXml(XmlNode element, LeftOut& leftOut);

}  // namespace toplab
