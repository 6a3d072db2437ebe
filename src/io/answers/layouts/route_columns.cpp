#include "io/answers/layouts/route_columns.hpp"

#include <algorithm>

#include "io/answers/lines/stop_run.hpp"

namespace toplab {
namespace {

bool titlesRoute(const AnswerLabel& label) {
  return (label.speaksOfRoute() && label.isUnderstood() && !label.claim()) || label.words == "team";
}

bool titlesRunOfStops(const AnswerLabel& label, std::string_view cell) {
  const bool speaksOfStops = label.has(Sense::Stops) || label.has(Sense::Order) ||
                             label.has(Sense::Route) || label.has(Sense::Routes);
  if (!speaksOfStops || label.has(Sense::Other) || label.has(Sense::Score)) return false;
  return stopsOfText(cell).value_or(std::vector<int>()).size() > 1;
}

}  // namespace

std::optional<RouteColumns> findRouteColumns(const CellRow& header, const CellRow& sample) {
  constexpr size_t kNone = RouteColumns::kNoColumn;
  if (header.cells.size() < 2 || header.countNumbers() > 0) return std::nullopt;
  RouteColumns columns;
  std::vector<AnswerLabel>& labels = columns.labels;
  for (const std::string& title : header.cells) labels.push_back(labelOfTitle(title));
  const auto find = [&](const auto& suits) {
    for (size_t index = 0; index < labels.size(); ++index) {
      if (std::ranges::count(columns.points, index) == 0 && suits(index)) return index;
    }
    return kNone;
  };
  const size_t run = find([&](size_t at) { return titlesRunOfStops(labels[at], sample.cell(at)); });
  for (size_t at = 0; at < labels.size() && run == kNone; ++at) {
    if (labels[at].rankAsPoint() > 1 && !labels[at].id.empty()) columns.points.push_back(at);
  }
  if (run != kNone) columns.points = {run};
  const auto titled = [&](std::string_view word) {
    return find([&](size_t at) {
      return labels[at].words == word || labels[at].words == std::string(word) + " node";
    });
  };
  if (const size_t from = titled("from"), to = titled("to"); from < to && to != kNone) {
    columns.points = {from, to};
    columns.hasRowPerLeg = true;
  }
  columns.hasColumnPerRoute = std::ranges::all_of(
      labels, [](const AnswerLabel& label) { return titlesRoute(label) && !label.id.empty(); });
  if (columns.hasColumnPerRoute) return columns;
  columns.hasRowPerRoute = !columns.points.empty();
  if (!columns.hasRowPerRoute) {
    // Of "id" and "location", the one with numbers is meant.
    const auto rank = [&](size_t at) {
      const int byTitle = labels[at].rankAsPoint();
      return byTitle > 0 && stopNumber(sample.cell(at)) ? byTitle + 10 : byTitle;
    };
    size_t best = 0;
    for (size_t at = 0; at < labels.size(); ++at) best = rank(at) > rank(best) ? at : best;
    if (rank(best) == 0) return std::nullopt;
    columns.points = {best};
    columns.order = find([&](size_t at) {
      const AnswerLabel& label = labels[at];
      const bool isOrder = label.has(Sense::Order) || label.rankAsPoint() == 2;
      return isOrder && label.isUnderstood() && !label.claim();
    });
  }
  columns.route = find([&](size_t at) { return at != columns.order && titlesRoute(labels[at]); });
  // Without a column of routes, "from" and "to" are a table of distances.
  if (columns.hasRowPerLeg && columns.route == kNone) return std::nullopt;
  const bool isOfRoutes =
      columns.hasRowPerRoute || columns.route != kNone || columns.order != kNone;
  return isOfRoutes ? std::optional(std::move(columns)) : std::nullopt;
}

}  // namespace toplab
