#include "jobs/tasks/wire.hpp"

#include <stdexcept>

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
  constexpr size_t kUsualBytesOfName = 16;
  const size_t room = to.bytes.size() + points.size() * (sizeof(FlatPoint) + kUsualBytesOfName);
  if (room > 2 * to.bytes.capacity()) to.bytes.reserve(room);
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

void write(Writer& to, const LateTexts& texts) {
  write(to, static_cast<bool>(texts.makeNext));
  if (!texts.makeNext) return;
  if (!to.bulk) throw std::logic_error("late texts travel only in slices");
  to.bulk->add(texts);
}

void read(Reader& from, LateTexts& texts) {
  if (readNew<bool>(from)) from.bulk.moveNextTo(texts);
}

}  // namespace toplab::wire
