#include "io/table/window_cells.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <climits>
#include <utility>

#include "io/table/columns.hpp"
#include "io/table/titles.hpp"
#include "io/text/time_of_day.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

struct WindowRow {
  int line = 0;
  std::optional<TypedTime> opens, closes;
  bool isInOneCell = false;
};

/// Tells of a kind of cell once, by its first line.
struct CellRemark {
  std::string first;
  int count = 0;

  void note(int line, std::string_view text) {
    if (count++ == 0) first = fmt::format("Line {}: {}", line, text);
  }
  void addTo(std::vector<std::string>& warnings) const {
    if (count == 0) return;
    warnings.push_back(first + (count > 1 ? ", as on " + counted(count - 1, "more line") : "") +
                       '.');
  }
};

class WindowReader {
 public:
  WindowReader(const PointTable& table, InstanceData& data, Reading& reading)
      : table_(table), data_(data), reading_(reading), rows_(table.rows.size()) {}

  void read() {
    for (const PointColumn column :
         {PointColumn::OpeningHours, PointColumn::Open, PointColumn::Close})
      readColumn(column);
    surveyTimes();
    StatedWindows& stated = reading_.windows;
    if (hasClocks_ && stated.unit == WindowUnit::Unknown) stated.unit = WindowUnit::Clock;
    for (size_t point = 0; point < rows_.size(); ++point) {
      const WindowRow& row = rows_[point];
      if (row.opens) data_.points[point].open = elapsedOf(*row.opens, row.line);
      if (row.closes) data_.points[point].close = elapsedOf(*row.closes, row.line);
      if (canBeClock_) stated.byClock.push_back(hoursOf(row));
    }
    if (hasClocks_ && stated.unit != WindowUnit::Clock) stated.unit = WindowUnit::Hours;
    if (stated.unit == WindowUnit::Clock) {
      afternoon_.addTo(reading_.warnings);
      overnight_.addTo(reading_.warnings);
    }
    for (const CellRemark* remark : {&closed_, &withWords_, &wordsAlone_})
      remark->addTo(reading_.warnings);
  }

 private:
  void readColumn(PointColumn column) {
    const size_t index = indexOfColumn(reading_.table.columns, column);
    if (index == reading_.table.columns.size()) return;
    const ColumnTitle title = readColumnTitle(table_.title(index));
    WindowUnit& unit = reading_.windows.unit;
    if (title.says("elapsed after"))
      unit = title.unit == MeasureUnit::Hours ? WindowUnit::Hours : WindowUnit::Budget;
    // "hh:mm" and "min:sec" are no units.
    const bool isOfNumbers = std::ranges::none_of(table_.rows, [&](const CellRow& row) {
      return row.cell(index).find(':') != std::string_view::npos;
    });
    if (isOfNumbers && title.unit == MeasureUnit::Minutes) unit = WindowUnit::Minutes;
    if (isOfNumbers && title.unit == MeasureUnit::Seconds) unit = WindowUnit::Seconds;
    for (size_t point = 0; point < rows_.size(); ++point) {
      rows_[point].line = table_.rows[point].line;
      readCell(table_.rows[point].cell(index), column, point);
    }
  }

  void readCell(std::string_view text, PointColumn column, size_t point) {
    using enum TypedHours::Kind;
    WindowRow& row = rows_[point];
    const TypedHours cell = parseTypedHours(text, reading_.table.decimalMark);
    if (cell.kind == Several) {
      failInColumn(
          row.line,
          fmt::format("this is a problem with several windows for one point ({}), which TOP "
                      "Lab does not solve. Keep one of them, or ignore the column.",
                      excerpt(text)),
          reading_);
    }
    if (cell.kind == Faulty || (cell.kind == Time && column == PointColumn::OpeningHours)) {
      failInColumn(row.line,
                   fmt::format("{} cannot be read as {}.", excerpt(text),
                               column == PointColumn::OpeningHours
                                   ? "opening hours such as 9:00-17:00 or from 9am"
                                   : "a time such as 9:00 or 5pm"),
                   reading_);
    }
    if (cell.kind == Closed && !std::exchange(data_.points[point].excluded, true))
      closed_.note(row.line, "the point is closed, so it is excluded");
    if (cell.kind == Words)
      wordsAlone_.note(row.line, excerpt(text) + " gives no time, so it sets no limit");
    if (cell.hasRemark)
      withWords_.note(row.line, fmt::format("of {}, only the times were read", excerpt(text)));
    if (cell.first)
      (cell.kind == Time && column == PointColumn::Close ? row.closes : row.opens) = cell.first;
    if (cell.second) row.closes = cell.second;
    row.isInOneCell |= cell.second.has_value();
  }

