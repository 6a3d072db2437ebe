#pragma once

#include <optional>
#include <string>
#include <string_view>

/// Times of day and opening hours as people type them.
namespace toplab {

struct TypedTime {
  /// From midnight, up to 30 as timetables have it. Nothing for a number that no clock shows.
  std::optional<double> hours;
  std::optional<double> number;  ///< Its value, if it is no more than a number.
  bool saysHalf = false;         ///< "9am", "noon", "09:00" or "17:00", unlike "5:00".
  bool saysPm = false;
  std::optional<int> day;  ///< Of a date before the time, counted from 1970.
};

/// "9:30", "9.30", "9h30", "0930", "9:30 p.m.", "9 Uhr", "noon", "2025-05-01 09:30", or a number.
std::optional<TypedTime> parseTypedTime(std::string_view text, char decimalMark = '.');

/// What a cell of opening hours says.
struct TypedHours {
  enum class Kind {
    Always,   ///< Blank, "24h", "all day".
    Closed,   ///< "closed", "geschlossen".
    Time,     ///< One time, in `first`, which does not say whether the point opens or closes.
    Window,   ///< "9-17", "from 10:00" or "until 5pm".
    Several,  ///< "9-12, 14-18".
    Words,    ///< "sunrise to sunset".
    Faulty,   ///< Digits that make no time.
  };

  Kind kind = Kind::Always;
  std::optional<TypedTime> first;
  std::optional<TypedTime> second;
  bool hasRemark = false;  ///< Words beside the times, such as the days on which they hold.
};

TypedHours parseTypedHours(std::string_view text, char decimalMark = '.');

/// An hour of the day from 0 to below 24. Throws InputError on any other text.
double parseDeparture(std::string_view text);
/// By whole seconds where both are such, so that 9:20 is exactly a third of an hour after 9:00.
double hoursSince(double departure, double hour);
/// "09:05", with the seconds if there are any.
std::string clockText(double hours);
/// What parseDeparture reads as exactly this hour.
std::string departureText(double hours);

}  // namespace toplab
