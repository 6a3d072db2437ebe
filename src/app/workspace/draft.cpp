#include "app/workspace/draft.hpp"

#include <array>

#include "model/error.hpp"
#include "model/opening_hours.hpp"

namespace toplab {
namespace {

std::vector<double> matrixOfKeptPoints(const std::vector<double>& matrix,
                                       std::span<const int> newNumbers) {
  std::vector<double> kept;
  const size_t size = newNumbers.size();
  for (size_t cell = 0; cell < matrix.size(); ++cell) {
    if (newNumbers[cell / size] >= 0 && newNumbers[cell % size] >= 0) kept.push_back(matrix[cell]);
  }
  return kept;
}

}  // namespace

Demand demandOf(const Point& point) {
  return point.required ? Demand::Required : point.excluded ? Demand::Excluded : Demand::Optional;
}

std::string whyPlacesAreFixed(const InstanceData& data) {
  if (data.metric != Metric::Matrix) return "";
  return "This instance lists its distances in a matrix, so points cannot be added or moved. You "
         "can still rescore, rename and delete them, and choose the depots.";
}

void requireFreePlaces(const InstanceData& data) {
  if (const std::string why = whyPlacesAreFixed(data); !why.empty()) throw InputError(why);
}

int Draft::add(Point point) {
  requireFreePlaces(data);
  data.points.push_back(std::move(point));
  ids.push_back(kNewPoint);
  return static_cast<int>(data.points.size()) - 1;
}

void Draft::remove(std::span<const int> points) {
  std::vector<int> newNumbers(data.points.size(), 0);
  for (const int point : points) {
    if (point != data.start && point != data.end) newNumbers[point] = -1;
  }
  std::vector<Point> kept;
  for (size_t point = 0; point < newNumbers.size(); ++point) {
    if (newNumbers[point] < 0) continue;
    newNumbers[point] = static_cast<int>(kept.size());
    ids[kept.size()] = ids[point];
    kept.push_back(std::move(data.points[point]));
  }
  ids.resize(kept.size());
  data.points = std::move(kept);
  data.matrix = matrixOfKeptPoints(data.matrix, newNumbers);
  data.start = newNumbers[data.start];
  data.end = newNumbers[data.end];
}

void Draft::makeStart(int point) {
  data.start = point;
  if (data.endsAnywhere) data.end = point;
}

void Draft::makeEnd(int point) {
  data.end = point;
  data.endsAnywhere = false;
}

void Draft::joinDepots() {
  const int former = data.end;
  makeEnd(data.start);
  if (data.points[former].score == 0 && data.points[former].name.empty()) {
    remove(std::array{former});
  }
}

void Draft::endAnywhere() {
  joinDepots();
  data.endsAnywhere = true;
}

void Draft::setDemand(int point, Demand demand) {
  if (point == data.start || point == data.end) return;
  data.points[point].required = demand == Demand::Required;
  data.points[point].excluded = demand == Demand::Excluded;
}

void Draft::setOpen(int point, std::optional<double> time) {
  setWindow(data, point, time, closingOf(data, point));
}

void Draft::setClose(int point, std::optional<double> time) {
  setWindow(data, point, openingOf(data, point), time);
}

}  // namespace toplab
