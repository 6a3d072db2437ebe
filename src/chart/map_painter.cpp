#include "chart/map_painter.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "chart/clipping.hpp"
#include "chart/label_placer.hpp"
#include "chart/ticks.hpp"
#include "chart/timeline.hpp"
#include "model/text.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

class MapPainter {
 public:
  MapPainter(Drawing& drawing, const Instance& instance, const MapFigure& figure,
             const shape::Box& room, double margin)
      : drawing_(drawing), instance_(instance), figure_(figure), room_(room) {
    const double width = room.bottomRight.x - room.topLeft.x - 2 * margin;
    const double height = room.bottomRight.y - room.topLeft.y - 2 * margin;
    unitsPerPixel_ = std::max(camera_.width / width, camera_.height / height);
    for (const MapPoint& place : places_) spots_.push_back(spotOf(place));
    const double byCrowding = std::max(3.5, 0.3 * crowdedSpacing(places_) / unitsPerPixel_);
    largestRadius_ = std::clamp(std::min(90 / std::sqrt(instance_.size()), byCrowding), 2.0, 11.0);
    if (isThumbnail()) largestRadius_ = std::max(1.5, largestRadius_ / 2.4);
  }

  double paint() {
    if (figure_.usage) paintUsedEdges();
    for (const FigureRoute& route : figure_.routes) paintRoute(route);
    if (marks_) paintOutlinesAndLegs();
    paintPoints();
    paintRules();
    paintDepots();
    paintLabels();
    return unitsPerPixel_;
  }

 private:
  static constexpr double kDepotHalfSide = 9, kNumberedRadius = 9;

  shape::At spotOf(MapPoint place) const {
    return {room_.centre().x + (place.x - camera_.centre.x) / unitsPerPixel_,
            room_.centre().y + (camera_.centre.y - place.y) / unitsPerPixel_};
  }

  bool isThumbnail() const { return room_.bottomRight.y - room_.topLeft.y < 250 && marks_; }

  void paintUsedEdges() {
    for (const auto& [from, to, share] : figure_.usage->edges) {
      const auto part = clippedLine(spots_[from], spots_[to], room_);
      if (!part) continue;
      drawing_.add(shape::Line{part->first, part->second,
                               palette_.accent.faded(0.08 + 0.92 * share), 0.7 + 4.5 * share});
    }
  }

  void paintRoute(const FigureRoute& route) {
    const std::vector<int> stops = stopsOf(instance_, route.route);
    for (size_t leg = 1; leg < stops.size(); ++leg) {
      paintLeg({stops[leg - 1], stops[leg], {route.colour, static_cast<float>(route.width)}});
    }
  }

