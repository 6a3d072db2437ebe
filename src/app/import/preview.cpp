#include "app/import/preview.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/read_instance.hpp"
#include "model/text.hpp"
#include "stats/summary.hpp"

namespace toplab {
namespace {

bool isDegreeColumn(PointColumn column) {
  return column == PointColumn::Latitude || column == PointColumn::Longitude;
}

std::vector<PointColumn> withDegrees(std::vector<PointColumn> columns, bool isInDegrees) {
  using enum PointColumn;
  for (PointColumn& column : columns) {
    if (column == X || column == Longitude) column = isInDegrees ? Longitude : X;
    if (column == Y || column == Latitude) column = isInDegrees ? Latitude : Y;
  }
  return columns;
}

}  // namespace

ImportPreview::ImportPreview(NamedFile file)
    : name(nameFromPath(file.name)), file_(std::move(file)) {
  answer([](ReadOptions&) {});
  if (!reading_.instance) return;
  name = reading_.instance->name();
  if (!reading_.asks(Topic::Speed)) return;
  // Visits that count as kilometres are rarely meant, so the page proposes to walk or to drive.
  constexpr double kWalkingSpeed = 5, kDrivingSpeed = 50;
  constexpr double kLongestUsualWalkKm = 5;
  const Instance& places = *reading_.instance;
  std::vector<double> trips(places.size());
  for (int point = 0; point < places.size(); ++point)
    trips[point] = places.travel(places.start(), point);
  proposedSpeed_ = summarise(trips).median < kLongestUsualWalkKm ? kWalkingSpeed : kDrivingSpeed;
  answer([&](ReadOptions& options) { options.speed = proposedSpeed_; });
}

bool ImportPreview::isCalledFor(const Reading& reading) {
  if (reading.instance) return !reading.questions.empty();
  return reading.table.columns.size() >= 3 &&
         (reading.asks(Topic::Columns) || reading.asks(Topic::DecimalMark));
}

bool ImportPreview::hasAsked(Topic topic) const {
  return std::ranges::count(questions_, topic, &Question::topic) > 0;
}

bool ImportPreview::isAnswered(Topic topic) const {
  return !reading_.asks(topic) && !(topic == Topic::Speed && options_.speed == proposedSpeed_);
}

std::vector<ImportPreview::Remark> ImportPreview::remarks() const {
  constexpr std::array kAmounts{std::pair{Topic::Vehicles, "vehicles"},
                                std::pair{Topic::Budget, "budget"},
                                std::pair{Topic::Speed, "speed"}};
  std::vector<std::string> missing;
  bool isAnyOpen = false;
  for (const auto& [topic, word] : kAmounts) {
    if (!hasAsked(topic)) continue;
    missing.emplace_back(word);
    isAnyOpen |= !isAnswered(topic);
  }
  std::vector<Remark> remarks;
  if (!missing.empty()) {
    remarks.push_back(
        {fmt::format("Check the proposed {}, which the file does not give.{}", spokenList(missing),
                     hasAsked(Topic::Speed) ? " Travel is in straight lines." : ""),
         isAnyOpen});
  }
  for (const auto& [topic, text] : questions_) {
    const bool isAmount =
        std::ranges::count(kAmounts, topic, &std::pair<Topic, const char*>::first) > 0;
    if (!isAmount) remarks.push_back({text, !isAnswered(topic)});
  }
  return remarks;
}

void ImportPreview::answer(const std::function<void(ReadOptions&)>& edit) {
  edit(options_);
  reading_ = proposeReading(file_.bytes, file_.name, options_);
  if (reading_.instance) lastInstance_ = reading_.instance;
  for (const Question& question : reading_.questions) {
    const auto asked = std::ranges::find(questions_, question.topic, &Question::topic);
    (asked == questions_.end() ? questions_.emplace_back() : *asked) = question;
  }
}

void ImportPreview::setColumn(size_t index, PointColumn column) {
  std::vector<PointColumn> columns = reading_.table.columns;
  if (isDegreeColumn(column) || column == PointColumn::X || column == PointColumn::Y) {
    columns = withDegrees(std::move(columns), isDegreeColumn(column));
  }
  const PointColumn old = columns[index];
  if (column != PointColumn::Ignored) std::ranges::replace(columns, column, old);
  columns[index] = column;
  answer([&](ReadOptions& options) { options.columns = columns; });
}

bool ImportPreview::isInDegrees() const {
  return std::ranges::any_of(reading_.table.columns, isDegreeColumn);
}

void ImportPreview::setDegrees(bool isInDegrees) {
  answer([&](ReadOptions& options) {
    options.columns = withDegrees(reading_.table.columns, isInDegrees);
  });
}

}  // namespace toplab
