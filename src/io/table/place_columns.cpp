#include "io/table/place_columns.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace toplab {
namespace {

/// Places in one region: precise, close together, and far from (0, 0) compared with their spread.
bool looksLikeDegrees(const ColumnFacts& x, const ColumnFacts& y) {
  const double spread = std::max(x.high - x.low, y.high - y.low);
  if (x.angles > 0 && y.angles > 0) return true;
  return x.hasFineDecimals && y.hasFineDecimals && x.isWithin(180) && y.isWithin(180) &&
         (x.isWithin(90) || y.isWithin(90)) &&
         spread < std::max(std::abs(x.high + x.low), std::abs(y.high + y.low)) / 6;
}

/// Map sites copy the latitude first. The exceptions are places that would then lie near a pole,
/// or in and off the Horn of Africa when the other order puts them in Europe.
bool isLongitudeFirst(const ColumnFacts& first, const ColumnFacts& second) {
  if (first.axis != TypedAngle::Axis::Unknown) return first.axis == TypedAngle::Axis::Longitude;
  if (!first.isWithin(90) || (!first.isWithin(70) && second.isWithin(70))) return true;
  return first.low > -10 && first.high < 20 && second.low > 40 && second.high < 61;
}

bool hasPlaceColumns(const ColumnChoice& choice) {
  return std::ranges::any_of(choice.columns, [](PointColumn column) {
    return isPairColumn(column) || isAxisColumn(column);
  });
}

/// Half a pair counts only if its title is beyond doubt, so that the missing half is named.
void takeTitledPair(ColumnChoice& choice, PointColumn first, PointColumn second) {
  const ColumnChoice before = choice;
  choice.takeByTitle(first);
  choice.takeByTitle(second);
  if (choice.has(first) == choice.has(second)) return;
  const ColumnTitle& half =
      choice.facts[indexOfColumn(choice.columns, choice.has(first) ? first : second)].title;
  if (half.isExact && half.weight >= kBindingTitleWeight && !hasPlaceColumns(before)) return;
  choice.columns = before.columns;
  choice.doubts = before.doubts;
}

void takeColumnOfPairs(ColumnChoice& choice, size_t index) {
  const ColumnTitle& title = choice.facts[index].title;
  ColumnFacts first, second;
  bool isWkt = false, isPlain = true;
  for (const CellRow& row : choice.table.rows) {
    const std::optional<TypedPlace> place = parseTypedPlace(row.cell(index));
    if (!place) continue;
    first.addValue(place->first.degrees);
    second.addValue(place->second.degrees);
    first.axis = place->first.axis;
    isWkt |= place->isWkt;
    isPlain &= place->first.isPlain;
  }
  const bool isOnEarth = first.isWithin(180) && second.isWithin(isWkt ? 90 : 180) &&
                         (first.isWithin(90) || second.isWithin(90));
  const bool isPrecise = first.hasFineDecimals || second.hasFineDecimals;
  PointColumn& column = choice.columns[index];
  if (isPairColumn(title.column) && title.weight > 1 && !isWkt) {
    column = title.column;
  } else if (!isOnEarth || (isPlain && first.isWhole && second.isWhole)) {
    column = PointColumn::XY;
  } else {
    column = isWkt || isLongitudeFirst(first, second) ? PointColumn::LonLat : PointColumn::LatLon;
    if ((isWkt && isPrecise) || first.axis != TypedAngle::Axis::Unknown) return;
    choice.doubts.push_back(fmt::format("The places in {} were read as degrees, {} first.",
                                        choice.facts[index].shown,
                                        column == PointColumn::LonLat ? "longitude" : "latitude"));
  }
}

void takeAsDegrees(ColumnChoice& choice, size_t first, size_t second) {
  const bool isSwapped = isLongitudeFirst(choice.facts[first], choice.facts[second]);
  if (isSwapped) std::swap(first, second);
  choice.columns[first] = PointColumn::Latitude;
  choice.columns[second] = PointColumn::Longitude;
  if (choice.facts[first].axis != TypedAngle::Axis::Unknown) return;
  choice.doubts.push_back(fmt::format(
      "The numbers look like degrees, but the file does not say which is the latitude: {} was "
      "taken, not {}.",
      choice.facts[first].shown, choice.facts[second].shown));
}

}  // namespace

void takeEvidentPlaces(ColumnChoice& choice) {
  using enum PointColumn;
  takeTitledPair(choice, Latitude, Longitude);
  if (choice.has(Latitude) && choice.has(Longitude)) {
    const auto isPlanar = [](const ColumnFacts& each) { return columnTitled(each.shown) == X; };
    if (!choice.freeColumns(isPlanar).empty())
      choice.doubts.emplace_back("Latitude and longitude were taken, not x and y.");
    return;
  }
  takeTitledPair(choice, X, Y);
  if (choice.has(X) && choice.has(Y)) {
    std::ranges::replace(choice.columns, Latitude, Ignored);
    std::ranges::replace(choice.columns, Longitude, Ignored);
    const ColumnFacts& x = choice.facts[indexOfColumn(choice.columns, X)];
    const ColumnFacts& y = choice.facts[indexOfColumn(choice.columns, Y)];
    if (choice.table.layout == PointTable::Layout::Plain && looksLikeDegrees(x, y))
      choice.doubts.emplace_back(
          "x and y look like degrees. If they are, make them longitude and latitude.");
  }
  if (hasPlaceColumns(choice)) return;
  const std::vector<size_t> pairs =
      choice.freeColumns([](const ColumnFacts& each) { return each.isMostly(each.places); });
  if (!pairs.empty()) takeColumnOfPairs(choice, pairs[0]);
}

void guessPlaces(ColumnChoice& choice, bool areNeeded) {
  using enum PointColumn;
  const std::vector<size_t> numbers = choice.unexplainedNumbers();
  if (choice.has(X) != choice.has(Y) && !numbers.empty())
    choice.takeAsGuess(choice.has(X) ? Y : X, numbers[0], numbers);
  if (hasPlaceColumns(choice) || numbers.size() < 2) return;
  const PointTable& table = choice.table;
  const bool isSaidByLayout = table.layout != PointTable::Layout::Plain && table.width == 3;
  for (size_t rank = 1; rank < numbers.size() && !isSaidByLayout; ++rank) {
    if (looksLikeDegrees(choice.facts[numbers[rank - 1]], choice.facts[numbers[rank]]))
      return takeAsDegrees(choice, numbers[rank - 1], numbers[rank]);
  }
  if (!areNeeded && numbers.size() == 2 && !choice.has(Score)) return;
  choice.columns[numbers[0]] = X;
  choice.columns[numbers[1]] = Y;
  if (isSaidByLayout) return;
  choice.doubts.push_back(table.header ? fmt::format("x and y were taken from {} and {}.",
                                                     choice.facts[numbers[0]].shown,
                                                     choice.facts[numbers[1]].shown)
                                       : "The file does not say what every column holds.");
}

}  // namespace toplab
