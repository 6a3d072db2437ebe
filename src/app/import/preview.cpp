#include "app/import/preview.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "io/read_instance.hpp"
#include "io/table/columns.hpp"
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

struct ProposalTask {
  Proposal proposal;
  Proposal::Depth depth;

  using Result = Proposal;  // Without its files, which the page has.
  static auto fields(auto& t) { return std::tie(t.proposal, t.depth); }

  Result run() const {
    Proposal renewed = proposal;
    renewed.renew(depth);
    renewed.source.file = renewed.source.matrix = nullptr;
    return renewed;
  }
};

}  // namespace

ImportPreview::ImportPreview(UnclearFile unclear, Executor& executor)
    : name(nameFromPath(unclear.file->name)), state_{std::move(unclear)}, task_(executor) {
  read(Proposal::Depth::Sheets);
}

void ImportPreview::read(Proposal::Depth depth) {
  depthUnderWay_ = isReading() ? std::max(depth, depthUnderWay_) : depth;
  task_.cancel();
  const ProposalTask task{{source(), {}, state_.questions, state_.speed, state_.offersOwnMatrix},
                          depthUnderWay_};
  if (source().isReadWithinFrame()) return adopt(task.run());
  task_.submit(task, [this](Proposal renewed) { adopt(std::move(renewed)); });
}

void ImportPreview::adopt(Proposal state) {
  state.source.file = source().file;
  state.source.matrix = source().matrix;
  state_ = std::move(state);
  const bool isFirst = !std::exchange(hasReading_, true);
  if (!reading().instance) return;
  lastInstance_ = reading().instance;
  if (isFirst && name == nameFromPath(file().name)) name = lastInstance_->name();
}

bool ImportPreview::isCalledFor(const Reading& reading) {
  if (reading.instance) return !reading.questions.empty();
  if (reading.sheets.size() > 1) return true;
  return reading.table.columns.size() >= 3 &&
         (reading.asks(Topic::Columns) || reading.asks(Topic::DecimalMark));
}

bool ImportPreview::hasAsked(Topic topic) const {
  return std::ranges::count(state_.questions, topic, &Question::topic) > 0;
}

bool ImportPreview::isAnswered(Topic topic) const {
  return !state_.reading.asks(topic) &&
         !(topic == Topic::Speed && state_.source.options.speed == state_.speed);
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
  for (const auto& [topic, text] : state_.questions) {
    const bool isAmount =
        std::ranges::count(kAmounts, topic, &std::pair<Topic, const char*>::first) > 0;
    if (!isAmount && topic != Topic::BudgetUnit) remarks.push_back({text, !isAnswered(topic)});
  }
  return remarks;
}

void ImportPreview::answer(const std::function<void(ReadOptions&)>& edit) {
  edit(state_.source.options);
  read(Proposal::Depth::Answers);
}

const std::vector<PointColumn>& ImportPreview::chosenColumns() const {
  const bool isAhead = isReading() && options().columns.size() == reading().table.columns.size();
  return isAhead ? options().columns : reading().table.columns;
}

void ImportPreview::setColumn(size_t index, PointColumn column) {
  std::vector<PointColumn> columns = chosenColumns();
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
  return std::ranges::any_of(state_.reading.table.columns, isDegreeColumn);
}

void ImportPreview::setDegrees(bool isInDegrees) {
  answer(
      [&](ReadOptions& options) { options.columns = withDegrees(chosenColumns(), isInDegrees); });
}

void ImportPreview::setSheet(const std::string& sheet) {
  if (state_.offersOwnMatrix) state_.source.matrix = nullptr;
  state_.source.options = {.sheet = sheet};
  state_.questions.clear();
  lastInstance_.reset();
  read(Proposal::Depth::Sheets);
}

void ImportPreview::useOwnMatrix(bool isUsed) {
  state_.source.matrix = isUsed ? source().file : nullptr;
  setMatrixUnit(MeasureUnit::Unknown);
}

void ImportPreview::setMatrixUnit(MeasureUnit unit) {
  state_.source.options.units.matrix = unit;
  state_.source.options.units.budget = MeasureUnit::Unknown;
  state_.source.options.speed.reset();
  std::erase_if(state_.questions, [](const Question& question) {
    return question.topic == Topic::Speed || question.topic == Topic::MatrixUnit;
  });
  read(Proposal::Depth::Guesses);
}

}  // namespace toplab
