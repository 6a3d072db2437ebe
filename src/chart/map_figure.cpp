#include "chart/map_figure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "chart/clipping.hpp"
#include "chart/label_placer.hpp"
#include "chart/svg.hpp"
#include "chart/ticks.hpp"
#include "chart/timeline.hpp"
#include "model/itinerary.hpp"
#include "model/projection.hpp"
#include "model/text.hpp"
#include "model/units.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

// Places crowd, so the map alone cannot tell their order.
std::string itineraryNote(const Instance& instance, int route,
                          const std::vector<ItineraryStop>& stops) {
  const bool isTimed = hasTimetable(instance);
  std::string note = fmt::format("Route {}:", route + 1);
  for (const ItineraryStop& stop : stops) {
    note += fmt::format(" {} ({}){}", isTimed ? stopTitle(instance, stop) : stop.name,
                        isTimed ? stop.when : stop.arrival, &stop == &stops.back() ? "." : ",");
  }
  return note;
}

class MapFigurePainter {
 public:
  MapFigurePainter(const Instance& instance, const MapFigure& figure)
      : instance_(instance), figure_(figure) {}

  Drawing paint() {
    double top = drawTitle(drawing_, style_, figure_.title, 4);
    top = drawLegend(drawing_, style_, figure_.legend, top);
    const double bottom = placePoints(top);
    if (figure_.usage) paintUsedEdges();
    for (const FigureRoute& route : figure_.routes) paintRoute(route);
    paintPoints();
    paintRules();
    paintDepots();
    paintLabels();
    top = paintScaleBar(bottom);
    for (const std::string& note : figure_.notes) top = drawRemark(drawing_, style_, note, top) + 4;
    drawing_.height = drawRemark(drawing_, style_, remark(), top) + 6;
    return std::move(drawing_);
  }

 private:
  static constexpr double kMargin = 44, kTallest = 600, kDepotHalfSide = 9, kNumberedRadius = 9;

