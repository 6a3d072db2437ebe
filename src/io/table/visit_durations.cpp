#include "io/table/visit_durations.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/table/columns.hpp"
#include "io/table/titles.hpp"
#include "io/text/number.hpp"
#include "io/text/quantity.hpp"

namespace toplab {
namespace {

struct TypedVisit {
  size_t point;
  TextLine cell;
  TypedDuration duration;
};

/// Bare numbers go into `data`, and the other cells are returned.
std::vector<TypedVisit> readVisitCells(const PointTable& table, size_t column, InstanceData& data,
                                       Reading& reading) {
  std::vector<TypedVisit> typed;
  for (size_t point = 0; point < table.rows.size(); ++point) {
    const TextLine cell{table.rows[point].line, table.rows[point].cell(column)};
    if (isBlankCell(cell.text)) continue;
    if (parseNumber(cell.text)) {
      data.points[point].duration =
          requireAmount(cell.text, cell.number, "the visit duration", reading.table.decimalMark);
    } else if (const std::optional<TypedDuration> duration = parseTypedDuration(cell.text)) {
      typed.push_back({point, cell, *duration});
    } else {
      if (!reading.asks(Topic::Columns))
        reading.questions.push_back({Topic::Columns, "The visit durations cannot all be read."});
      failAtLine(cell.number, fmt::format("the visit duration is {}, which is not a number or a "
                                          "time such as 1:30 or 45 min.",
                                          excerpt(cell.text)));
    }
  }
  return typed;
}

/// "1:30" is an hour and a half, unless the title says otherwise or that makes visits last for
/// days.
void settleClocks(std::vector<TypedVisit>& typed, const ColumnTitle& title, Reading& reading) {
  constexpr double kLongestLikelyVisit = 12 * 3600;
  const auto isClock = [](const TypedVisit& visit) { return visit.duration.isClock; };
  const auto clock = std::ranges::find_if(typed, isClock);
  if (clock == typed.end() || title.says("hh h hours hrs")) return;
  const bool saysSeconds = title.says("ss sec secs s seconds");
  const bool isMinutes = saysSeconds || std::ranges::any_of(typed, [&](const TypedVisit& visit) {
                           return isClock(visit) && visit.duration.seconds > kLongestLikelyVisit;
                         });
  for (TypedVisit& visit : typed) visit.duration.seconds /= isMinutes && isClock(visit) ? 60 : 1;
  if (saysSeconds || (!isMinutes && title.unit != MeasureUnit::Minutes)) return;
  reading.warnings.push_back(fmt::format("Line {}: the visit of {} was read as {}.",
                                         clock->cell.number, excerpt(clock->cell.text),
                                         isMinutes ? "minutes and seconds" : "hours and minutes"));
}

/// For the bare numbers among cells that have a unit.
MeasureUnit unitBesideTypedVisits(const InstanceData& data, Reading& reading) {
  std::vector<double> bare;
  for (const Point& point : data.points) {
    if (point.duration > 0) bare.push_back(point.duration);
  }
  if (bare.empty()) return MeasureUnit::Minutes;
  const MeasureUnit unit = likelyTimeUnit(bare);
  reading.questions.push_back(
      {Topic::VisitUnit, fmt::format("Visits without a unit, such as {}, were read as {}.", bare[0],
                                     unitName(unit))});
  return unit;
}

}  // namespace

void readVisitDurations(const PointTable& table, MeasureUnit statedUnit, InstanceData& data,
                        Reading& reading) {
  const std::vector<PointColumn>& columns = reading.table.columns;
  const size_t column = indexOfColumn(columns, PointColumn::Duration);
  if (column == columns.size()) return;
  const ColumnTitle title = readColumnTitle(table.title(column));
  MeasureUnit& unit = reading.units.visits = statedUnit;
  if (!isTimeUnit(unit) && isTimeUnit(title.unit)) unit = title.unit;
  // As TOP Lab writes a table.
  if (!isTimeUnit(unit) && hasColumn(columns, PointColumn::Speed) &&
      hasColumn(columns, PointColumn::Role) && table.title(column) == "duration") {
    unit = MeasureUnit::Hours;
  }
  std::vector<TypedVisit> typed = readVisitCells(table, column, data, reading);
  if (typed.empty()) return;
  if (!isTimeUnit(unit)) unit = unitBesideTypedVisits(data, reading);
  settleClocks(typed, title, reading);
  for (const TypedVisit& visit : typed)
    data.points[visit.point].duration =
        convertUnit(visit.duration.seconds, MeasureUnit::Seconds, unit);
  const auto range =
      std::ranges::find_if(typed, [](const TypedVisit& visit) { return visit.duration.isRange; });
  if (range == typed.end()) return;
  reading.warnings.push_back(
      fmt::format("Line {}: of a range such as {}, the longer visit was taken.", range->cell.number,
                  excerpt(range->cell.text)));
}

}  // namespace toplab
