#include "app/edit/typed_time.hpp"

#include <fmt/core.h>

#include "app/shell/typed_number.hpp"
#include "io/text/number.hpp"
#include "io/text/scan.hpp"
#include "io/text/time_of_day.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

// Hours since midnight, which may be 24 or more. It reads "01:00 (+1 day)", as fields show it.
std::optional<double> hoursOnClock(std::string_view text) {
  std::optional<double> days = 0;
  if (const size_t mark = text.find("(+"); mark != text.npos) {
    if (!text.ends_with(" day)") && !text.ends_with(" days)")) return std::nullopt;
    days = parseNumber(text.substr(mark + 2, text.rfind(' ') - mark - 2));
    text = text.substr(0, mark);
  }
  const std::optional<TypedTime> time = parseTypedTime(text);
  if (!days || !time || !time->hours || time->day) return std::nullopt;
  return 24 * *days + *time->hours;
}

}  // namespace

std::optional<double> typedTime(std::string_view label, const std::string& typed,
                                const InstanceData& data) {
  if (trimmed(typed).empty()) return std::nullopt;
  if (!data.departure)
    return typedNumber(label, typed, {0, kMaxMagnitude, 1, data.speed > 0}, false);
  const std::optional<double> hour = hoursOnClock(trimmed(typed));
  if (!hour) {
    throw InputError(
        fmt::format("{} must be a time of day, such as 9:30 or 5pm, not \"{}\".", label, typed));
  }
  const double time = hoursSince(*data.departure, *hour);
  // On a night out, 01:00 comes after the departure.
  const bool isAfterMidnight = time < 0 && data.tmax < 24 && time + 24 <= data.tmax;
  return isAfterMidnight ? time + 24 : time;
}

}  // namespace toplab
