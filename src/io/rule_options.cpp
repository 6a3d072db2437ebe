#include "io/rule_options.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "io/text/number.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

/// In the order of WindowUnit.
constexpr std::array<std::string_view, 6> kWindowUnitNames{"",        "clock",   "budget",
                                                           "seconds", "minutes", "hours"};

std::optional<int> pointOfWord(std::string_view word) {
  const std::optional<double> number = parseNumber(word);
  if (!number || *number != std::floor(*number) || std::abs(*number) > 1e9) return std::nullopt;
  return static_cast<int>(*number) - 1;
}

void markPoints(InstanceData& data, const std::vector<int>& points, bool isRequired) {
  const char* what = isRequired ? "required" : "excluded";
  for (const int point : points) {
    if (point < 0 || point >= std::ssize(data.points)) {
      throw InputError(fmt::format("Point {} cannot be {}: the points are 1 to {}.", point + 1LL,
                                   what, data.points.size()));
    }
    if (point == data.start || point == data.end)
      throw InputError(fmt::format("Point {} cannot be {}: it is a depot.", point + 1, what));
    data.points[point].required = isRequired;
    data.points[point].excluded = !isRequired;
  }
}

void endVisitsByClose(InstanceData& data) {
  for (int index = 0; index < std::ssize(data.points); ++index) {
    Point& point = data.points[index];
    if (index == data.start || index == data.end) continue;
    const double latest = point.close - point.duration;
    // A visit that fills its window may miss it by rounding.
    const bool fits = point.open - latest <= 1e-9 * point.duration;
    if (!fits && point.required) {
      throw InputError(fmt::format(
          "Point {} is required, but its visit takes longer than it is open.", index + 1));
    }
    point.excluded |= !fits;
    if (fits) point.close = std::max(latest, point.open);
  }
}

}  // namespace

void applyRuleOptions(InstanceData& data, const ReadOptions& options) {
  for (const int point : options.required) {
    if (std::ranges::count(options.excluded, point) > 0)
      throw InputError(fmt::format("Point {} cannot be both required and excluded.", point + 1LL));
  }
  markPoints(data, options.required, true);
  markPoints(data, options.excluded, false);
  if (options.endsVisitsByClose) endVisitsByClose(data);
}

void parseEndOption(std::string_view word, ReadOptions& options) {
  if (word.empty()) return;
  options.endsAnywhere = isOneOf(lowerCase(word), "any anywhere");
  options.end = pointOfWord(word);
  if (!options.end && !options.endsAnywhere) {
    throw InputError(
        fmt::format("The end must be a point's number or \"any\", not {}.", excerpt(word)));
  }
}

std::vector<int> parsePointList(std::string_view list) {
  std::vector<int> points;
  for (std::string_view word; !(word = takeWord(list, ", ")).empty();) {
    const std::optional<int> point = pointOfWord(word);
    if (!point) throw InputError(fmt::format("{} is not a point's number.", excerpt(word)));
    points.push_back(*point);
  }
  return points;
}

std::string_view windowUnitName(WindowUnit unit) {
  return kWindowUnitNames.at(static_cast<size_t>(unit));
}

WindowUnit parseWindowUnit(std::string_view word) {
  const auto* name = std::ranges::find(kWindowUnitNames, lowerCase(word));
  if (name != kWindowUnitNames.end())
    return static_cast<WindowUnit>(name - kWindowUnitNames.begin());
  throw InputError(
      fmt::format("The unit of windows must be clock, budget, seconds, minutes or hours, not {}.",
                  excerpt(word)));
}

}  // namespace toplab
