#include "chart/timeline.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "chart/svg.hpp"
#include "chart/ticks.hpp"
#include "model/itinerary.hpp"
#include "model/text.hpp"
#include "model/units.hpp"

namespace toplab {
namespace {

constexpr double kTimeAxisHeight = 22, kVisitHeight = 20, kWindowLane = 4, kTimelineRowGap = 8;
constexpr double kLeastTimelineRow = 14, kTimelineText = 12;

// On whole minutes or hours of the clock.
std::vector<Tick> timeTicks(const InstanceData& data, double span, int most) {
  if (data.speed == 0) return roundTicks(0, span, most);
  const double least = span * 60 / most, departure = data.departure.value_or(0);
  constexpr double kSteps[]{1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720};
  const auto* fitting = std::ranges::lower_bound(kSteps, least);
  const double step =
      fitting != std::end(kSteps) ? *fitting / 60 : 24 * roundStep(std::max(1.0, least / 1440));
  std::vector<Tick> ticks;
  const double first = std::ceil(departure / step - 1e-9);
  for (int index = 0; index <= most; ++index) {
    const double time = (first + index) * step - departure;
    if (time > span * (1 + 1e-9)) break;
    std::string label = timeText(data, time);
    // The hours tell when midnight has passed, unless they are all alike.
    if (step < 24) label = label.substr(0, label.find(' '));
    ticks.push_back({time, std::move(label)});
  }
  return ticks;
}

void addTravelMark(Drawing& drawing, double from, double to, double y, Colour colour) {
  drawing.add(shape::Rectangle{{from, y - 1}, {to, y + 1}, colour});
}

void addWaitMark(Drawing& drawing, shape::Box box, Colour colour, const Palette& palette) {
  drawing.add(shape::Rectangle{box.topLeft, box.bottomRight, mix(colour, palette.canvas, 0.72)});
}

void addWindowMark(Drawing& drawing, double from, double to, double y, Colour colour) {
  drawing.add(shape::Rectangle{{from, y}, {std::max(to, from + 2), y + 2}, colour});
}

class TimelinePainter {
 public:
  TimelinePainter(const Instance& instance, const Routes& routes, const DrawingStyle& style,
                  TimelineFocus focus)
      : instance_(instance), style_(style), focus_(focus), span_(instance.tmax()) {
    for (const Route& route : routes) {
      span_ = std::max(span_, schedules_.emplace_back(instance, route).length());
    }
    if (span_ == 0) span_ = 1;
    if (routes.size() > 1) left_ = style.width > 480 ? 72 : 36;
    timeline_.rowHeight = bottom_ / static_cast<double>(std::max<size_t>(1, routes.size()));
    areVisitsNarrow_ = areMostVisitsNarrow();
  }

  Timeline paint() {
    paintAxis();
    paintFocusedWindow();
    for (int route = 0; route < std::ssize(schedules_); ++route) paintRow(route);
    return std::move(timeline_);
  }

 private:
  double xOf(double time) const {
    return left_ + (right_ - left_) * std::clamp(time / span_, 0.0, 1.0);
  }

  // It goes by all points, so that the look stays while a search changes the routes.
  bool areMostVisitsNarrow() const {
    constexpr double kRoomForNumber = 12;
    const auto isNarrow = [&](int point) {
      return xOf(instance_.duration(point)) - left_ < kRoomForNumber;
    };
    return 2 * std::ranges::count_if(instance_.reachable(), isNarrow) >
           std::ssize(instance_.reachable());
  }

  void paintAxis() {
    const int most = std::max(2, static_cast<int>((right_ - left_) / 64));
    for (Tick& tick : timeTicks(instance_.data(), span_, most)) {
      const double x = xOf(tick.value), half = style_.textWidth(tick.label, kTimelineText) / 2;
      drawing_.add(shape::Line{{x, 0}, {x, bottom_ + 2}, palette_.border});
      drawing_.add(shape::Text{{std::max(half, std::min(x, style_.width - half)), bottom_ + 11},
                               std::move(tick.label),
                               palette_.mutedText,
                               kTimelineText,
                               shape::Anchor::Middle});
    }
    const double budget = xOf(instance_.tmax());
    if (right_ - budget > 0.5) {
      drawing_.add(shape::Rectangle{{budget, 0}, {right_, bottom_}, palette_.bad.faded(0.12)});
    }
    drawing_.add(shape::Line{{budget, 0}, {budget, bottom_ + 2}, palette_.mutedText});
  }