  void paintLeg(const Leg& leg) {
    constexpr double kDash = 5;
    const auto part = clippedLine(spots_[leg.from], spots_[leg.to], room_);
    if (!part) return;
    const shape::At from = part->first, to = part->second;
    const LegLook& look = leg.look;
    const double length = std::hypot(to.x - from.x, to.y - from.y);
    const auto along = [&](double way) {
      const double share = std::min(way / length, 1.0);
      return shape::At{std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)};
    };
    const double width = look.width * (isThumbnail() ? 0.7 : 1);
    if (!look.isDashed) drawing_.add(shape::Line{from, to, look.colour, width});
    for (int dash = 0; look.isDashed && dash * kDash < length; dash += 2) {
      drawing_.add(shape::Line{along(dash * kDash), along((dash + 1) * kDash), look.colour, width});
    }
    if (!look.hasArrow || length < 36) return;
    const auto [x, y] = along(length / 2);
    const double dx = 5 * (to.x - from.x) / length, dy = 5 * (to.y - from.y) / length;
    drawing_.add(shape::Polygon{
        {{x + dx, y + dy}, {x - dx - dy, y - dy + dx}, {x - dx + dy, y - dy - dx}}, look.colour});
  }

  void paintOutlinesAndLegs() {
    const bool isGeographic = Projection(instance_).isGeographic();
    for (const auto& [outline, colour] : marks_->outlines) {
      for (const auto& [from, to] :
           dashesOf(outline, instance_, places_, isGeographic, 1 / unitsPerPixel_)) {
        if (const auto part = clippedLine(spotOf(from), spotOf(to), room_))
          drawing_.add(shape::Line{part->first, part->second, colour, 1.3});
      }
    }
    for (const Leg& leg : marks_->legs) paintLeg(leg);
  }

  std::vector<Colour> pointColours() const {
    std::vector<Colour> colours(instance_.size(), palette_.point);
    for (int point = 0; point < instance_.size(); ++point) {
      if (figure_.usage) {
        colours[point] = mix(palette_.border, palette_.accent, figure_.usage->points[point]);
      }
      if (!instance_.isReachable(point)) colours[point] = colours[point].faded(0.3);
      if (marks_) colours[point] = marks_->points[point].fill;
    }
    for (const FigureRoute& route : figure_.routes) {
      for (const int point : route.route) colours[point] = route.colour;
    }
    return colours;
  }

  void paintPoints() {
    const std::vector<Colour> colours = pointColours();

    const std::vector<int> stopNumbers = numbersOfStops();
    double highest = 1e-300;
    for (int point = 0; point < instance_.size(); ++point) {
      if (!instance_.isDepot(point)) highest = std::max(highest, instance_.score(point));
    }
    for (int point = 0; point < instance_.size(); ++point) {
      if (instance_.isDepot(point) || !room_.contains(spots_[point])) continue;
      radii_[point] = largestRadius_ * std::max(0.25, std::sqrt(instance_.score(point) / highest));
      if (stopNumbers[point] > 0) radii_[point] = std::max(radii_[point], kNumberedRadius);
      if (marks_ && marks_->points[point].ringWidth > 0) {
        const PointLook& look = marks_->points[point];
        drawing_.add(shape::Circle{spots_[point], radii_[point] + look.ringWidth, look.ring});
      }
      drawing_.add(shape::Circle{spots_[point], radii_[point], colours[point]});
      if (marks_) paintScore(point, colours[point]);
      if (stopNumbers[point] == 0) continue;
      drawing_.add(shape::Text{spots_[point], std::to_string(stopNumbers[point]),
                               inkOn(colours[point]), 11, shape::Anchor::Middle, true});
    }
  }

  void paintScore(int point, Colour fill) {
    constexpr double kSize = 10;
    const std::string score = shortNumber(instance_.score(point));
    if (radii_[point] < 6.5 || style_.textWidth(score, kSize) > 1.8 * radii_[point]) return;
    drawing_.add(
        shape::Text{spots_[point], score, inkOn(fill), kSize, shape::Anchor::Middle, true});
  }

  // 0 for a point that has none.
  std::vector<int> numbersOfStops() const {
    std::vector<int> numbers(instance_.size());
    if (!figure_.numbersStops) return numbers;
    for (const FigureRoute& route : figure_.routes) {
      int number = 0;
      for (const int point : route.route) numbers[point] = ++number;
    }
    return numbers;
  }

  // Where routes end anywhere.
  std::vector<int> lastStops() const {
    std::vector<int> stops;
    for (const FigureRoute& route : figure_.routes) {
      if (instance_.endsAnywhere() && !route.route.empty()) stops.push_back(route.route.back());
    }
    for (int point = 0; marks_ && point < instance_.size(); ++point) {
      if (marks_->points[point].endsRoute) stops.push_back(point);
    }
    return stops;
  }

  void paintRules() {
    const auto outline = [&](std::vector<shape::At> corners) {
      corners.push_back(corners.front());
      drawing_.add(shape::Polyline{std::move(corners), palette_.text, 1.5});
    };
    for (const int last : lastStops()) {
      if (!room_.contains(spots_[last])) continue;
      const auto [x, y] = spots_[last];
      const double half = radii_[last] += 2.5;
      outline(
          {{x - half, y - half}, {x + half, y - half}, {x + half, y + half}, {x - half, y + half}});
    }
    for (int point = 0; point < instance_.size(); ++point) {
      if (instance_.isDepot(point) || !room_.contains(spots_[point])) continue;
      const auto [x, y] = spots_[point];
      if (instance_.point(point).required) {
        const double reach = radii_[point] = 1.42 * radii_[point] + 3;
        outline({{x - reach, y}, {x, y - reach}, {x + reach, y}, {x, y + reach}});
      } else if (instance_.isExcluded(point)) {
        const double half = std::max(3.5, 0.8 * radii_[point]);
        drawing_.add(shape::Line{{x - half, y - half}, {x + half, y + half}, palette_.text, 1.5});
        drawing_.add(shape::Line{{x - half, y + half}, {x + half, y - half}, palette_.text, 1.5});
      }
    }
  }

  void paintTag(const PointTag& tag, LabelPlacer& placer) {
    constexpr double kSize = 12;
    if (!room_.contains(spots_[tag.point])) return;
    const shape::Box box =
        placer.placeAnyway(spots_[tag.point], radii_[tag.point] + 2,
                           {style_.textWidth(tag.words, kSize) + 8, kSize + 6}, tag.isAbove);
    drawing_.add(shape::Rectangle{box.topLeft, box.bottomRight, palette_.canvas, tag.edge, 1.5});
    drawing_.add(
        shape::Text{box.centre(), tag.words, palette_.text, kSize, shape::Anchor::Middle, true});
  }

  void paintLabels() {
    constexpr size_t kMostNumbered = 40, kMostWithOwnWords = 150;
    const bool hasOwnWords = marks_ && marks_->labelPoint;
    constexpr double kSize = 11, kWidestName = 200;
    std::vector<int> shown;
    for (int point = 0; point < instance_.size(); ++point) {
      if (room_.contains(spots_[point])) shown.push_back(point);
    }
    if (shown.size() > kMostWithOwnWords) shown.clear();
    LabelPlacer placer(room_);
    for (const int point : shown) placer.keepClear(spots_[point], radii_[point]);
    if (marks_) {
      for (const PointTag& tag : marks_->tags) paintTag(tag, placer);
    }
    if (!hasOwnWords && shown.size() > kMostNumbered) return;
    for (const int point : shown) {
      const std::string name =
          hasOwnWords ? marks_->labelPoint(point) : instance_.point(point).name;
      if (instance_.isDepot(point) || (hasOwnWords && name.empty()) ||
          (marks_ && marks_->hasTag(point)))
        continue;
      const std::string unnamed =
          (figure_.numbersStops ? "Point " : "") + std::to_string(point + 1);
      const std::string words = name.empty() ? unnamed : style_.clipped(name, kSize, kWidestName);
      const shape::At size{style_.textWidth(words, kSize) + 2, kSize + 2};
      if (const std::optional<shape::Box> box = placer.place(spots_[point], radii_[point], size)) {
        drawing_.add(
            shape::Text{box->centre(), words, palette_.text, kSize, shape::Anchor::Middle});
      }
    }
  }

  void paintDepots() {
    for (const int depot : {instance_.end(), instance_.start()}) {
      if (!room_.contains(spots_[depot])) continue;
      const auto [x, y] = spots_[depot];
      const double half = isThumbnail() ? 5 : kDepotHalfSide;
      drawing_.add(shape::Rectangle{{x - half, y - half}, {x + half, y + half}, palette_.text});
      drawing_.add(shape::Text{{x, y},
                               depot == instance_.start() ? "S" : "E",
                               palette_.canvas,
                               4 * half / 3,
                               shape::Anchor::Middle,
                               true});
    }
  }

  Drawing& drawing_;
  const Instance& instance_;
  const MapFigure& figure_;
  const MapMarks* marks_ = figure_.marks;
  shape::Box room_;
  DrawingStyle style_;
  const Palette& palette_ = style_.palette;
  std::vector<MapPoint> places_ = mapPositions(instance_);
  Camera camera_ = figure_.camera.value_or(Camera::showingAll(places_));
  std::vector<shape::At> spots_;
  std::vector<double> radii_ = std::vector(instance_.size(), kDepotHalfSide);
  double unitsPerPixel_ = 1;
  double largestRadius_ = 1;
};

}  // namespace

double paintMap(Drawing& drawing, const Instance& instance, const MapFigure& figure,
                const shape::Box& room, double margin) {
  return MapPainter(drawing, instance, figure, room, margin).paint();
}

double paintScaleBar(Drawing& drawing, const Instance& instance, double unitsPerPixel, double top) {
  if (instance.metric() == Metric::Matrix) return top;  // Its drawing is to no scale.
  const Colour colour = lightPalette().mutedText;
  const double length = roundStep(50 * unitsPerPixel), right = 7 + length / unitsPerPixel;
  drawing.add(
      shape::Polyline{{{7, top + 4}, {7, top + 10}, {right, top + 10}, {right, top + 4}}, colour});
  drawing.add(
      shape::Text{{right + 6, top + 7},
                  fmt::format("{:g}{}", length, Projection(instance).isGeographic() ? " km" : ""),
                  colour,
                  12});
  return top + 18;
}

}  // namespace toplab
