#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "io/reading.hpp"

/// Units, and lengths of time as people type them.
namespace toplab {

/// Of a word in lower case, such as "hrs". "m" gives metres.
MeasureUnit unitOfWord(std::string_view word);
/// The same for options. "" gives Unknown; any other word that does not suit throws InputError.
MeasureUnits parseUnitOptions(std::string_view visits, std::string_view matrix,
                              std::string_view budget);
/// "minutes".
std::string_view unitName(MeasureUnit unit);

bool isTimeUnit(MeasureUnit unit);
/// Leaves the value as it is unless both are units of time, or both of length.
double convertUnit(double value, MeasureUnit from, MeasureUnit to);
/// The unit in which such numbers make likely visits. Zeros do not count.
MeasureUnit likelyTimeUnit(std::span<const double> values);

struct TypedDuration {
  double seconds = 0;
  bool isClock = false;  ///< "1:30", which was taken as hours and minutes.
  bool isRange = false;  ///< "1-2 hours", of which the longer was taken.
};

/// "1:30", "0:45:00", "45 min", "1h 30m", "1h30", "about 2 hours", "PT45M". Not a bare number.
std::optional<TypedDuration> parseTypedDuration(std::string_view text);

}  // namespace toplab
