#pragma once

#include <string>
#include <tuple>

namespace toplab {

/// Whether a file calls the first point 0 or 1, and how that is known.
struct Counting {
  int from = 1;
  std::string text;
  bool isDoubtful = false;  ///< The evidence is absent or in conflict.
  bool isFixed = false;     ///< The format leaves no choice.

  bool operator==(const Counting&) const = default;
  static auto fields(auto& c) { return std::tie(c.from, c.text, c.isDoubtful, c.isFixed); }
};

}  // namespace toplab
