#include "io/write/ignored_parts.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "io/text/scan.hpp"
#include "model/text.hpp"

namespace toplab {

std::string ignoredText(std::span<const IgnoredPart> parts) {
  constexpr int kMostNamedOfKind = 12;
  std::vector<std::string> names;
  std::map<std::string, int> ofKind;
  for (const auto& [kind, name, line, reason] : parts) {
    if (++ofKind[kind] > kMostNamedOfKind) continue;
    const std::string what = kind == "line" && line > 0 ? fmt::format("line {}", line) : kind;
    // A column without a title goes by its number.
    const bool isNumbered =
        kind == "column" && name.size() < 4 && std::ranges::all_of(name, isDigit);
    names.push_back(what + ' ' + (isNumbered ? name : excerpt(name)) +
                    (reason.empty() ? "" : " (" + reason + ")"));
  }
  for (const auto& [kind, count] : ofKind) {
    if (count > kMostNamedOfKind)
      names.push_back(counted(count - kMostNamedOfKind, "more " + kind));
  }
  return names.empty() ? "" : fmt::format("Left out: {}.", fmt::join(names, "; "));
}

Json ignoredToJson(std::span<const IgnoredPart> parts) {
  Json list = Json::array();
  for (const auto& [kind, name, line, reason] : parts) {
    list.push_back({{"kind", kind}, {"name", name}});
    if (line > 0) list.back()["line"] = line;
    if (!reason.empty()) list.back()["reason"] = reason;
  }
  return list;
}

}  // namespace toplab
