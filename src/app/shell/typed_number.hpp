#pragma once

#include <string>
#include <string_view>

namespace toplab {

/// What a field for numbers takes.
struct Range {
  double least = 0;
  double most = 1;
  double step = 1;
  bool isHours = false;  ///< "7:30" then means 7.5.
};

/// Reads what was typed into the field of this label. Throws InputError, saying what it takes.
double typedNumber(std::string_view label, const std::string& typed, Range range, bool isWhole);

}  // namespace toplab