  void surveyTimes() {
    for (const WindowRow& row : rows_) {
      for (const std::optional<TypedTime>& time : {row.opens, row.closes}) {
        if (!time) continue;
        hasClocks_ |= !time->number;
        canBeClock_ &= time->hours.has_value();
        hasLateHours_ |= time->hours >= 13.0 && !time->saysPm;
        firstDay_ = std::min(firstDay_, time->day.value_or(INT_MAX));
        lastDay_ = std::max(lastDay_, time->day.value_or(INT_MIN));
      }
      countsToTwelve_ |=
          row.opens && row.closes && !row.closes->saysHalf && row.closes->hours < row.opens->hours;
    }
    countsToTwelve_ &= !hasLateHours_;
    // Some spreadsheets give every time the same date.
    reading_.windows.isDated = lastDay_ > firstDay_;
  }

  double hoursFromFirstDay(const TypedTime& time) const {
    return time.hours.value_or(0) + 24.0 * (time.day.value_or(firstDay_) - firstDay_);
  }

  double elapsedOf(const TypedTime& time, int line) {
    if (!hasClocks_) return time.number.value_or(0);
    if (!time.hours) {
      failInColumn(line,
                   fmt::format("{} is no time of day, as the others are.", time.number.value_or(0)),
                   reading_);
    }
    return hoursFromFirstDay(time);
  }

  std::pair<double, double> hoursOf(const WindowRow& row) {
    constexpr double kEarliestUsualOpening = 6, kLastMinute = 23.98, kEndOfNight = 4;
    double opens = row.opens ? hoursFromFirstDay(*row.opens) : -HUGE_VAL;
    double closes = row.closes ? hoursFromFirstDay(*row.closes) : HUGE_VAL;
    if (reading_.windows.isDated) return {opens, closes};
    if (opens == 0 && row.closes && (closes == 0 || (closes > kLastMinute && closes <= 24)))
      return {-HUGE_VAL, HUGE_VAL};
    const std::pair typed(opens, closes);
    const bool mayOpenLater = row.opens && !row.opens->saysHalf && opens < 12;
    // A spreadsheet's 2:00 in a column with 17:00 is in the night.
    const bool closesAtNight = hasLateHours_ && !row.isInOneCell && closes < kEndOfNight;
    const bool mayCloseLater = row.closes && !row.closes->saysHalf && !closesAtNight;
    // "1-5pm", "9-5", and beside that, "2-6".
    if (mayOpenLater && row.closes && row.closes->saysPm && opens + 12 < closes) opens += 12;
    if (mayOpenLater && countsToTwelve_ && opens < kEarliestUsualOpening &&
        (!row.closes || mayCloseLater))
      opens += 12;
    const bool isTooEarly =
        row.opens ? closes < opens || (closes == opens && countsToTwelve_) : countsToTwelve_;
    if (mayCloseLater && isTooEarly && closes + 12 > opens) closes += 12;
    if (closes < opens || closes == 0) closes += 24;
    if (row.opens && row.closes && typed != std::pair(opens, closes) && closes != 24) {
      const std::string text = fmt::format("the hours were read as {} to {}", clockText(opens),
                                           clockText(std::fmod(closes, 24)));
      (closes > 24 ? overnight_ : afternoon_)
          .note(row.line, text + (closes > 24 ? " on the next day" : ""));
    }
    return {opens, closes};
  }

  const PointTable& table_;
  InstanceData& data_;
  Reading& reading_;
  std::vector<WindowRow> rows_;
  bool hasClocks_ = false;  ///< Some time is more than a number.
  bool canBeClock_ = true;
  bool hasLateHours_ = false;    ///< Such as 17:00.
  bool countsToTwelve_ = false;  ///< As "9-5" shows.
  int firstDay_ = INT_MAX, lastDay_ = INT_MIN;
  CellRemark closed_, withWords_, wordsAlone_, afternoon_, overnight_;
};

}  // namespace

void readWindowCells(const PointTable& table, InstanceData& data, Reading& reading) {
  if (std::ranges::any_of(reading.table.columns, isWindowColumn))
    WindowReader(table, data, reading).read();
}

}  // namespace toplab
