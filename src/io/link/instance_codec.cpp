#include "io/link/instance_codec.hpp"

#include <array>
#include <bit>
#include <utility>

#include "io/document/document.hpp"
#include "io/file_limits.hpp"
#include "io/text/decode.hpp"
#include "model/built_in.hpp"
#include "model/error.hpp"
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

/// Lists the cells of each row up to the diagonal, or those of each column.
void describeTriangle(Fields& fields, int tag, std::vector<double>& matrix, size_t size,
                      bool isUpper) {
  constexpr double kStoredMissingLeg = -1;
  std::vector<double> triangle;
  for (size_t row = 0; row < size && !matrix.empty() && !fields.isReading(); ++row) {
    for (size_t column = 0; column <= row; ++column) {
      const double trip = isUpper ? matrix[column * size + row] : matrix[row * size + column];
      triangle.push_back(trip == HUGE_VAL ? kStoredMissingLeg : trip);
    }
  }
  fields.numbers(tag, triangle);
  if (!fields.isReading() || triangle.empty()) return;
  if (triangle.size() != size * (size + 1) / 2) rejectDamagedLink();
  std::ranges::replace(triangle, kStoredMissingLeg, HUGE_VAL);
  matrix.resize(size * size);
  for (size_t row = 0, next = 0; row < size; ++row) {
    for (size_t column = 0; column <= row; ++column, ++next) {
      matrix[column * size + row] = triangle[next];
      if (!isUpper) matrix[row * size + column] = triangle[next];
    }
  }
}

bool areSameButForRules(const Point& a, const Point& b) {
  return std::tie(a.x, a.y, a.score, a.duration, a.name) ==
         std::tie(b.x, b.y, b.score, b.duration, b.name);
}

/// Gives whether they are those of the base, which then gives their rules too.
bool describePlaces(Fields& fields, InstanceData& data, const InstanceData& base) {
  const bool isAsBase = std::ranges::equal(data.points, base.points, areSameButForRules) &&
                        data.matrix == base.matrix;
  size_t size = isAsBase ? 0 : data.points.size();
  fields.whole(9, size, 0, 0, kMaxPoints);
  if (size == 0) {
    if (fields.isReading()) std::tie(data.points, data.matrix) = std::tie(base.points, base.matrix);
    return true;
  }
  data.points.resize(size);
  describeColumn(fields, 10, data.points, &Point::x);
  describeColumn(fields, 11, data.points, &Point::y);
  describeColumn(fields, 12, data.points, &Point::score);
  describeColumn(fields, 13, data.points, &Point::duration);
  describeNames(fields, 14, data.points);
  describeTriangle(fields, 15, data.matrix, size, false);
  if (fields.isReading() || rulesIn(data).asymmetry)
    describeTriangle(fields, 18, data.matrix, size, true);
  return false;
}

enum StoredPointRule { kStoredRequired = 1, kStoredExcluded = 2, kStoredClose = 4 };

/// A number of StoredPointRule bits for each point, when each opens, and when some close.
std::array<std::vector<double>, 3> ruleColumnsOf(const std::vector<Point>& points) {
  std::array<std::vector<double>, 3> columns;
  for (const Point& point : points) {
    const bool closes = point.close != HUGE_VAL;
    columns[0].push_back((point.required ? kStoredRequired : 0) +
                         (point.excluded ? kStoredExcluded : 0) + (closes ? kStoredClose : 0));
    columns[1].push_back(point.open);
    if (closes) columns[2].push_back(point.close);
  }
  return columns;
}

/// Each column is absent where it is that of `base`, so one required point takes little room.
void describePointRules(Fields& fields, std::vector<Point>& points,
                        const std::vector<Point>& base) {
  constexpr int kFirstTag = 19;
  std::array columns = ruleColumnsOf(points);
  const std::array absent = ruleColumnsOf(base);
  for (int index = 0; index < std::ssize(columns); ++index) {
    if (columns[index] == absent[index]) columns[index].clear();
    fields.numbers(kFirstTag + index, columns[index]);
    if (columns[index].empty()) columns[index] = absent[index];
  }
  if (!fields.isReading()) return;
  const auto& [marks, opens, closes] = columns;
  if (marks.size() != points.size() || opens.size() != points.size()) rejectDamagedLink();
  for (size_t index = 0, next = 0; index < points.size(); ++index) {
    if (marks[index] < 0 || marks[index] >= 2 * kStoredClose) rejectDamagedLink();
    const int mark = static_cast<int>(marks[index]);
    if ((mark & kStoredClose) != 0 && next == closes.size()) rejectDamagedLink();
    Point& point = points[index];
    point.required = (mark & kStoredRequired) != 0;
    point.excluded = (mark & kStoredExcluded) != 0;
    point.open = opens[index];
    point.close = (mark & kStoredClose) != 0 ? closes[next++] : HUGE_VAL;
  }
}