  void paintFocusedWindow() {
    if (focus_.point < 0 || focus_.point >= instance_.size()) return;
    if (instance_.isDepot(focus_.point) || !instance_.point(focus_.point).hasWindow()) return;
    const Window& window = instance_.window(focus_.point);
    const double from = xOf(window.open), to = std::max(xOf(window.close), from + 2);
    drawing_.add(shape::Rectangle{{from, 0}, {to, bottom_}, palette_.accent.faded(0.14)});
  }

  void paintRow(int route) {
    const Schedule& schedule = schedules_[route];
    const double room = std::min(kVisitHeight, timeline_.rowHeight - 4);
    const double numberLine = areVisitsNarrow_ && room == kVisitHeight ? 11 : 0;
    const double top = route * timeline_.rowHeight + 2 + numberLine, height = room - numberLine;
    const double middle = top + height / 2;
    const bool isFaded = focus_.route >= 0 && focus_.route != route;
    const Colour colour = mix(palette_.series(route), palette_.canvas, isFaded ? 0.55 : 0);
    if (schedules_.size() > 1) {
      drawing_.add(shape::Text{{left_ - 8, middle},
                               fmt::format("{}{}", left_ > 60 ? "Route " : "", route + 1),
                               palette_.text,
                               kTimelineText,
                               shape::Anchor::End});
    }
    if (schedule.visits() == 0) {
      drawing_.add(shape::Text{{left_ + 6, middle}, "No stops", palette_.mutedText, kTimelineText});
      return;
    }
    const double end = xOf(schedule.length());
    addTravelMark(drawing_, left_, end, middle, colour);
    if (!instance_.endsAnywhere()) {
      drawing_.add(shape::Rectangle{{end - 1, middle - 4}, {end + 1, middle + 4}, colour});
    }
    paintWindows(schedule, top + height, (route + 1) * timeline_.rowHeight - 3, colour);
    const size_t first = timeline_.stops.size();
    for (int position = 1; position <= schedule.visits(); ++position) {
      const StopTimes& times = schedule[position];
      const double leave = std::max(xOf(times.leave), xOf(times.start) + 2);
      timeline_.stops.push_back(
          {{{xOf(times.arrival), top}, {leave, top + height}}, route, position, times});
      paintStop(timeline_.stops.back(), colour);
    }
    if (numberLine > 0) paintNumbersAbove(first, isFaded ? palette_.point : palette_.text);
    if (!areVisitsNarrow_) paintNumbersWithin(first, colour);
  }

  void paintStop(const TimelineStop& stop, Colour colour) {
    const auto [topLeft, bottomRight] = stop.box;
    const shape::At start{xOf(stop.times.start), topLeft.y};
    if (stop.times.wait() > 0) {
      const double inset = (bottomRight.y - topLeft.y) / 4;
      addWaitMark(drawing_, {{topLeft.x, topLeft.y + inset}, {start.x, bottomRight.y - inset}},
                  colour, palette_);
    }
    // Visits that follow closely would run into one.
    const shape::At end{bottomRight.x - (bottomRight.x - start.x > 6 ? 1 : 0), bottomRight.y};
    drawing_.add(shape::Rectangle{start, end, colour});
    const bool isFaulty = stop.times.obstacle != Obstacle::None;
    if (!isFaulty && stop.times.point != focus_.point) return;
    drawing_.add(shape::Rectangle{{start.x - 1, start.y - 1},
                                  {end.x + 1, end.y + 1},
                                  shape::kNone,
                                  isFaulty ? palette_.bad : palette_.text,
                                  2});
  }

