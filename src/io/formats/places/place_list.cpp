#include "io/formats/places/place_list.hpp"

#include <fmt/core.h>

#include <cmath>

#include "io/file_limits.hpp"
#include "io/formats/places/cell_text.hpp"
#include "io/text/decode.hpp"
#include "io/text/number.hpp"
#include "io/text/scan.hpp"
#include "model/geography.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

/// Undoes the export of a TSPLIB instance of the type GEO.
void restoreTsplibSphere(InstanceData& data) {
  const auto asWritten = [](double degrees) {
    constexpr double kDigits = 1e9;
    return std::round(tsplibFromDegrees(degrees) * kDigits) / kDigits;
  };
  for (Point& point : data.points) {
    std::tie(point.x, point.y) = std::pair(asWritten(point.y), asWritten(point.x));
  }
  data.metric = Metric::TsplibGeographic;
}

}  // namespace

bool isLatitudeKey(std::string_view key) { return isOneOf(key, "lat latitude"); }
bool isLongitudeKey(std::string_view key) { return isOneOf(key, "lon lng long longitude"); }

std::string placeLabel(std::string_view noun, size_t number, std::string_view name) {
  if (name.empty()) return fmt::format("{} {}", noun, number);
  return fmt::format("{} {} ({})", noun, number, excerpt(name));
}

PlaceList::PlaceList(Reading& reading, std::string format)
    : leftOut(reading.ignored), reading_(reading) {
  reading.format = std::move(format);
}

void PlaceList::open(std::string label) {
  if (places_.size() == kMaxPoints) {
    throw InputError(fmt::format("There are more points than the limit of {}.", kMaxPoints));
  }
  places_.push_back({std::move(label)});
}

// These are the first columns, so that no name can make its row look like a comment or a total.
void PlaceList::setPosition(PlaceAxes axes, std::string_view x, std::string_view y) {
  const bool isPlane = axes == PlaceAxes::Plane;
  const auto coordinate = [&](std::string_view title, std::string_view value) {
    if (trimmed(value).empty()) {
      throw InputError(fmt::format("There is no {} for {}.", title, places_.back().label));
    }
    set(title, value);
  };
  coordinate(isPlane ? "x" : "latitude", isPlane ? x : y);
  coordinate(isPlane ? "y" : "longitude", isPlane ? y : x);
  places_.back().hasPosition = true;
}

void PlaceList::set(std::string_view title, std::string_view value) {
  value = trimmed(value);
  if (value.empty()) return;
  // Our own exports state these two, which no table has.
  if (title == "metric" && value == "geo") {
    isTsplibSphere_ = true;
    return;
  }
  if (title == "depot_score_counts" && value == "true") {
    depotScoreCounts_ = true;
    return;
  }
  const std::string shortTitle = shortenedName(title), key = labelKey(shortTitle);
  const char* obstacle = nullptr;
  if (places_.back().hasPosition &&
      (isLatitudeKey(key) || isLongitudeKey(key) || isOneOf(key, "x y"))) {
    obstacle = "the position is given elsewhere";
  } else if (has(shortTitle)) {
    obstacle = "it is given twice";
  } else if (columns_.size() == kMaxColumns && !columns_.contains(shortTitle)) {
    obstacle = "there are too many fields";
  }
  if (obstacle) {
    if (holdsDigit(value)) leftOut.add("field", title, obstacle);
    return;
  }
  store(columns_.try_emplace(shortTitle, columns_.size()).first->second, value);
}

void PlaceList::store(size_t column, std::string_view value) {
  constexpr size_t kBytesOfTitle = 8;
  bytes_ += kBytesOfTitle + value.size();
  if (bytes_ > kMaxFileBytes) throw InputError(kUnpacksTooLargeMessage);
  places_.back().cells.try_emplace(column, value);
}

void PlaceList::repeatFields() {
  for (const auto& [column, value] : places_[places_.size() - 2].cells) store(column, value);
}

void PlaceList::setDescription(std::string_view title, std::string_view text) {
  if (parseNumber(trimmed(text))) {
    set(title, text);
    return;
  }
  bool hasOtherNumbers = false;
  while (!text.empty()) {
    const std::string_view piece = takeWord(text, ";\n<>");
    std::string_view rest = piece;
    std::string_view key = takeWord(rest, " :="), value = takeWord(rest, " :=");
    if (parseNumber(key)) std::swap(key, value);
    const bool isScore = isOneOf(lowerCase(key), "score points prize rating priority") &&
                         parseNumber(value) && trimmed(rest).empty();
    if (isScore && !has(key) && !has("score")) {
      set("score", value);
    } else {
      hasOtherNumbers |= holdsDigit(piece);
    }
  }
  if (hasOtherNumbers) leftOut.add("element", title);
}

bool PlaceList::has(std::string_view title) const {
  const auto column = columns_.find(title);
  return column != columns_.end() && places_.back().cells.contains(column->second);
}

InstanceData PlaceList::read(const ReadOptions& options) {
  std::vector<std::string_view> titles(columns_.size());
  for (const auto& [title, column] : columns_) titles[column] = title;
  CellText text;
  text.openRow("the list of places");
  for (size_t column = 0; column < titles.size(); ++column) text.put(column, titles[column]);
  for (const Place& place : places_) {
    if (place.cells.empty()) throw InputError(fmt::format("There is nothing in {}.", place.label));
    text.openRow(place.label);
    for (const auto& [column, cell] : place.cells) text.put(column, cell);
  }
  InstanceData data = text.read(options, reading_);
  data.name = toUtf8(trimmed(name));
  data.depotScoreCounts |= depotScoreCounts_;
  if (isTsplibSphere_ && data.metric == Metric::GreatCircle) restoreTsplibSphere(data);
  return data;
}

}  // namespace toplab
