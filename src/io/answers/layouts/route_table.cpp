#include "io/answers/layouts/route_table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "io/answers/layouts/route_columns.hpp"
#include "io/answers/lines/route_lines.hpp"
#include "io/answers/lines/stop_run.hpp"
#include "io/text/number.hpp"

namespace toplab {
namespace {

class RouteTableReader {
 public:
  RouteTableReader(const CellRow& header, RouteColumns columns, const Instance& instance)
      : header_(header), columns_(std::move(columns)), instance_(instance) {}

  StatedAnswer read(std::span<const CellRow> rows) && {
    hasNumberedRoutes_ = holdsDigit(rows[0].cell(columns_.route));
    for (const CellRow& row : rows) {
      if (row.cells != header_.cells) sortRow(row);
    }
    for (int list = 0; list < std::ssize(rowsOfList_); ++list) readRoute(list);
    answer_.isLabelled = columns_.route != RouteColumns::kNoColumn || columns_.hasRowPerRoute;
    return std::move(answer_);
  }

 private:
  /// Totals, notes, and points that no route visits.
  bool isRemark(const CellRow& row) const {
    const std::string_view route = row.cell(columns_.route);
    const bool lacksOrder = row.cell(columns_.order).empty();
    if (isCommentLine(row.text)) return true;
    if (row.cell(columns_.points[0]).empty()) return !columns_.hasRowPerRoute || !holdsDigit(route);
    if (columns_.order != RouteColumns::kNoColumn && lacksOrder && route.empty()) return true;
    if (row.cells[0].empty() || !isLetter(row.cells[0][0])) return route == "-1" || route == "-";
    const AnswerLabel first = labelOfTitle(row.cells[0]);
    if (first.claim() || first.has(Sense::Other)) return true;
    if (!hasNumberedRoutes_ || route.empty() || holdsDigit(route)) return false;
    // A stop with a place in the order is on some route, and must not be passed over.
    if (holdsDigit(row.cell(columns_.order)))
      failAtLine(row.line, fmt::format("{} is not the number of a route.", excerpt(route)));
    return true;
  }

  void sortRow(const CellRow& row) {
    if (isRemark(row)) return readRemarks({row.line, row.text}, current_, instance_, answer_);
    const std::string id(row.cell(columns_.route));
    // A spreadsheet's merged cells name a route in its first row only.
    if (columns_.hasRowPerRoute || current_ < 0 || !id.empty()) {
      const auto [entry, isNew] = listOfId_.try_emplace(id, answer_.lastList() + 1);
      current_ = entry->second;
      if (isNew || columns_.hasRowPerRoute) {
        current_ = answer_.addList({StopList::Kind::Listed, row.line});
        rowsOfList_.emplace_back();
      }
    }
    const bool isOrdered = columns_.order != RouteColumns::kNoColumn;
    rowsOfList_[current_].emplace_back(
        isOrdered ? requireNumber(row.cell(columns_.order), row.line, "the place in the order")
                  : static_cast<double>(rowsOfList_[current_].size()),
        &row);
  }

  void readRoute(int list) {
    auto& rows = rowsOfList_[list];
    std::ranges::stable_sort(rows, {}, &OrderedRow::first);
    for (size_t at = 0; at < rows.size(); ++at) {
      const CellRow& row = *rows[at].second;
      if (at > 0 && rows[at].first == rows[at - 1].first) {
        failAtLine(row.line, fmt::format("line {} has the same place in the route's order.",
                                         rows[at - 1].second->line));
      }
      for (const size_t column : columns_.points) readStops(row.cell(column), row.line, list);
      for (size_t column = 0; column < row.cells.size(); ++column) readFigure(row, column, list);
    }
    answer_.saysEmpty |= answer_.lists[list].stops.empty();
  }

  void readStops(std::string_view cell, int line, int list) {
    if (const std::optional<int> stop = stopNumber(cell)) return answer_.addStop(list, *stop);
    if (senseOf(cell) == Sense::Depot) return answer_.addStop(list, kDepotByWord);
    if (columns_.hasRowPerRoute && (cell == "-" || senseOf(cell) == Sense::Empty)) return;
    const auto stops = columns_.hasRowPerRoute ? stopsOfText(cell) : std::nullopt;
    if (!stops) failAsNoStop(line, cell);
    for (const int stop : *stops) answer_.addStop(list, stop);
  }

