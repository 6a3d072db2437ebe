#include "app/import/preview.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/read_instance.hpp"
#include "io/table/columns.hpp"
#include "io/text/quantity.hpp"
#include "io/units/settle_units.hpp"
#include "io/units/window_unit.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

bool isDegreeColumn(PointColumn column) {
  using enum PointColumn;
  return column == Latitude || column == Longitude || column == LatLon || column == LonLat;
}

std::vector<PointColumn> withDegrees(std::vector<PointColumn> columns, bool isInDegrees) {
  using enum PointColumn;
  for (PointColumn& column : columns) {
    if (column == X || column == Longitude) column = isInDegrees ? Longitude : X;
    if (column == Y || column == Latitude) column = isInDegrees ? Latitude : Y;
    if (isPairColumn(column) && isDegreeColumn(column) != isInDegrees)
      column = isInDegrees ? LonLat : XY;
  }
  return columns;
}

}  // namespace

ImportPreview::ImportPreview(UnclearFile unclear)
    : name(nameFromPath(unclear.file.name)),
      file_(std::move(unclear.file)),
      options_(std::move(unclear.options)) {
  propose();
  lookForOwnMatrix();
  if (reading_.instance) name = reading_.instance->name();
}

void ImportPreview::propose() {
  answer([](ReadOptions&) {});
  if (!reading_.instance) return;
  if (reading_.asks(Topic::Speed)) proposeSpeed();
  if (!isTimeUnit(reading_.units.matrix) || (!reading_.asks(Topic::BudgetUnit) && !options_.speed))
    return;
  // The unit is fixed, or else it would be guessed anew from each budget that is typed.
  const MeasureUnit unit =
      reading_.asks(Topic::Budget) ? MeasureUnit::Hours : reading_.units.budget;
  answer([&](ReadOptions& options) {
    options.units.budget = unit;
    options.speed.reset();
  });
}

// Visits that count as kilometres are rarely meant, so the page proposes to walk or to drive.
void ImportPreview::proposeSpeed() {
  const InstanceData& data = reading_.instance->data();
  proposedSpeed_ = data.speed > 0 ? data.speed : likelySpeed(data, reading_.units.matrix);
  answer([&](ReadOptions& options) { options.speed = proposedSpeed_; });
}

bool ImportPreview::isCalledFor(const Reading& reading) {
  if (reading.instance) return !reading.questions.empty();
  if (reading.sheets.size() > 1) return true;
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
  constexpr std::array kAmounts{
      std::pair{Topic::Vehicles, "vehicles"}, std::pair{Topic::Budget, "budget"},
      std::pair{Topic::Speed, "speed"}, std::pair{Topic::Departure, "departure"}};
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
                     hasAsked(Topic::Speed) && !hasMatrix() ? " Travel is in straight lines." : ""),
         isAnyOpen});
  }
  for (const auto& [topic, text] : questions_) {
    const bool isAmount =
        std::ranges::count(kAmounts, topic, &std::pair<Topic, const char*>::first) > 0;
    if (!isAmount && topic != Topic::BudgetUnit) remarks.push_back({text, !isAnswered(topic)});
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
  if (isAxisColumn(column)) {
    columns = withDegrees(std::move(columns), isDegreeColumn(column));
  }
  // One cell with both coordinates and a column for each exclude one another.
  for (PointColumn& other : columns) {
    const bool isReplaced = isPairColumn(other) ? isAxisColumn(column) || isPairColumn(column)
                                                : isAxisColumn(other) && isPairColumn(column);
    if (isReplaced) other = PointColumn::Ignored;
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

void ImportPreview::setSheet(const std::string& sheet) {
  if (offersOwnMatrix_) options_.matrix.clear();
  options_ = {
      .sheet = sheet, .matrix = std::move(options_.matrix), .matrixName = options_.matrixName};
  questions_.clear();
  lastInstance_.reset();
  propose();
  lookForOwnMatrix();
}

void ImportPreview::lookForOwnMatrix() {
  offersOwnMatrix_ = false;
  if (reading_.sheets.size() < 2 || hasMatrix()) return;
  UnclearFile places{file_, {.sheet = reading_.sheet}};
  offersOwnMatrix_ = attachMatrix(places, file_).empty();
}

void ImportPreview::useOwnMatrix(bool isUsed) {
  options_.matrix = isUsed ? file_.bytes : "";
  options_.matrixName = file_.name;
  setMatrixUnit(MeasureUnit::Unknown);
}

bool ImportPreview::hasMatrix() const { return isMatrixOfSheet(reading_, options_); }

void ImportPreview::setMatrixUnit(MeasureUnit unit) {
  options_.units.matrix = unit;
  options_.units.budget = MeasureUnit::Unknown;
  options_.speed.reset();
  std::erase_if(questions_, [](const Question& question) {
    return question.topic == Topic::Speed || question.topic == Topic::MatrixUnit;
  });
  propose();
}

}  // namespace toplab
