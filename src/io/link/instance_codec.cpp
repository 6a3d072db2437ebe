#include "io/link/instance_codec.hpp"

#include <bit>

#include "io/file_limits.hpp"
#include "io/text/decode.hpp"
#include "model/built_in.hpp"
#include "model/limits.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

constexpr size_t kMostStoredInstances = 1'000;
// In all the instances and solutions of one state. A few bytes can name a large built-in.
constexpr size_t kMostStoredPoints = 200'000, kMostStoredStops = 500'000;

void describeColumn(Fields& fields, int tag, std::vector<Point>& points, double Point::* member) {
  std::vector<double> values;
  const auto isSet = [&](const Point& p) { return std::bit_cast<std::uint64_t>(p.*member) != 0; };
  if (std::ranges::any_of(points, isSet)) {
    for (const Point& point : points) values.push_back(point.*member);
  }
  fields.numbers(tag, values);
  if (!values.empty() && values.size() != points.size()) rejectDamagedLink();
  for (size_t index = 0; index < values.size(); ++index) points[index].*member = values[index];
}

void describeNames(Fields& fields, int tag, std::vector<Point>& points) {
  std::vector<std::string> block;
  if (std::ranges::any_of(points, [](const Point& point) { return !point.name.empty(); })) {
    block.emplace_back();
    for (const Point& point : points) putBlock(block[0], point.name);
  }
  fields.blocks(tag, block, 1);
  if (!fields.isReading() || block.empty()) return;
  std::string_view rest = block[0];
  for (Point& point : points) point.name = toUtf8(takeBlock(rest));
}

/// The lower triangle, with the diagonal.
void describeMatrix(Fields& fields, int tag, std::vector<double>& matrix, size_t size) {
  std::vector<double> triangle;
  for (size_t row = 0; row < size && !matrix.empty(); ++row) {
    triangle.insert(triangle.end(), &matrix[row * size], &matrix[row * size + row] + 1);
  }
  fields.numbers(tag, triangle);
  if (!fields.isReading() || triangle.empty()) return;
  if (triangle.size() != size * (size + 1) / 2) rejectDamagedLink();
  matrix.resize(size * size);
  for (size_t row = 0, next = 0; row < size; ++row) {
    for (size_t column = 0; column <= row; ++column) {
      matrix[row * size + column] = matrix[column * size + row] = triangle[next++];
    }
  }
}

void describePlaces(Fields& fields, InstanceData& data, const InstanceData& base) {
  size_t size = data.points == base.points && data.matrix == base.matrix ? 0 : data.points.size();
  fields.whole(9, size, 0, 0, kMaxPoints);
  if (size == 0) {
    if (fields.isReading()) std::tie(data.points, data.matrix) = std::tie(base.points, base.matrix);
    return;
  }
  data.points.resize(size);
  describeColumn(fields, 10, data.points, &Point::x);
  describeColumn(fields, 11, data.points, &Point::y);
  describeColumn(fields, 12, data.points, &Point::score);
  describeColumn(fields, 13, data.points, &Point::duration);
  describeNames(fields, 14, data.points);
  describeMatrix(fields, 15, data.matrix, size);
}

void describeInstance(Fields& fields, InstanceData& data, InstancePtr base) {
  std::string builtIn;
  if (!base && !fields.isReading()) {
    base = builtInInstance(data.name);
    if (base) builtIn = data.name;
  }
  fields.text(1, builtIn);
  if (fields.isReading() && !builtIn.empty()) {
    base = builtInInstance(builtIn);
    if (!base) rejectNewerLink();
  }
  static const InstanceData kNoBase{.vehicles = 1, .tmax = 0, .start = 0, .end = 0};
  const InstanceData& absent = base ? base->data() : kNoBase;
  fields.text(2, data.name, absent.name);
  fields.whole(3, data.vehicles, absent.vehicles, 1, kMaxVehicles);
  fields.number(4, data.tmax, absent.tmax, 0, kMaxMagnitude);
  fields.whole(5, data.start, absent.start, 0, kMaxPoints);
  fields.whole(6, data.end, absent.end, 0, kMaxPoints);
  fields.choice(
      7, data.metric,
      {Metric::Euclidean, Metric::GreatCircle, Metric::RoundedEuclidean, Metric::CeilingEuclidean,
       Metric::PseudoEuclidean, Metric::TsplibGeographic, Metric::Matrix});
  fields.number(8, data.speed, absent.speed, 0, kMaxMagnitude);
  describePlaces(fields, data, absent);
  fields.flag(16, data.depotScoreCounts, absent.depotScoreCounts);
  fields.flag(17, data.isMatrixOnEarth, absent.isMatrixOnEarth);
}

