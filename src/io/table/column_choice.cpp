#include "io/table/column_choice.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <tuple>

#include "io/text/quantity.hpp"

namespace toplab {
namespace {

bool cellsBearOutTitle(const ColumnFacts& facts) {
  const ColumnTitle& title = facts.title;
  if (title.isCertain() && title.weight >= kBindingTitleWeight)
    return !title.says("limit") || title.words.size() > 1;
  switch (title.column) {
    case PointColumn::X:
    case PointColumn::Y:
      return facts.holdsCoordinates() && title.words.size() <= 3;
    case PointColumn::Latitude:
    case PointColumn::Longitude:
      return facts.holdsCoordinates() && (title.isExact || facts.isWithin(360));
    case PointColumn::Score:
      return facts.isNumeric() && (title.isCertain() || facts.low >= 0);
    case PointColumn::Duration:
      // "Service level" and "visit order" are no times.
      return facts.isMostly(facts.numbers + facts.durations) && !facts.holdsTimesOfDay() &&
             (title.isExact || title.weight > 4 || facts.durations > 0 || title.says("long"));
    case PointColumn::Role:
      return facts.depots == 1 || (facts.depots == 2 && facts.filled >= 2);
    default:
      return false;
  }
}

std::string nounOfColumn(PointColumn column) {
  if (column == PointColumn::Role) return "start";
  if (column == PointColumn::Open) return "opening time";
  if (column == PointColumn::Close) return "closing time";
  return column == PointColumn::OpeningHours ? "time window" : lowerCase(infoOf(column).label);
}

auto strengthOfClaim(const ColumnFacts& facts) {
  const ColumnTitle& title = facts.title;
  const bool isTimed = title.column == PointColumn::Duration && isTimeUnit(title.unit);
  return std::tuple(facts.filled > 0, title.isExact, title.weight + (isTimed ? 4 : 0),
                    title.says(infoOf(title.column).id));
}

}  // namespace

std::vector<size_t> ColumnChoice::freeColumns(
    const std::function<bool(const ColumnFacts&)>& test) const {
  std::vector<size_t> found;
  for (size_t index = 0; index < columns.size(); ++index) {
    if (columns[index] == PointColumn::Ignored && test(facts[index])) found.push_back(index);
  }
  return found;
}

bool ColumnChoice::identifiesRows(size_t index) const {
  const ColumnFacts& column = facts[index];
  const size_t rows = table.rows.size();
  if (column.distinct < rows) return false;
  if (column.title.aside == TitleAside::Identifier) return true;
  const auto isNumeric = [](const ColumnFacts& other) { return other.isNumeric(); };
  if (!column.title.isUnknown() || !column.isWhole ||
      std::ranges::any_of(facts.first(index), isNumeric)) {
    return false;
  }
  const std::span<const ColumnFacts> after = facts.subspan(index + 1);
  const bool leavesRoom = std::ranges::count_if(after, isNumeric) >= 3;
  if (column.countsRows && rows > 2 && (table.header || table.matrix || leavesRoom)) return true;
  // Codes, among which the start may have a word, or which stand before precise coordinates.
  return leavesRoom &&
         (column.numbers < rows || (after[0].hasFineDecimals && after[1].hasFineDecimals));
}

std::vector<size_t> ColumnChoice::unexplainedNumbers() const {
  std::vector<size_t> found = freeColumns([](const ColumnFacts& column) {
    return column.holdsCoordinates() &&
           (column.title.isUnknown() || column.title.column == PointColumn::LatLon);
  });
  if (!found.empty() && identifiesRows(found[0])) found.erase(found.begin());
  return found;
}

void ColumnChoice::takeByTitle(PointColumn column) {
  std::vector<size_t> claims = freeColumns([&](const ColumnFacts& each) {
    return each.title.column == column && cellsBearOutTitle(each);
  });
  if (claims.empty()) return;
  const size_t best =
      std::ranges::max(claims, {}, [&](size_t index) { return strengthOfClaim(facts[index]); });
  const ColumnTitle& title = facts[best].title;
  const bool isContested = std::ranges::any_of(claims, [&](size_t index) {
    return index != best && (facts[index].title.isCertain() || title.weight < kBindingTitleWeight);
  });
  if (title.isCertain() && !isContested) {
    columns[best] = column;
    return;
  }
  if (column == PointColumn::Score && !title.isCertain()) {
    claims = freeColumns([](const ColumnFacts& each) {
      return each.isNumeric() && !each.countsRows && each.title.aside != TitleAside::Identifier;
    });
  }
  takeAsGuess(column, best, claims);
}

void ColumnChoice::takeAsGuess(PointColumn column, size_t index, std::span<const size_t> rivals) {
  constexpr size_t kMostRivals = 8;
  columns[index] = column;
  std::vector<std::string_view> passed;
  for (const size_t rival : rivals) {
    if (rival != index && passed.size() < kMostRivals) passed.push_back(facts[rival].shown);
  }
  doubts.push_back(fmt::format("The {} was taken from {}{}{}.", nounOfColumn(column),
                               facts[index].shown, passed.empty() ? "" : ", not from ",
                               fmt::join(passed, " or ")));
}

}  // namespace toplab
