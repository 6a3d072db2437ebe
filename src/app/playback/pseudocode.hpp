#pragma once

#include <string>
#include <vector>

#include "app/playback/replay.hpp"

namespace toplab {

struct CodeLine {
  int depth = 0;
  std::string text;
  bool isCurrent = false;
};

/// The heuristic's name, or that of the search while its steps are shown.
std::string pseudocodeTitle(const Replay& replay);
/// That method with its parameters, and the lines that the shown step carries out.
std::vector<CodeLine> pseudocode(const Replay& replay);

}  // namespace toplab