void describeDay(Fields& fields, InstanceData& data, const InstanceData& base) {
  constexpr double kNoDeparture = -1;
  fields.flag(22, data.endsAnywhere, base.endsAnywhere);
  double hour = data.departure.value_or(kNoDeparture);
  fields.number(23, hour, base.departure.value_or(kNoDeparture), kNoDeparture, 24);
  data.departure = hour < 0 ? std::nullopt : std::optional(hour);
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
  fields.choice(7, data.metric,
                {Metric::Euclidean, Metric::GreatCircle, Metric::RoundedEuclidean,
                 Metric::CeilingEuclidean, Metric::PseudoEuclidean, Metric::TsplibGeographic,
                 Metric::Matrix, Metric::CutToTenths, Metric::CutToHundredths});
  fields.number(8, data.speed, absent.speed, 0, kMaxMagnitude);
  const bool hasPlacesOfBase = describePlaces(fields, data, absent);
  fields.flag(16, data.depotScoreCounts, absent.depotScoreCounts);
  fields.flag(17, data.isMatrixOnEarth, absent.isMatrixOnEarth);
  describePointRules(fields, data.points,
                     hasPlacesOfBase ? absent.points : std::vector<Point>(data.points.size()));
  describeDay(fields, data, absent);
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

std::optional<std::string> InstanceToStore::run() const {
  InstanceData data = instance->data();
  try {
    return Fields::write([&](Fields& f) { describeInstance(f, data, base); });
  } catch (const InputError&) {
    return std::nullopt;
  }
}

void InstanceCodec::begin() {
  points_ = stops_ = 0;
  std::erase_if(written_, [](const Written& entry) { return entry.instance.expired(); });
}

void InstanceCodec::count(size_t points, size_t stops) {
  points_ += points;
  stops_ += stops;
  if (points_ > kMostStoredPoints || stops_ > kMostStoredStops) rejectOversizedState();
}

std::vector<InstanceToStore> InstanceCodec::findSlow(const std::function<void()>& write) {
  slow_.emplace();
  try {
    write();
  } catch (...) {
    slow_.reset();
    throw;
  }
  return *std::exchange(slow_, std::nullopt);
}

void InstanceCodec::remember(const InstanceToStore& stored, std::optional<std::string> bytes) {
  written_.push_back({stored.instance, stored.base, std::move(bytes)});
}

std::string InstanceCodec::bytesOf(const InstancePtr& value, const InstancePtr& base) {
  constexpr size_t kMostCellsOfQuickMatrix = 200'000, kMostQuickPoints = 4'000;
  count(value->size(), 0);
  auto entry = std::ranges::find_if(written_, [&](const Written& each) {
    return !each.base.owner_before(base) && !base.owner_before(each.base) &&
           each.instance.lock() == value;
  });
  if (entry == written_.end()) {
    const size_t cells = value->data().matrix.size();
    if (cells / 2 > kMaxStateBytes) rejectOversizedState();
    const InstanceToStore stored{value, base};
    if (slow_ && (cells > kMostCellsOfQuickMatrix || value->size() > kMostQuickPoints)) {
      slow_->push_back(stored);
      return "";
    }
    remember(stored, stored.run());
    entry = written_.end() - 1;
  }
  if (!entry->bytes) rejectOversizedState();
  return *entry->bytes;
}

InstancePtr InstanceCodec::fromBytes(std::string_view bytes, const InstancePtr& base) {
  InstanceData data;
  Fields::read(bytes, [&](Fields& fields) { describeInstance(fields, data, base); });
  count(data.points.size(), 0);
  return makeInstance(std::move(data));
}

void InstanceCodec::instance(Fields& fields, int tag, InstancePtr& value, const InstancePtr& base) {
  std::vector<std::string> block;
  if (!fields.isReading() && value) {
    block.push_back(bytesOf(value, base));
    fields.requireVersion(formatVersionOf(*value));
  }
  fields.blocks(tag, block, 1);
  if (fields.isReading()) value = block.empty() ? nullptr : fromBytes(block[0], base);
}

void InstanceCodec::instances(Fields& fields, int tag, std::vector<InstancePtr>& values) {
  std::vector<std::string> blocks;
  if (!fields.isReading()) {
    for (const InstancePtr& value : values) {
      blocks.push_back(bytesOf(value, nullptr));
      fields.requireVersion(formatVersionOf(*value));
    }
  }
  fields.blocks(tag, blocks, kMostStoredInstances);
  if (!fields.isReading()) return;
  values.clear();
  for (const std::string& block : blocks) values.push_back(fromBytes(block, nullptr));
}

void InstanceCodec::solution(Fields& fields, Solution& value, const Instance& instance) {
  fields.text(1, value.method);
  fields.requireVersion(formatVersionOfMethod(value.method));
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
