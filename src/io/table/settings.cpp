#include "io/table/settings.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/table/columns.hpp"
#include "io/table/titles.hpp"
#include "io/text/number.hpp"
#include "io/text/quantity.hpp"
#include "io/text/time_of_day.hpp"
#include "io/units/settle_windows.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

constexpr std::string_view kSettingGaps = " \t;|=\"";

std::optional<TableSetting> settingNamed(std::string_view title) {
  const std::string key = titleKey(title);
  if (isOneOf(key, "n nodes dimension")) return TableSetting::Count;
  if (isOneOf(key, "m p k routes paths teams")) return TableSetting::Vehicles;
  if (key == "start") return TableSetting::Start;
  if (key == "end") return TableSetting::End;
  if (key == "depot") return TableSetting::Depot;
  const PointColumn column = columnTitled(title);
  if (column == PointColumn::Vehicles) return TableSetting::Vehicles;
  if (key == "t" || column == PointColumn::Budget) return TableSetting::Budget;
  if (column == PointColumn::Speed) return TableSetting::Speed;
  return std::nullopt;
}

void addSetting(TableSetting setting, const StatedValue& value, PointTable& table) {
  const auto [entry, isNew] = table.settings.try_emplace(setting, value);
  if (!isNew) {
    failAtLine(value.number,
               fmt::format("line {} already gives this value.", entry->second.number));
  }
}

/// A value for the whole instance may stand above the table or in a column of its own.
std::optional<StatedValue> settingOf(const PointTable& table, std::span<const PointColumn> columns,
                                     PointColumn column, TableSetting setting) {
  std::optional<StatedValue> value = table.setting(setting);
  const size_t index = indexOfColumn(columns, column);
  if (index == columns.size()) return value;
  for (const CellRow& row : table.rows) {
    const std::string_view cell = row.cell(index);
    if (cell.empty()) continue;
    if (!value) value = StatedValue{{row.line, cell}, std::string(table.title(index))};
    if (cell != value->text &&
        (!parseNumber(cell) || parseNumber(cell) != parseNumber(value->text))) {
      const std::string clash = fmt::format("{} is {} here, but {} on line {}", infoOf(column).id,
                                            excerpt(cell), excerpt(value->text), value->number);
      if (column == PointColumn::Budget)
        refuseProblem(row.line, "a budget for each vehicle", clash);
      failAtLine(row.line, clash + '.');
    }
  }
  return value;
}

void readBudget(const StatedValue& budget, InstanceData& data, Reading& reading) {
  const std::optional<TypedDuration> typed = parseTypedDuration(budget.text);
  // "500m" could be metres.
  if (typed && !budget.text.ends_with('m')) {
    reading.units.budget = MeasureUnit::Hours;
    data.tmax = typed->seconds / 3600;
    return;
  }
  reading.units.budget = readColumnTitle(budget.label).unit;
  data.tmax = requireAmount(budget.text, budget.number, "the budget", reading.table.decimalMark);
}

/// Trips on the Earth are in kilometres.
double toKilometresAnHour(double speed, const ColumnTitle& title) {
  if (title.says("mph mi miles"))
    return convertUnit(speed, MeasureUnit::Miles, MeasureUnit::Kilometres);
  if (title.says("knots kn")) return speed * 1.852;
  return title.says("m") && title.says("s") ? speed * 3.6 : speed;
}

/// "Departure: 9:00", "Start 9 am". `text` begins with the time.
bool takeDeparture(const CellRow& row, std::string_view title, std::string_view text,
                   PointTable& table) {
  text = text.substr(0, text.find_last_not_of(kSettingGaps) + 1);
  const std::string key = titleKey(title);
  const bool isPlain = isOneOf(key,
                               "departure departuretime depart departat leave leaveat starttime "
                               "startat abfahrt départ salida partenza vertrek");
  if (!isPlain && key != "start") return false;
  const std::optional<TypedTime> time = parseTypedTime(text);
  // "Start 9" numbers a point.
  if (!time || !time->hours || time->hours >= 24.0 || (time->number && !isPlain)) return false;
  const StatedValue value{{row.line, text},
                          std::string(row.text.substr(0, row.text.rfind(text) + text.size()))};
  return table.settings.try_emplace(TableSetting::Departure, value).second;
}

}  // namespace

