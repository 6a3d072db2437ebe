#include "io/table/depots.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/table/columns.hpp"
#include "io/table/titles.hpp"
#include "io/text/number.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

struct StatedDepots {
  std::optional<int> start;
  std::optional<int> end;
  bool endsAnywhere = false;
};

constexpr std::string_view kBothRoles = "depot both startend startandend startfinish";
constexpr std::string_view kStartRoles = "start origin source";
constexpr std::string_view kEndRoles = "end finish destination sink";

void takeRoles(const PointTable& table, size_t column, StatedDepots& stated) {
  // Under "type", a 1 is just another type.
  const bool takesYes = !table.header || !readColumnTitle(table.title(column)).isHint;
  for (size_t index = 0; index < table.rows.size(); ++index) {
    const CellRow& row = table.rows[index];
    const std::string role = labelKey(row.cell(column));
    const bool isBoth = isOneOf(role, kBothRoles) || (takesYes && isOneOf(role, "yes true 1 x y"));
    const auto mark = [&](std::optional<int>& depot, std::string_view what) {
      if (depot)
        refuseProblem(row.line, "several sources", fmt::format("it marks a second {}", what));
      depot = static_cast<int>(index);
    };
    // Of two rows marked "depot", the first is the start and the second the end.
    if (isBoth && stated.start && stated.start == stated.end) {
      stated.end = static_cast<int>(index);
      continue;
    }
    const bool isOpenStart = role == labelKey(kOpenStartRole);
    stated.endsAnywhere |= isOpenStart;
    if (isBoth || isOpenStart || isOneOf(role, kStartRoles)) mark(stated.start, "start");
    if (isBoth || isOneOf(role, kEndRoles)) mark(stated.end, "end");
  }
}

StatedDepots statedDepots(const PointTable& table, const std::vector<PointColumn>& columns) {
  StatedDepots stated;
  const size_t role = indexOfColumn(columns, PointColumn::Role);
  if (role < columns.size()) takeRoles(table, role, stated);
  const int size = static_cast<int>(table.rows.size());
  if (const std::optional<TextLine> depot = table.setting(TableSetting::Depot)) {
    const bool idsBeginAtZero = columns[0] == PointColumn::Ignored && table.rows[0].cell(0) == "0";
    stated.start =
        parseNumber(depot->text) == 0.0
            ? 0
            : requireCount(depot->text, depot->number, "the depot", size) - !idsBeginAtZero;
  }
  if (const std::optional<TextLine> start = table.setting(TableSetting::Start)) {
    stated.start = requireCount(start->text, start->number, "the start", size) - 1;
  }
  if (const std::optional<TextLine> end = table.setting(TableSetting::End)) {
    stated.endsAnywhere = isOneOf(lowerCase(end->text), "any anywhere");
    if (!stated.endsAnywhere)
      stated.end = requireCount(end->text, end->number, "the end", size) - 1;
  }
  return stated;
}

}  // namespace

bool namesDepot(std::string_view cell) {
  const std::string role = labelKey(cell);
  return isOneOf(role, kBothRoles) || isOneOf(role, kStartRoles) || isOneOf(role, kEndRoles);
}

void findDepots(const PointTable& table, InstanceData& data, Reading& reading) {
  const StatedDepots stated = statedDepots(table, reading.table.columns);
  data.start = stated.start.value_or(0);
  data.endsAnywhere = stated.endsAnywhere;
  data.end = data.endsAnywhere ? data.start : stated.end.value_or(data.start);
  if (stated.start || stated.end || data.endsAnywhere) return;
  const int last = static_cast<int>(data.points.size()) - 1;
  const int usualEnd = table.layout == PointTable::Layout::Classic ? std::min(1, last) : last;
  const Point& point = data.points[usualEnd];
  const double score = point.score;
  const bool isToVisit = score != 0 || point.required || point.excluded;
  if (!isToVisit) data.end = usualEnd;
  if (table.layout == PointTable::Layout::Plain) {
    reading.questions.push_back(
        {Topic::Depots,
         fmt::format(
             "The file does not say where routes start and end. They start at point 1 {}.",
             !isToVisit ? fmt::format("and end at point {}, the last, which has no score", last + 1)
             : score == 0 ? "and return there"
                          : "and return there, since the last point has a score")});
  } else if (score != 0) {
    reading.questions.push_back(
        {Topic::Depots, fmt::format("Line {}: point {} would be the end depot, but has a score of "
                                    "{}. It stays a point to visit, and routes return to point 1.",
                                    table.rows[usualEnd].line, usualEnd + 1, score)});
  }
}

void checkPointCount(const PointTable& table, const InstanceData& data, Reading& reading) {
  const std::optional<TextLine> count = table.setting(TableSetting::Count);
  if (!count) return;
  const int stated = requireCount(count->text, count->number, "the number of points", kMaxPoints);
  const int found = static_cast<int>(data.points.size());
  if (stated == found) return;
  const int depots = data.start == data.end ? 1 : 2;
  if (stated + depots != found || data.points[data.start].score != 0) {
    failAtLine(count->number, fmt::format("the file announces {}, but lists {}.",
                                          counted(stated, "point"), found));
  }
  reading.warnings.push_back(
      fmt::format("Line {}: the count of {} leaves out {}, so all {} rows were read.",
                  count->number, stated, depots == 1 ? "the depot" : "the two depots", found));
}

}  // namespace toplab
