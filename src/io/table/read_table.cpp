#include "io/table/read_table.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/table/columns.hpp"
#include "io/table/depots.hpp"
#include "io/table/find_columns.hpp"
#include "io/table/other_problems.hpp"
#include "io/table/point_reader.hpp"
#include "io/text/number.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

TableSample sampleOf(const PointTable& table) {
  constexpr int kFirstRows = 4;
  constexpr int kLastRows = 2;
  TableSample sample{.points = static_cast<int>(table.rows.size())};
  if (table.header) sample.header = table.header->cells;
  for (int point = 0; point < sample.points; ++point) {
    if (point >= kFirstRows && point < sample.points - kLastRows) continue;
    sample.rows.push_back({point, table.rows[point].cells});
  }
  return sample;
}

std::vector<PointColumn> chooseColumns(const PointTable& table, const ReadOptions& options,
                                       Reading& reading) {
  if (options.columns.empty()) return findColumns(table, reading.questions);
  if (options.columns.size() != table.width) {
    failAtLine(table.rows[0].line,
               fmt::format("the table has {}, but {} were named.", counted(table.width, "column"),
                           options.columns.size()));
  }
  return options.columns;
}

/// A value for the whole instance may stand above the table or in a column of its own.
std::optional<TextLine> settingOf(const PointTable& table, const std::vector<PointColumn>& columns,
                                  PointColumn column, TableSetting setting) {
  std::optional<TextLine> value = table.setting(setting);
  const size_t index = std::find(columns.begin(), columns.end(), column) - columns.begin();
  if (index == columns.size()) return value;
  for (const CellRow& row : table.rows) {
    const std::string_view cell = row.cell(index);
    if (cell.empty()) continue;
    if (!value) value = TextLine{row.line, cell};
    if (cell != value->text && parseNumber(cell) != parseNumber(value->text)) {
      failAtLine(row.line, fmt::format("{} is {} here, but {} on line {}.", infoOf(column).id,
                                       excerpt(cell), excerpt(value->text), value->number));
    }
  }
  return value;
}

void readSettings(const PointTable& table, InstanceData& data, Reading& reading) {
  const auto& [columns, mark] = std::tie(reading.table.columns, reading.table.decimalMark);
  if (const auto budget = settingOf(table, columns, PointColumn::Budget, TableSetting::Budget)) {
    data.tmax = requireAmount(budget->text, budget->number, "the budget", mark);
  } else {
    reading.questions.push_back({Topic::Budget, "The file gives no budget."});
  }
  if (const auto count = settingOf(table, columns, PointColumn::Vehicles, TableSetting::Vehicles)) {
    data.vehicles =
        requireCount(count->text, count->number, "the number of vehicles", kMaxVehicles);
  } else {
    reading.questions.push_back(
        {Topic::Vehicles, "The file gives no number of vehicles. One was taken."});
  }
  if (const auto speed = settingOf(table, columns, PointColumn::Speed, TableSetting::Speed)) {
    data.speed = requireAmount(speed->text, speed->number, "the speed", mark);
  }
}

/// With a speed the budget is in hours, so durations titled as minutes are converted.
void settleDurations(const PointTable& table, double speed, InstanceData& data, Reading& reading) {
  const std::vector<PointColumn>& columns = reading.table.columns;
  const size_t index =
      std::find(columns.begin(), columns.end(), PointColumn::Duration) - columns.begin();
  if (index == columns.size()) return;
  const std::string title = table.header ? lowerCase(table.header->cell(index)) : "";
  if (speed > 0 && title.find("min") != std::string::npos) {
    for (Point& point : data.points) point.duration /= 60;
  } else if (speed == 0 && data.metric == Metric::GreatCircle) {
    reading.questions.push_back({Topic::Speed,
                                 "The file gives no speed. With one the budget is in hours; "
                                 "without, visits count as kilometres."});
  }
}

}  // namespace

InstanceData readTable(std::string_view text, const ReadOptions& options, Reading& reading) {
  const PointTable table = parseTable(text, reading.warnings);
  reading.format = table.layout == PointTable::Layout::Chao      ? "Chao"
                   : table.layout == PointTable::Layout::Classic ? "Classic OP"
                                                                 : "Table";
  TableSample& sample = reading.table = sampleOf(table);
  if (options.columns.empty()) refuseOtherColumns(table);
  sample.columns = chooseColumns(table, options, reading);
  sample.decimalMark =
      options.decimalMark.value_or(findDecimalMark(table, sample.columns, reading.questions));
  InstanceData data = readPoints(table, sample, reading.warnings);
  readSettings(table, data, reading);
  settleDurations(table, options.speed.value_or(data.speed), data, reading);
  findDepots(table, data, reading);
  checkPointCount(table, data, reading);
  return data;
}

}  // namespace toplab
