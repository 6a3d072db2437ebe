#include "io/table/titles.hpp"

#include <algorithm>

#include "io/table/columns.hpp"
#include "io/table/title_words.hpp"
#include "io/text/plain_digits.hpp"
#include "io/text/quantity.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

constexpr size_t kLongestTitle = 100;

/// A first word is rarely the unit, if it is short: "min visit time", "h index".
MeasureUnit unitOfTitleWord(const ColumnTitle& title, size_t index) {
  const std::string& word = title.words[index];
  const bool isDoubtful = word.size() == 1 || (word == "min" && title.words.size() > 1);
  return senseOfWord(word) || (index == 0 && isDoubtful) ? MeasureUnit::Unknown : unitOfWord(word);
}

MeasureUnit unitOfTitle(const ColumnTitle& title) {
  MeasureUnit found = MeasureUnit::Unknown;
  for (size_t index = 0; index < title.words.size(); ++index) {
    const MeasureUnit unit = unitOfTitleWord(title, index);
    const bool isPlural = title.words[index] == "s" && isTimeUnit(found);
    if (unit == MeasureUnit::Unknown || isPlural) continue;
    if (found != MeasureUnit::Unknown && unit != found) return MeasureUnit::Unknown;
    found = unit;
  }
  return found;
}

void takeWordSense(const WordSense& sense, ColumnTitle& title) {
  title.column = sense.column;
  title.aside = sense.aside;
  title.weight = sense.weight;
  title.isHint = sense.isHint;
}

bool agreesWithTitle(const WordSense& sense, const ColumnTitle& title) {
  using enum PointColumn;
  if (sense.weight < kBindingTitleWeight) return true;
  if (sense.aside == TitleAside::Travel) return title.column == Budget || title.column == Speed;
  if (isAxisColumn(sense.column)) return isAxisColumn(title.column) || title.column >= LatLon;
  return sense.column == title.column && sense.aside == title.aside;
}

/// "lat/lng" and "Position (x, y)" name both coordinates, in the order of their cells.
void takePairOfAxes(ColumnTitle& title) {
  using enum PointColumn;
  std::vector<PointColumn> axes;
  for (const std::string& word : title.words) {
    const WordSense* sense = senseOfWord(word);
    if (sense && isAxisColumn(sense->column)) axes.push_back(sense->column);
  }
  if (axes == std::vector{Latitude, Longitude}) takeWordSense({LatLon, {}, 7}, title);
  if (axes == std::vector{Longitude, Latitude}) takeWordSense({LonLat, {}, 7}, title);
  if (axes == std::vector{X, Y} || title.words == std::vector<std::string>{"xy"})
    takeWordSense({XY, {}, 7}, title);
}

/// A unit of time speaks for a visit by itself: "Tour (min)", "Hours required".
void takeSenseOfUnit(ColumnTitle& title) {
  constexpr int kWeightOfUnit = 5;
  if (title.column == PointColumn::Duration && title.says("m")) title.unit = MeasureUnit::Minutes;
  const bool isTelling = title.unit == MeasureUnit::Minutes || title.unit == MeasureUnit::Hours ||
                         (title.unit == MeasureUnit::Seconds && !title.says("s second"));
  if (isTelling && title.weight <= kWeightOfUnit && title.column != PointColumn::Score)
    takeWordSense({PointColumn::Duration, {}, kWeightOfUnit}, title);
}

}  // namespace

bool ColumnTitle::says(std::string_view wanted) const {
  return std::ranges::any_of(words, [&](const std::string& word) { return isOneOf(word, wanted); });
}

ColumnTitle readColumnTitle(std::string_view text) {
  const std::string plain = withPlainDigits(text.substr(0, kLongestTitle));
  text = plain;
  const size_t bracket = std::min(text.find_first_of("(["), text.size());
  ColumnTitle title{.words = wordsOfTitle(text.substr(0, bracket))};
  const size_t unbracketed = title.words.size();
  const bool isShortForScore = title.words == std::vector<std::string>{"s"};
  for (std::string& word : wordsOfTitle(text.substr(bracket)))
    title.words.push_back(std::move(word));
  title.unit = unitOfTitle(title);
  for (size_t index = 0; index < title.words.size(); ++index) {
    const WordSense* sense = senseOfWord(title.words[index]);
    // Brackets hold a unit or a remark, unless they say which coordinate this is.
    if (!sense || (index >= unbracketed && !(isAxisColumn(sense->column) && title.weight <= 3)))
      continue;
    if (sense->weight >= title.weight) takeWordSense(*sense, title);
  }
  if (isShortForScore) takeWordSense({PointColumn::Score, {}, 6}, title);
  takePairOfAxes(title);
  takeSenseOfUnit(title);
  title.isExact = !title.isUnknown();
  for (size_t index = 0; index < unbracketed && !isShortForScore; ++index) {
    const WordSense* sense = senseOfWord(title.words[index]);
    title.isExact &= sense ? agreesWithTitle(*sense, title)
                           : unitOfTitleWord(title, index) != MeasureUnit::Unknown;
  }
  return title;
}

}  // namespace toplab