bool takeSetting(const CellRow& row, PointTable& table) {
  std::string_view text = row.text;
  const size_t digit = text.find_first_of("0123456789-");
  const size_t cut = digit != std::string_view::npos ? text.find_last_of(" \t;|:=\",", digit)
                                                     : text.find_first_of(" \t;|:=,");
  if (cut == std::string_view::npos) return false;
  const std::string_view title = text.substr(0, cut);
  text.remove_prefix(cut + 1);
  while (text.ends_with(',')) text.remove_suffix(1);
  text.remove_prefix(std::min(text.find_first_not_of(" :"), text.size()));
  if (takeDeparture(row, title, text, table)) return true;
  const std::string_view value = takeWord(text, kSettingGaps);
  if (std::ranges::any_of(text, isDigit) || row.countNumbers() > 1) return false;
  if (parseNumber(value) && isOneOf(titleKey(title), "capacity q")) {
    refuseProblem(row.line, "capacities", "it gives a capacity");
  }
  const std::optional<TableSetting> setting = settingNamed(title);
  if (!setting) return false;
  // A title or comment may begin with a setting's name, but "tmax NaN" is a fault.
  const bool isProse = isCommentLine(row.text) || !trimmed(text).empty() || row.cells.size() > 2 ||
                       setting == TableSetting::Depot;
  const bool isTime = setting == TableSetting::Budget && parseTypedDuration(value);
  if (isProse && !parseNumber(value) && !isTime) return false;
  // "End 17:00" and "end: 5 pm" number no point, nor does "Depot: 12 High Street".
  const bool isClock = value.find(':') != value.npos || isOneOf(labelKey(text), "am pm h oclock");
  if (isClock && setting != TableSetting::Budget) return false;
  if (setting == TableSetting::Depot && !labelKey(text).empty()) return false;
  addSetting(*setting, {{row.line, value}, fmt::format("{} ({})", title, text)}, table);
  return true;
}

bool takeSettingsBelowTitles(const CellRow& titles, const CellRow& values, PointTable& table) {
  const size_t size = values.cells.size();
  const size_t first = isOneOf(titles.cells[0], "# % //") ? 1 : 0;
  if (size < 2 || titles.cells.size() != first + size || values.countNumbers() != size)
    return false;
  std::vector<TableSetting> settings;
  for (size_t index = 0; index < size; ++index) {
    const std::optional<TableSetting> setting = settingNamed(titles.cells[first + index]);
    if (!setting) return false;
    settings.push_back(*setting);
  }
  for (size_t index = 0; index < size; ++index) {
    const size_t at = values.text.find(values.cells[index]);
    if (at == std::string_view::npos) return false;
    addSetting(settings[index],
               {{values.line, values.text.substr(at, values.cells[index].size())},
                titles.cells[first + index]},
               table);
  }
  return true;
}

void readSettings(const PointTable& table, InstanceData& data, Reading& reading) {
  const std::vector<PointColumn>& columns = reading.table.columns;
  if (const auto budget = settingOf(table, columns, PointColumn::Budget, TableSetting::Budget)) {
    readBudget(*budget, data, reading);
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
  if (const auto hour =
          settingOf(table, columns, PointColumn::Departure, TableSetting::Departure)) {
    reading.windows.departure = parseDeparture(hour->text);
    const bool isLine = table.setting(TableSetting::Departure).has_value();
    reading.ignored.push_back(
        {isLine ? "line" : "column", hour->label, isLine ? hour->number : 0, kUnusedDeparture});
  }
  if (const auto speed = settingOf(table, columns, PointColumn::Speed, TableSetting::Speed)) {
    data.speed = requireAmount(speed->text, speed->number, "the speed", reading.table.decimalMark);
    if (data.metric == Metric::GreatCircle)
      data.speed = toKilometresAnHour(data.speed, readColumnTitle(speed->label));
  }
}

}  // namespace toplab
