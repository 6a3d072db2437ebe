#include "io/formats/workbook/workbook.hpp"

#include <fmt/core.h>

#include <charconv>
#include <map>

#include "io/text/decode.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

/// A character that XML forbids is written as in "_x000D_".
std::string withoutOfficeEscapes(std::string_view text) {
  std::string plain;
  for (size_t at = 0; at < text.size(); ++at) {
    unsigned code = 0;
    const bool mayBeEscape = text[at] == '_' && at + 6 < text.size() && text[at + 1] == 'x';
    if (mayBeEscape && text[at + 6] == '_' &&
        std::from_chars(&text[at + 2], &text[at + 6], code, 16).ptr == &text[at + 6]) {
      appendUtf8(plain, code);
      at += 6;
    } else {
      plain += text[at];
    }
  }
  return plain;
}

std::string pathOfRelationship(XmlNode relationship) {
  const std::string target = relationship.attribute("Target").value();
  if (target.starts_with("../")) return target.substr(3);
  return target.starts_with('/') ? target.substr(1) : "xl/" + target;
}

}  // namespace

std::string textOfRuns(XmlNode string) {
  std::string text = textOfElement(string.child("t"));
  for (const XmlNode run : string.children("r")) text += textOfElement(run.child("t"));
  return withoutOfficeEscapes(text);
}

Workbook::Workbook(std::string_view bytes) : zip_(bytes) {
  std::map<std::string, std::string> sheetPaths;
  std::string stylesPath, stringsPath;
  const XmlFile relationships = part("xl/_rels/workbook.xml.rels");
  for (const XmlNode link : relationships.root().children("Relationship")) {
    const std::string_view type = link.attribute("Type").value();
    if (type.ends_with("/styles")) stylesPath = pathOfRelationship(link);
    if (type.ends_with("/sharedStrings")) stringsPath = pathOfRelationship(link);
    if (type.ends_with("/worksheet"))
      sheetPaths[link.attribute("Id").value()] = pathOfRelationship(link);
  }
  if (!stylesPath.empty()) readFormats(part(stylesPath).root());
  if (!stringsPath.empty() && zip_.find(stringsPath)) {
    const XmlFile shared = part(stringsPath);
    for (const XmlNode item : shared.root().children("si")) strings.push_back(textOfRuns(item));
  }
  const XmlFile main = part("xl/workbook.xml");
  countsFrom1904 = main.root().child("workbookPr").attribute("date1904").as_bool();
  awaitsCalculation = main.root().child("calcPr").attribute("fullCalcOnLoad").as_bool();
  for (const XmlNode sheet : main.root().child("sheets").children("sheet")) {
    const auto path = sheetPaths.extract(sheet.attribute("id").value());
    if (!path) continue;
    if (sheets.size() == kMaxSheets) {
      throw InputError(fmt::format("The workbook has more than {} sheets.", kMaxSheets));
    }
    sheets.push_back({toUtf8(shortenedName(sheet.attribute("name").value())), path.mapped(),
                      isOneOf(sheet.attribute("state").value(), "hidden veryHidden")});
  }
}

XmlFile Workbook::part(const std::string& path) {
  const ZipEntry* entry = zip_.find(path);
  if (!entry)
    throw InputError(fmt::format("The workbook is damaged: {} is missing.", excerpt(path)));
  const std::string bytes = zip_.read(*entry, bytesLeft_);
  try {
    std::vector<std::string> warnings;
    const bool isWide = bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
    return isWide ? XmlFile(decodeTextOrXml(bytes, warnings)) : XmlFile(bytes);
  } catch (const InputError& error) {
    throw InputError(
        fmt::format("The workbook's part {} cannot be read. {}", excerpt(path), error.what()));
  }
}

bool Workbook::isBlank(const Sheet& sheet) {
  constexpr size_t kLargestBlankSheet = 20'000;
  const ZipEntry* entry = zip_.find(sheet.path);
  if (entry && entry->size > kLargestBlankSheet) return false;
  const auto isValue = [](XmlNode node) { return isOneOf(node.name(), "v is f"); };
  return part(sheet.path).root().child("sheetData").find_node(isValue).empty();
}

void Workbook::readFormats(XmlNode styles) {
  std::map<int, NumberFormat> own;
  for (const XmlNode format : styles.child("numFmts").children("numFmt")) {
    own[format.attribute("numFmtId").as_int()] =
        NumberFormat::ofCode(format.attribute("formatCode").value());
  }
  for (const XmlNode style : styles.child("cellXfs").children("xf")) {
    const int id = style.attribute("numFmtId").as_int();
    formats.push_back(own.contains(id) ? own[id] : NumberFormat::builtIn(id));
  }
}

}  // namespace toplab