  double placePoints(double top) {
    const std::vector<MapPoint> places = mapPositions(instance_);
    const auto [centre, width, height] = figure_.camera.value_or(Camera::showingAll(places));
    unitsPerPixel_ = std::max(width / (style_.width - 2 * kMargin), height / kTallest);
    room_ = {{0, top + 8}, {style_.width, top + 8 + 2 * kMargin + height / unitsPerPixel_}};
    for (const MapPoint& place : places) {
      spots_.push_back({room_.centre().x + (place.x - centre.x) / unitsPerPixel_,
                        room_.centre().y + (centre.y - place.y) / unitsPerPixel_});
    }
    const double byCrowding = std::max(3.5, 0.3 * crowdedSpacing(places) / unitsPerPixel_);
    largestRadius_ = std::clamp(std::min(90 / std::sqrt(instance_.size()), byCrowding), 2.0, 11.0);
    return room_.bottomRight.y;
  }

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
      const auto part = clippedLine(spots_[stops[leg - 1]], spots_[stops[leg]], room_);
      if (!part) continue;
      const auto [from, to] = *part;
      drawing_.add(shape::Line{from, to, route.colour, route.width});
      const double length = std::hypot(to.x - from.x, to.y - from.y);
      if (length < 36) continue;
      const double x = (from.x + to.x) / 2, y = (from.y + to.y) / 2;
      const double dx = 5 * (to.x - from.x) / length, dy = 5 * (to.y - from.y) / length;
      drawing_.add(
          shape::Polygon{{{x + dx, y + dy}, {x - dx - dy, y - dy + dx}, {x - dx + dy, y - dy - dx}},
                         route.colour});
    }
  }

  std::vector<Colour> pointColours() const {
    std::vector<Colour> colours(instance_.size(), palette_.point);
    for (int point = 0; point < instance_.size(); ++point) {
      if (figure_.usage) {
        colours[point] = mix(palette_.border, palette_.accent, figure_.usage->points[point]);
      }
      if (!instance_.isReachable(point)) colours[point] = colours[point].faded(0.3);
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
      drawing_.add(shape::Circle{spots_[point], radii_[point], colours[point]});
      if (stopNumbers[point] == 0) continue;
      drawing_.add(shape::Text{spots_[point], std::to_string(stopNumbers[point]),
                               inkOn(colours[point]), 11, shape::Anchor::Middle, true});
    }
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

  void paintRules() {
    const auto outline = [&](std::vector<shape::At> corners) {
      corners.push_back(corners.front());
      drawing_.add(shape::Polyline{std::move(corners), palette_.text, 1.5});
    };
    for (const FigureRoute& route : figure_.routes) {
      if (!instance_.endsAnywhere() || route.route.empty()) continue;
      const int last = route.route.back();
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

  void paintLabels() {
    constexpr size_t kMostLabelledPoints = 40;
    constexpr double kSize = 11, kWidestName = 200;
    std::vector<int> shown;
    for (int point = 0; point < instance_.size(); ++point) {
      if (room_.contains(spots_[point])) shown.push_back(point);
    }
    if (shown.size() > kMostLabelledPoints) return;
    LabelPlacer placer(room_);
    for (const int point : shown) placer.keepClear(spots_[point], radii_[point]);
    for (const int point : shown) {
      const std::string& name = instance_.point(point).name;
      if (instance_.isDepot(point)) continue;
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
      const double half = kDepotHalfSide;
      drawing_.add(shape::Rectangle{{x - half, y - half}, {x + half, y + half}, palette_.text});
      drawing_.add(shape::Text{{x, y},
                               depot == instance_.start() ? "S" : "E",
                               palette_.canvas,
                               12,
                               shape::Anchor::Middle,
                               true});
    }
  }

  double paintScaleBar(double top) {
    if (instance_.metric() == Metric::Matrix) return top;  // Its drawing is to no scale.
    const double length = roundStep(50 * unitsPerPixel_), right = 7 + length / unitsPerPixel_;
    drawing_.add(shape::Polyline{{{7, top + 4}, {7, top + 10}, {right, top + 10}, {right, top + 4}},
                                 palette_.mutedText});
    drawing_.add(shape::Text{
        {right + 6, top + 7},
        fmt::format("{:g}{}", length, Projection(instance_).isGeographic() ? " km" : ""),
        palette_.mutedText,
        12});
    return top + 18;
  }

  std::string remark() const {
    std::string text = instance_.start() == instance_.end() ? "S is the start and the end."
                                                            : "S is the start and E the end.";
    if (instance_.endsAnywhere())
      text = "S is the start, and a route ends anywhere: in its square.";
    text +=
        figure_.numbersStops ? " Stops are numbered in order." : " A point's area shows its score.";
    bool isAnyFaded = false, isAnyExcluded = false;
    for (int point = 0; point < instance_.size(); ++point) {
      if (instance_.isDepot(point) || instance_.isReachable(point)) continue;
      (instance_.isExcluded(point) ? isAnyExcluded : isAnyFaded) = true;
    }
    if (isAnyFaded) text += " Faded points are out of reach.";
    if (!instance_.required().empty()) text += " Points in a diamond are required.";
    if (isAnyExcluded) text += " Crossed points are excluded.";
    return text + (figure_.usage ? " The darker a point or an edge, the more runs use it." : "");
  }

  const Instance& instance_;
  const MapFigure& figure_;
  DrawingStyle style_;
  const Palette& palette_ = style_.palette;
  Drawing drawing_{style_.width, 0, palette_.canvas};
  std::vector<shape::At> spots_;
  std::vector<double> radii_ = std::vector(instance_.size(), kDepotHalfSide);
  shape::Box room_;
  double unitsPerPixel_ = 1;
  double largestRadius_ = 1;
};

}  // namespace

MapFigure solutionFigure(const Instance& instance, const Solution* solution) {
  constexpr size_t kLongestLegend = 12, kMostNotedStops = 40;
  MapFigure figure{
      fmt::format("{}: {}, budget {}{}", instance.name(), counted(instance.vehicles(), "vehicle"),
                  lengthText(instance.data(), instance.tmax()), budgetUnit(instance.data()))};
  if (!solution) return figure;
  figure.title += ", score " + shortNumber(solution->score);
  if (!solution->valid()) figure.title += " (not valid)";
  figure.numbersStops =
      numbersStops(instance) && countVisits(solution->routes) <= kMostNumberedStops;
  for (int index = 0; index < std::ssize(solution->routes); ++index) {
    if (solution->routes[index].empty()) continue;
    const Colour colour = lightPalette().series(index);
    figure.routes.push_back({solution->routes[index], colour});
    const std::vector<ItineraryStop> stops = itineraryOf(instance, solution->routes[index]);
    if (!stops.empty() && stops.size() <= kMostNotedStops)
      figure.notes.push_back(itineraryNote(instance, index, stops));
    figure.legend.push_back({fmt::format("Route {}: score {}, length {}", index + 1,
                                         shortNumber(solution->routeScores[index]),
                                         lengthText(instance.data(), solution->lengths[index])),
                             colour});
  }
  if (figure.legend.size() > kLongestLegend) figure.legend.clear();
  return figure;
}

std::string mapSvg(const Instance& instance, const MapFigure& figure, std::string_view caption) {
  return toSvg(MapFigurePainter(instance, figure).paint(), figure.title, caption);
}

}  // namespace toplab
