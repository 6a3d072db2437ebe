#pragma once

#include <string>
#include <string_view>
#include <tuple>
#include <vector>

namespace toplab {

struct FoundLink {
  int line = 0;
  std::string sealed;  ///< Or its first line, if it is damaged.
  std::string record;
  std::string fault;  ///< Why there is no record.

  static auto fields(auto& l) { return std::tie(l.line, l.sealed, l.record, l.fault); }
};

/// Every link of TOP Lab in a file, whatever stands around it and however mail has wrapped it.
std::vector<FoundLink> findLinks(std::string_view bytes);

}  // namespace toplab