std::string packRoute(const Route& route) {
  std::string bytes;
  for (const int point : route) putVarint(bytes, point);
  return bytes;
}

Route unpackRoute(std::string_view bytes) {
  Route route;
  while (!bytes.empty()) {
    const std::uint64_t point = takeVarint(bytes);
    if (point >= kMaxPoints || route.size() == kMaxListedStops) rejectDamagedLink();
    route.push_back(static_cast<int>(point));
  }
  return route;
}

}  // namespace

void InstanceCodec::begin() {
  points_ = stops_ = 0;
  std::erase_if(written_, [](const Written& entry) { return entry.instance.expired(); });
}

void InstanceCodec::count(size_t points, size_t stops) {
  points_ += points;
  stops_ += stops;
  if (points_ > kMostStoredPoints || stops_ > kMostStoredStops) rejectOversizedState();
}

const std::string& InstanceCodec::bytesOf(const InstancePtr& value, const InstancePtr& base) {
  count(value->size(), 0);
  for (const Written& entry : written_) {
    const bool hasSameBase = !entry.base.owner_before(base) && !base.owner_before(entry.base);
    if (hasSameBase && entry.instance.lock() == value) return entry.bytes;
  }
  if (value->data().matrix.size() / 2 > kMaxStateBytes) rejectOversizedState();
  InstanceData data = value->data();
  written_.push_back(
      {value, base, Fields::write([&](Fields& f) { describeInstance(f, data, base); })});
  return written_.back().bytes;
}

InstancePtr InstanceCodec::fromBytes(std::string_view bytes, const InstancePtr& base) {
  InstanceData data;
  Fields::read(bytes, [&](Fields& fields) { describeInstance(fields, data, base); });
  count(data.points.size(), 0);
  return makeInstance(std::move(data));
}

void InstanceCodec::instance(Fields& fields, int tag, InstancePtr& value, const InstancePtr& base) {
  std::vector<std::string> block;
  if (!fields.isReading() && value) block.push_back(bytesOf(value, base));
  fields.blocks(tag, block, 1);
  if (fields.isReading()) value = block.empty() ? nullptr : fromBytes(block[0], base);
}

void InstanceCodec::instances(Fields& fields, int tag, std::vector<InstancePtr>& values) {
  std::vector<std::string> blocks;
  if (!fields.isReading()) {
    for (const InstancePtr& value : values) blocks.push_back(bytesOf(value, nullptr));
  }
  fields.blocks(tag, blocks, kMostStoredInstances);
  if (!fields.isReading()) return;
  values.clear();
  for (const std::string& block : blocks) values.push_back(fromBytes(block, nullptr));
}

void InstanceCodec::solution(Fields& fields, Solution& value, const Instance& instance) {
  fields.text(1, value.method);
  std::vector<std::string> blocks;
  for (const Route& route : value.routes) blocks.push_back(packRoute(route));
  fields.blocks(2, blocks, kMaxListedRoutes);
  if (fields.isReading()) value.routes.assign(blocks.size(), {});
  for (size_t index = 0; index < blocks.size(); ++index) {
    if (fields.isReading()) value.routes[index] = unpackRoute(blocks[index]);
    count(0, value.routes[index].size() + 1);
  }
  if (fields.isReading()) value = evaluate(instance, std::move(value.routes), value.method);
}

void InstanceCodec::solutions(Fields& fields, int tag, std::vector<Solution>& values,
                              const Instance& instance) {
  fields.list(tag, values, kMaxPopulation,
              [&](Fields& each, Solution& value) { solution(each, value, instance); });
}

}  // namespace toplab
