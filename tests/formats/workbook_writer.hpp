#pragma once

#include <fmt/core.h>

#include "formats/zip_writer.hpp"

namespace toplab::testing {

/// The insides of a workbook's parts. Its sheets have the ids s1, s2, ...
struct WorkbookParts {
  std::string main = R"(<sheets><sheet name="Sheet1" r:id="s1"/></sheets>)";
  std::string strings;
  std::string styles;
  std::vector<std::string> sheets;
};

inline std::string workbookOf(const WorkbookParts& parts) {
  std::vector<ZipMember> members;
  std::string links;
  const auto add = [&](const std::string& id, const char* type, const std::string& xml) {
    members.push_back({fmt::format("xl/{}.xml", id), xml});
    links += fmt::format(R"(<Relationship Id="{0}" Type="r/{1}" Target="{0}.xml"/>)", id, type);
  };
  add("strings", "sharedStrings", fmt::format("<sst>{}</sst>", parts.strings));
  add("styles", "styles", fmt::format("<styleSheet>{}</styleSheet>", parts.styles));
  for (size_t index = 0; index < parts.sheets.size(); ++index) {
    add(fmt::format("s{}", index + 1), "worksheet",
        fmt::format("<worksheet><sheetData>{}</sheetData></worksheet>", parts.sheets[index]));
  }
  members.push_back({"xl/workbook.xml", "<workbook>" + parts.main + "</workbook>"});
  members.push_back({"xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>"});
  return zipOf(members);
}

}  // namespace toplab::testing
