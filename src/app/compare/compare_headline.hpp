#pragma once

#include "app/compare/compare_state.hpp"

namespace toplab {

/// A comparison in two short lines, for a small screen. Both are empty before there is one.
struct CompareHeadline {
  std::string result;  ///< "Best mean 798.6, by H2 (best known 1125)", or who leads on how many.
  std::string scope;   ///< "p5.3.r: 3 vehicles, each may travel 30".
};

CompareHeadline compareHeadline(const CompareState& state);

}  // namespace toplab
