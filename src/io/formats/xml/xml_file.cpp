#include "io/formats/xml/xml_file.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/file_limits.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

void requireModestXml(std::string_view text) {
  size_t nodes = 0;
  for (size_t at = 0; at + 1 < text.size(); ++at) {
    nodes += text[at] == '=' || (text[at] == '<' && text[at + 1] != '/');
  }
  if (nodes > kMaxXmlNodes) {
    throw InputError(fmt::format("The XML has more elements and attributes than the limit of {}.",
                                 kMaxXmlNodes));
  }
}

void dropXmlPrefix(auto named) {
  const std::string_view name = named.name();
  const size_t colon = name.find(':');
  if (colon != name.npos) named.set_name(std::string(name.substr(colon + 1)).c_str());
}

void dropXmlNamespaces(XmlNode element, int depth) {
  if (depth > kMaxXmlDepth) {
    throw InputError(fmt::format("The XML is nested deeper than the limit of {}.", kMaxXmlDepth));
  }
  dropXmlPrefix(element);
  for (pugi::xml_attribute attribute : element.attributes()) {
    const std::string_view name = attribute.name();
    if (name.starts_with("xmlns") || name.ends_with("chemaLocation")) {
      attribute.set_name("xmlns");
      attribute.set_value("");
    }
    dropXmlPrefix(attribute);
  }
  for (const XmlNode child : element) {
    if (child.type() == pugi::node_element) dropXmlNamespaces(child, depth + 1);
  }
}

/// No attribute of a file can have this name.
constexpr const char* kUsedXmlMark = "<";

bool isXmlUsed(XmlNode node) {
  return std::string_view(node.first_attribute().name()) == kUsedXmlMark;
}

void markXmlUsed(XmlNode element) {
  for (; !element.empty() && !isXmlUsed(element); element = element.parent()) {
    element.prepend_attribute(kUsedXmlMark);
  }
}

bool xmlHoldsNumber(XmlNode node) {
  for (const pugi::xml_attribute attribute : node.attributes()) {
    if (holdsDigit(attribute.value())) return true;
  }
  return holdsDigit(node.value()) || std::any_of(node.begin(), node.end(), xmlHoldsNumber);
}

}  // namespace

XmlFile::XmlFile(std::string_view text) {
  requireModestXml(text);
  const pugi::xml_parse_result result = document_.load_buffer(
      text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata_single,
      pugi::encoding_utf8);
  const auto failAt = [&](ptrdiff_t offset, std::string_view cause) {
    failAtLine(1 + static_cast<int>(std::ranges::count(text.substr(0, offset), '\n')),
               fmt::format("the XML is malformed or cut short ({}).", cause));
  };
  if (!result) failAt(result.offset, lowerCase(result.description()));
  if (const XmlNode second = root().next_sibling(); second.type() == pugi::node_element) {
    failAt(second.offset_debug(), "a second document follows the first");
  }
  dropXmlNamespaces(root(), 1);
}

std::string textOfElement(XmlNode element) {
  std::string text;
  for (const XmlNode child : element) text += child.value();
  return text;
}

std::string takeXmlText(XmlNode element) {
  std::string text(trimmed(textOfElement(element)));
  for (XmlNode child : element) child.set_value("");
  markXmlUsed(element);
  return text;
}

std::string takeXmlAttribute(XmlNode element, const char* name) {
  pugi::xml_attribute attribute = element.attribute(name);
  std::string text(trimmed(attribute.value()));
  attribute.set_value("");
  markXmlUsed(element);
  return text;
}

void clearElement(XmlNode element) {
  element.remove_attributes();
  element.remove_children();
}

void leaveOutRestOfXml(XmlNode element, LeftOut& leftOut) {
  for (const pugi::xml_attribute attribute : element.attributes()) {
    if (!holdsDigit(attribute.value())) continue;
    leftOut.add("attribute", fmt::format("{}@{}", shortenedName(element.name()), attribute.name()));
  }
  for (const XmlNode child : element) {
    if (isXmlUsed(child)) {
      leaveOutRestOfXml(child, leftOut);
    } else if (xmlHoldsNumber(child)) {
      leftOut.add("element", (child.type() == pugi::node_element ? child : element).name());
    }
  }
}

}  // namespace toplab
