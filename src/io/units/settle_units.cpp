#include "io/units/settle_units.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "io/table/columns.hpp"
#include "io/text/quantity.hpp"
#include "model/units.hpp"

namespace toplab {
namespace {

class UnitSettler {
 public:
  UnitSettler(InstanceData& data, const ReadOptions& options, Reading& reading)
      : data_(data), options_(options), reading_(reading), units_(reading.units) {
    for (const Point& point : data.points) {
      if (point.duration > 0) visits_.push_back(point.duration);
    }
  }

  void settle() {
    if (options_.units.matrix != Unknown) units_.matrix = options_.units.matrix;
    if (options_.units.budget != Unknown) units_.budget = options_.units.budget;
    if (!isMatrix()) units_.matrix = Unknown;
    warnOfUnusedUnits();
    if (isMatrix() && units_.matrix == Unknown) guessMatrixUnit();
    const MeasureUnit common = isTimeUnit(units_.matrix) ? settleTravelTimes() : settleDistances();
    // A budget that is given later is in the common unit, unless its own is given too.
    if (!options_.tmax || options_.units.budget != Unknown) {
      const bool isInKilometres = data_.metric == Metric::GreatCircle && data_.speed == 0;
      data_.tmax = convertUnit(data_.tmax, units_.budget, isInKilometres ? Kilometres : common);
    }
    if (isTimeUnit(common)) settleVisits(common);
    units_.budget = common;
  }

 private:
  using enum MeasureUnit;

  bool isMatrix() const { return data_.metric == Metric::Matrix; }
  bool hasClock() const { return reading_.windows.unit == WindowUnit::Clock; }
  /// Other formats define the unit of their visits.
  bool hasColumnOfVisits() const {
    return hasColumn(reading_.table.columns, PointColumn::Duration);
  }
  void ask(Topic topic, std::string text) {
    reading_.questions.push_back({topic, std::move(text)});
  }

  void warnOfUnusedUnits() {
    if (options_.units.matrix != Unknown && !isMatrix())
      reading_.warnings.emplace_back("There is no matrix, so its unit is not used.");
    if (options_.units.visits != Unknown && !hasColumnOfVisits())
      reading_.warnings.emplace_back("There is no column of visits, so their unit is not used.");
  }

  void convertMatrix(MeasureUnit to) {
    for (double& trip : data_.matrix) trip = convertUnit(trip, units_.matrix, to);
  }

  void guessMatrixUnit() {
    if (!isMatrixOfSheet(reading_, options_)) return;
    if (data_.speed > 0) {
      ask(Topic::MatrixUnit,
          "The matrix does not give its unit. It was read as distances, to be "
          "covered at the speed.");
    } else if (isTimeUnit(units_.budget) || (isTimeUnit(units_.visits) && !visits_.empty()) ||
               hasClock()) {
      units_.matrix = isTimeUnit(units_.visits) ? units_.visits : units_.budget;
      if (units_.matrix == Hours || !isTimeUnit(units_.matrix))
        units_.matrix = likelyTimeUnit(data_.matrix);
      ask(Topic::MatrixUnit, fmt::format("The matrix does not give its unit. It was read as {}.",
                                         unitName(units_.matrix)));
    }
  }

  /// Nobody means 8 seconds, or 8 minutes in which no visit can be made.
  bool isBudgetLikelyInHours() const {
    if (data_.tmax <= 24 && (hasClock() || options_.departure || reading_.windows.departure))
      return true;
    const size_t size = data_.points.size();
    if (data_.tmax <= 0 || data_.tmax > 24 || size_t(data_.start) >= size ||
        size_t(data_.end) >= size)
      return false;
    if (units_.matrix < Minutes) return true;
    if (data_.tmax > 12) return false;
    for (size_t point = 0; point < size; ++point) {
      if (point == data_.start || point == data_.end) continue;
      const double visit = convertUnit(data_.points[point].duration, units_.visits, units_.matrix);
      const double trips =
          data_.matrix[data_.start * size + point] + data_.matrix[point * size + data_.end];
      if (trips + visit <= data_.tmax) return false;
    }
    return true;
  }

