#pragma once

#include <string>
#include <string_view>

namespace toplab {

/// What a cell's number stands for. Dates and times are stored as days.
struct NumberFormat {
  enum class Kind { Number, Time, Date };

  Kind kind = Kind::Number;
  /// A time is then written in full, lest 45:00 be taken for hours, or 0:45 for seconds.
  bool countsSeconds = false;
  std::string unit;  ///< Of time, which a format such as 0 "min" shows after the number.

  static NumberFormat builtIn(int id);
  /// For a code such as "[h]:mm".
  static NumberFormat ofCode(std::string_view code);

  /// As one would type it: "45 min", "1:30" or "2024-05-01".
  std::string cellOf(double value, bool countsFrom1904) const;
};

}  // namespace toplab