  std::string numberOf(const TimelineStop& stop) const {
    return std::to_string(isInOrder_ ? stop.position : stop.times.point + 1);
  }

  void paintNumbersAbove(size_t firstStop, Colour colour) {
    double taken = 0;
    for (const TimelineStop& stop : std::span(timeline_.stops).subspan(firstStop)) {
      const double x = (xOf(stop.times.start) + stop.box.bottomRight.x) / 2;
      const double half = style_.textWidth(numberOf(stop), 10) / 2;
      if (x - half < taken) continue;
      taken = x + half + 3;
      drawing_.add(shape::Text{
          {x, stop.box.topLeft.y - 6}, numberOf(stop), colour, 10, shape::Anchor::Middle});
    }
  }

  // A short visit gets a disc for its number, if that hides no other number.
  void paintNumbersWithin(size_t firstStop, Colour colour) {
    double taken = 0;
    for (size_t index = firstStop; index < timeline_.stops.size(); ++index) {
      const TimelineStop& stop = timeline_.stops[index];
      if (stop.box.bottomRight.y - stop.box.topLeft.y < kTimelineText) return;
      std::string number = numberOf(stop);
      const double from = xOf(stop.times.start), to = stop.box.bottomRight.x;
      const double half = style_.textWidth(number, 11) / 2 + 1.5;
      const shape::At middle{(from + to) / 2, stop.box.centre().y};
      if (to - from < 2 * half) {
        const double radius = std::max(half, 6.5);
        const bool isLast = index + 1 == timeline_.stops.size();
        const double next = isLast ? style_.width : xOf(timeline_.stops[index + 1].times.start);
        if (middle.x - radius < taken || middle.x + radius > next + 2) continue;
        drawing_.add(shape::Circle{middle, radius, colour});
      }
      taken = middle.x + half;
      drawing_.add(
          shape::Text{middle, std::move(number), inkOn(colour), 11, shape::Anchor::Middle});
    }
  }

  // Windows that overlap take lanes of their own. The narrow ones bind most, so they choose first.
  void paintWindows(const Schedule& schedule, double top, double bottom, Colour colour) {
    if (bottom - top < kWindowLane) return;
    std::vector<std::vector<std::pair<double, double>>> lanes(
        static_cast<size_t>((bottom - top) / kWindowLane));
    std::vector<std::pair<double, int>> byWidth;
    for (int position = 1; position <= schedule.visits(); ++position) {
      const int point = schedule[position].point;
      const Window& window = instance_.window(point);
      if (!instance_.point(point).hasWindow()) continue;
      byWidth.emplace_back(xOf(window.close) - xOf(window.open), position);
    }
    std::ranges::sort(byWidth);
    for (const auto& [width, position] : byWidth) {
      const StopTimes& stop = schedule[position];
      const double from = xOf(instance_.window(stop.point).open), to = from + width;
      const auto lane = std::ranges::find_if(lanes, [&](const auto& spans) {
        return std::ranges::all_of(
            spans, [&](auto span) { return span.second + 4 < from || to + 4 < span.first; });
      });
      if (lane == lanes.end()) continue;
      lane->emplace_back(from, to);
      const double y = top + 2 + kWindowLane * static_cast<double>(lane - lanes.begin());
      const Colour ink =
          stop.point == focus_.point ? palette_.text : mix(colour, palette_.canvas, 0.45);
      addWindowMark(drawing_, from, to, y, ink);
      // A stem ties the window to the start of its visit.
      const double x = xOf(stop.start);
      drawing_.add(shape::Rectangle{{x, top}, {x + 1, y + 2}, ink});
    }
  }

