#include "jobs/tasks/wire.hpp"

namespace toplab::wire {
namespace {

struct FlatPoint {
  double x, y, score, duration, open, close;
  std::uint32_t bytesOfName;
  bool required, excluded;
};

}  // namespace

void write(Writer& to, const std::vector<Point>& points) {
  write(to, points.size());
  for (const auto& [x, y, score, duration, name, open, close, required, excluded] : points) {
    const auto bytesOfName = static_cast<std::uint32_t>(name.size());
    write(to, FlatPoint{x, y, score, duration, open, close, bytesOfName, required, excluded});
    if (bytesOfName > 0) to.bytes += name;
  }
}

void read(Reader& from, std::vector<Point>& points) {
  points = std::vector<Point>(readNew<size_t>(from));
  for (auto& [x, y, score, duration, name, open, close, required, excluded] : points) {
    const auto flat = readNew<FlatPoint>(from);
    x = flat.x;
    y = flat.y;
    score = flat.score;
    duration = flat.duration;
    open = flat.open;
    close = flat.close;
    required = flat.required;
    excluded = flat.excluded;
    if (flat.bytesOfName > 0) name = takeFront(from.bytes, flat.bytesOfName);
  }
}

}  // namespace toplab::wire
