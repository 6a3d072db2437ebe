#pragma once

#include <set>
#include <string_view>

#include "io/reading.hpp"

namespace toplab {

/// Whether a part with this text has to be accounted for.
inline bool holdsDigit(std::string_view text) {
  return text.find_first_of("0123456789") != std::string_view::npos;
}

/// The start of a name from a file, so that repeating it costs little.
std::string shortenedName(std::string_view name);

/// Lists the parts of a file that were not used, each once however often it occurs.
class LeftOut {
 public:
  explicit LeftOut(std::vector<IgnoredPart>& parts) : parts_(parts) {}

  void add(std::string_view kind, std::string_view name, std::string_view reason = "");

 private:
  std::vector<IgnoredPart>& parts_;
  std::set<std::string> seen_;
};

}  // namespace toplab