  const Instance& instance_;
  const DrawingStyle& style_;
  const Palette& palette_ = style_.palette;
  TimelineFocus focus_;
  bool isInOrder_ = numbersStops(instance_);
  bool areVisitsNarrow_ = false;
  std::vector<Schedule> schedules_;
  double span_;
  double left_ = 20, right_ = style_.width - 20, bottom_ = style_.height - kTimeAxisHeight;
  Timeline timeline_{{style_.width, style_.height, palette_.canvas}};
  Drawing& drawing_ = timeline_.drawing;
};

void addTimelineKey(Drawing& drawing, const Instance& instance, const DrawingStyle& style,
                    shape::At& at) {
  constexpr double kMark = 14;
  const Palette& palette = style.palette;
  const Colour colour = instance.vehicles() == 1 ? palette.series(0) : palette.mutedText;
  const auto name = [&](const char* words) {
    drawing.add(shape::Text{{at.x + kMark + 5, at.y}, words, palette.mutedText, kTimelineText});
    at.x += kMark + 17 + style.textWidth(words, kTimelineText);
  };
  addTravelMark(drawing, at.x, at.x + kMark, at.y, colour);
  name("Travel");
  drawing.add(shape::Rectangle{{at.x, at.y - 6}, {at.x + kMark, at.y + 6}, colour});
  name("Visit");
  if (!instance.hasWindows()) return;
  addWaitMark(drawing, {{at.x, at.y - 4}, {at.x + kMark, at.y + 4}}, colour, palette);
  name("Wait");
  const Colour pale = mix(colour, palette.canvas, 0.45);
  addWindowMark(drawing, at.x, at.x + kMark, at.y + 2, pale);
  drawing.add(shape::Rectangle{{at.x + 5, at.y - 5}, {at.x + 6, at.y + 2}, pale});
  name("Window");
}

}  // namespace

const TimelineStop* Timeline::stopNear(shape::At pointer, double reach) const {
  const TimelineStop* nearest = nullptr;
  for (const TimelineStop& stop : stops) {
    if (stop.route != std::floor(pointer.y / rowHeight)) continue;
    const double gap = std::max(stop.box.topLeft.x - pointer.x, pointer.x - stop.box.bottomRight.x);
    if (gap >= reach) continue;
    reach = gap;
    nearest = &stop;
  }
  return nearest;
}

double roomyTimelineHeight(const Instance& instance, int rows) {
  const int lanes = !instance.hasWindows() ? 0 : rows == 1 ? 7 : 4;
  return kTimeAxisHeight + rows * (kVisitHeight + lanes * kWindowLane + kTimelineRowGap);
}

double leastTimelineHeight(int rows) { return kTimeAxisHeight + rows * kLeastTimelineRow; }

Timeline layOutTimeline(const Instance& instance, const Routes& routes, const DrawingStyle& style,
                        TimelineFocus focus) {
  return TimelinePainter(instance, routes, style, focus).paint();
}

Drawing timelineKey(const Instance& instance, const DrawingStyle& style) {
  Drawing drawing{0, style.height, style.palette.canvas};
  shape::At at{0, style.height / 2};
  addTimelineKey(drawing, instance, style, at);
  drawing.width = at.x;
  return drawing;
}

std::string timelineSvg(const Instance& instance, const Solution& solution,
                        std::string_view caption) {
  DrawingStyle style;
  style.height = roomyTimelineHeight(instance, static_cast<int>(solution.routes.size()));
  Drawing drawing = layOutTimeline(instance, solution.routes, style).drawing;
  shape::At at{7, style.height + 10};
  addTimelineKey(drawing, instance, style, at);
  const std::string title =
      fmt::format("{}: score {}{}", instance.name(), shortNumber(solution.score),
                  solution.valid() ? "" : " (not valid)");
  drawing.add(shape::Text{{style.width - 7, at.y},
                          style.clipped(title, kTimelineText, style.width - at.x - 7),
                          style.palette.text,
                          kTimelineText,
                          shape::Anchor::End});
  drawing.height += 26;
  return toSvg(std::move(drawing), title, caption);
}

Colour inkOn(Colour fill) {
  const double brightness = 0.299 * fill.red + 0.587 * fill.green + 0.114 * fill.blue;
  return brightness > 135 ? lightPalette().text : lightPalette().canvas;
}

}  // namespace toplab