  void readFigure(const CellRow& row, size_t column, int list) {
    const bool isUsed = column == columns_.route || column == columns_.order ||
                        std::ranges::binary_search(columns_.points, column);
    if (isUsed || !holdsDigit(row.cells[column])) return;
    const auto [entry, isNew] = claimOfColumn_.try_emplace(column);
    std::optional<Claim>& claim = entry->second;
    if (isNew) claim = claimOf(column);
    if (!claim) return;
    claim->list = list;
    claim->stop = static_cast<int>(answer_.lists[list].stops.size()) - 1;
    claim->number = row.cells[column];
    // Such as "12.4 km", which is no ground for a violation.
    if (!parseNumber(claim->number)) claim->force = Claim::Force::Hint;
    answer_.claims.push_back(*claim);
  }

  /// Names the column as left out if it claims nothing.
  std::optional<Claim> claimOf(size_t column) {
    const std::string_view title = header_.cell(column);
    const IgnoredPart part{"column",
                           title.empty() ? fmt::format("{}", column + 1) : std::string(title)};
    const AnswerLabel label = labelOfTitle(title);
    std::optional<Claim> claim = columns_.hasRowPerRoute ? label.claim() : label.claimOfStop();
    if (!claim || columns_.hasRowPerLeg) {
      answer_.leaveOut(part);
      return std::nullopt;
    }
    if (columns_.hasRowPerRoute) {
      claim->scope = label.has(Sense::Total) ? Claim::Scope::Nearby : Claim::Scope::Route;
    }
    claim->source = answer_.addSource(part);
    return claim;
  }

  using OrderedRow = std::pair<double, const CellRow*>;

  const CellRow& header_;
  RouteColumns columns_;
  const Instance& instance_;
  StatedAnswer answer_;
  std::map<std::string, int> listOfId_;
  std::vector<std::vector<OrderedRow>> rowsOfList_;
  std::map<size_t, std::optional<Claim>> claimOfColumn_;
  bool hasNumberedRoutes_ = false;
  int current_ = -1;
};

StatedAnswer readRoutesDownColumns(std::span<const CellRow> rows, const Instance& instance) {
  StatedAnswer answer{.isLabelled = true};
  const size_t routes = rows[0].cells.size();
  while (answer.lists.size() < routes) answer.addList({StopList::Kind::Listed, rows[0].line});
  for (const CellRow& row : rows.subspan(1)) {
    if (row.cells.size() > routes || (!row.cells[0].empty() && !isDigit(row.cells[0][0]))) {
      readRemarks({row.line, row.text}, -1, instance, answer);
      continue;
    }
    for (int route = 0; route < std::ssize(row.cells); ++route) {
      const std::optional<int> stop = stopNumber(row.cells[route]);
      if (stop) answer.addStop(route, *stop);
      if (!stop && !row.cells[route].empty()) failAsNoStop(row.line, row.cells[route]);
    }
  }
  return answer;
}

}  // namespace

std::optional<StatedAnswer> readRouteRows(std::span<const CellRow> rows, const Instance& instance) {
  std::optional<RouteColumns> columns = findRouteColumns(rows[0], rows[1]);
  if (!columns) return std::nullopt;
  if (columns->hasColumnPerRoute) return readRoutesDownColumns(rows, instance);
  const std::string title = columns->labels[columns->points[0]].words;
  const bool mayBeOrder = title.starts_with("stop") && !columns->hasRowPerRoute &&
                          columns->order == RouteColumns::kNoColumn && rows[0].cells.size() > 2;
  StatedAnswer answer =
      RouteTableReader(rows[0], std::move(*columns), instance).read(rows.subspan(1));
  const auto countsUp = [](const StopList& list) {
    const auto skips = [](int a, int b) { return a + 1 != b; };
    return list.stops[0] <= 1 && std::ranges::adjacent_find(list.stops, skips) == list.stops.end();
  };
  if (mayBeOrder && std::ranges::all_of(answer.lists, countsUp)) {
    failAtLine(rows[0].line,
               "the stops are only counted. Add a column \"point\" with their numbers.");
  }
  return answer;
}

}  // namespace toplab
