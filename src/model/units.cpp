#include "model/units.hpp"

#include <fmt/format.h>

#include "model/text.hpp"

namespace toplab {
namespace {

// To the minute, or to the second with so many decimals.
std::string timeInHours(const InstanceData& data, double time, std::optional<int> decimals) {
  double perMinute = decimals ? 60 : 1;
  for (int digit = 0; digit < decimals.value_or(0); ++digit) perMinute *= 10;
  double ticks = std::round((data.departure.value_or(0) + time) * 60 * perMinute);
  const double days = data.departure ? std::floor(ticks / (24 * 60 * perMinute)) : 0;
  ticks -= days * 24 * 60 * perMinute;
  const double minutes = std::floor(std::abs(ticks) / perMinute);
  std::string text = hoursAndMinutes(minutes / 60);
  if (ticks < 0) text.insert(0, "-");
  if (data.departure && minutes < 600) text.insert(0, "0");
  if (decimals) {
    const double seconds = std::fmod(std::abs(ticks), perMinute) * 60 / perMinute;
    text += (seconds < 10 ? ":0" : ":") + shortNumber(seconds, *decimals);
  }
  if (days != 0) text += fmt::format(" ({:+.0f} day{})", days, std::abs(days) == 1 ? "" : "s");
  return text;
}

}  // namespace

std::string_view budgetUnit(const InstanceData& data) {
  if (data.speed > 0) return " hours";
  return data.metric == Metric::GreatCircle || data.metric == Metric::TsplibGeographic ? " km" : "";
}

double shortSpansPerUnit(const InstanceData& data) { return data.speed > 0 ? 60 : 1; }

std::string shortSpanText(const InstanceData& data, double span, int decimals) {
  return shortNumber(span * shortSpansPerUnit(data), decimals)
      .append(data.speed > 0 ? " min" : budgetUnit(data));
}

std::string hoursAndMinutes(double hours) {
  const double minutes = std::round(hours * 60);
  return fmt::format("{:.0f}:{:02.0f}", std::floor(minutes / 60), std::fmod(minutes, 60));
}

std::string lengthText(const InstanceData& data, double length) {
  return data.speed > 0 ? hoursAndMinutes(length) : shortNumber(length);
}

std::string timeText(const InstanceData& data, double time) {
  return data.speed > 0 ? timeInHours(data, time, std::nullopt) : shortNumber(time);
}

std::pair<std::string, std::string> timesApart(const InstanceData& data, double a, double b) {
  if (data.speed == 0) {
    const int decimals = decimalsToTellApart(a, b);
    return {shortNumber(a, decimals), shortNumber(b, decimals)};
  }
  constexpr int kMostDecimals = 6;
  std::pair texts(timeText(data, a), timeText(data, b));
  for (int decimals = 0; decimals <= kMostDecimals && a != b && texts.first == texts.second;
       ++decimals) {
    texts = {timeInHours(data, a, decimals), timeInHours(data, b, decimals)};
  }
  return texts;
}

std::pair<std::string, std::string> spansApart(const InstanceData& data, double a, double b) {
  const double scale = shortSpansPerUnit(data);
  const int decimals = decimalsToTellApart(a * scale, b * scale, scale == 1 ? 2 : 0);
  return {shortSpanText(data, a, decimals), shortSpanText(data, b, decimals)};
}

}  // namespace toplab