  MeasureUnit settleTravelTimes() {
    const double perHour = convertUnit(1, Hours, units_.matrix);
    MeasureUnit common = isTimeUnit(units_.budget) ? units_.budget : units_.matrix;
    if (data_.speed > 0) {
      common = Hours;
      if (data_.speed != perHour) {
        reading_.warnings.emplace_back(
            "The matrix holds times, so the speed is not used. The budget is in hours.");
      }
    } else if (!isTimeUnit(units_.budget)) {
      if (isBudgetLikelyInHours()) common = Hours;
      ask(Topic::BudgetUnit, fmt::format("The matrix is in {}, and the budget was read as {}.",
                                         unitName(units_.matrix), unitName(common)));
    }
    // An instance counts in hours by having a speed, so the matrix can keep its own numbers.
    data_.speed = common == Hours ? perHour : 0;
    if (common != Hours) convertMatrix(common);
    return common;
  }

  MeasureUnit settleDistances() {
    if (data_.speed > 0) {
      if (units_.matrix == Metres) {
        convertMatrix(Kilometres);
        reading_.warnings.emplace_back("The matrix is in metres, and the speed was read as km/h.");
      }
      if (units_.matrix == Miles)
        reading_.warnings.emplace_back(
            "The matrix is in miles, and the speed was read as miles an hour.");
      if (units_.budget >= Metres && !options_.tmax)
        reading_.warnings.emplace_back(
            "The file's budget is a distance, but with a speed it counts as hours.");
      return Hours;
    }
    const bool isOnEarth = data_.metric == Metric::GreatCircle;
    const std::string_view unit = unitName(isOnEarth ? Kilometres : units_.matrix);
    if ((isOnEarth || units_.matrix != Unknown) &&
        (hasColumnOfVisits() || isTimeUnit(units_.budget))) {
      ask(Topic::Speed, fmt::format("The file gives no speed. With one the budget is in hours; "
                                    "without, {} as {}.",
                                    hasColumnOfVisits() ? "visits count" : "it counts", unit));
      return Unknown;
    }
    const MeasureUnit common = isTimeUnit(units_.budget) ? units_.budget : units_.visits;
    if (isTimeUnit(units_.visits) && !visits_.empty()) {
      reading_.warnings.push_back(
          fmt::format("Without a speed, the distances, the visits and the budget all count as {}.",
                      unitName(common)));
    }
    return isTimeUnit(units_.visits) ? common : Unknown;
  }

  void settleVisits(MeasureUnit common) {
    if (visits_.empty()) return;
    if (!hasColumnOfVisits()) {
      if (options_.matrix.empty()) return;
      reading_.warnings.push_back(
          fmt::format("The visits count as {}, as the budget does.", unitName(common)));
      return;
    }
    if (units_.visits == Unknown) {
      units_.visits = units_.matrix == Minutes ? Minutes : likelyTimeUnit(visits_);
      ask(Topic::VisitUnit,
          fmt::format("The visits have no unit. They were read as {0}: the first takes {1} {0}.",
                      unitName(units_.visits), visits_[0]));
    }
    for (Point& point : data_.points)
      point.duration = convertUnit(point.duration, units_.visits, common);
  }

  InstanceData& data_;
  const ReadOptions& options_;
  Reading& reading_;
  MeasureUnits& units_;
  std::vector<double> visits_;  ///< Those that take any time.
};

}  // namespace

bool isMatrixOfSheet(const Reading& reading, const ReadOptions& options) {
  return !options.matrix.empty() || hasColumn(reading.table.columns, PointColumn::Travel);
}

void settleUnits(InstanceData& data, const ReadOptions& options, Reading& reading) {
  UnitSettler(data, options, reading).settle();
}

std::string budgetUnitOf(const Reading& reading) {
  const InstanceData& data = reading.instance->data();
  if (data.speed > 0 || reading.units.matrix == MeasureUnit::Unknown)
    return std::string(budgetUnit(data));
  const bool isTime = isTimeUnit(reading.units.matrix);
  return fmt::format(" {}", unitName(isTime ? reading.units.budget : reading.units.matrix));
}

}  // namespace toplab
