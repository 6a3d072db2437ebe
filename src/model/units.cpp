#include "model/units.hpp"

#include <fmt/format.h>

#include "model/text.hpp"

namespace toplab {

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

}  // namespace toplab
