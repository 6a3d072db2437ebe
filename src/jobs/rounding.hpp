#pragma once

#include <cmath>

namespace toplab {

/// For showing an upper bound, or a gap from one, which must stay true with fewer digits.
inline double roundedUpTo(double value, int decimals) {
  double parts = 1;
  while (decimals-- > 0) parts *= 10;
  return std::ceil(value * parts - 1e-9) / parts + 0.0;  // The sum turns -0 into 0.
}

}  // namespace toplab
