#include "io/formats/xml/iof_course.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "io/formats/places/cell_text.hpp"
#include "io/formats/places/place_list.hpp"
#include "io/formats/sheet_choice.hpp"
#include "io/formats/xml/iof_event.hpp"
#include "io/text/number.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

bool isScoreCourse(const IofCourse& course) {
  return std::ranges::any_of(course.stops, [](const IofStop& stop) { return !stop.score.empty(); });
}

const IofCourse& chooseIofCourse(const IofEvent& event, const ReadOptions& options,
                                 Reading& reading) {
  if (event.courses.empty()) return event.everyControl;
  std::vector<std::string> names;
  names.reserve(event.courses.size());
  for (const IofCourse& course : event.courses) names.push_back(course.name);
  const auto fullest = std::ranges::max_element(event.courses, {}, [](const IofCourse& course) {
    return std::pair(isScoreCourse(course), course.stops.size());
  });
  const size_t index = options.sheet.empty() ? fullest - event.courses.begin()
                                             : sheetNamed(options.sheet, names, "course");
  offerSheets(names, names[index], "course", reading);
  return event.courses[index];
}

/// The start, each control once, and the finish.
std::vector<IofStop> stopsToVisit(const IofCourse& course) {
  const auto& stops = course.stops;
  const auto start = std::ranges::find(stops, IofRole::Start, &IofStop::role);
  const auto finish = std::ranges::find(stops, IofRole::Finish, &IofStop::role);
  std::vector<IofStop> visits;
  std::set<std::string> seen;
  if (start != stops.end()) visits.push_back(*start);
  for (const auto depot : {start, finish}) {
    if (depot != stops.end()) seen.insert(depot->code);
  }
  for (const IofStop& stop : stops) {
    if (stop.role == IofRole::Control && seen.insert(stop.code).second) visits.push_back(stop);
  }
  if (finish != stops.end() && (start == stops.end() || finish->code != start->code)) {
    visits.push_back(*finish);
  }
  return visits;
}

/// Which of a control's positions is read, and how.
struct IofFrame {
  const char* tag;
  PlaceAxes axes = PlaceAxes::Plane;
  const char* x = "x";
  const char* y = "y";
  double mapScale = 0;

  std::string take(XmlNode control, const char* attribute) const {
    const std::string text = takeXmlAttribute(control.child(tag), attribute);
    const std::optional<double> value = parseNumber(text);
    return value && mapScale > 0 ? numberCell(*value * mapScale / 1000) : numberCell(text);
  }
};

IofFrame chooseIofFrame(const IofEvent& event, const std::vector<XmlNode>& controls,
                        Reading& reading) {
  const auto allHave = [&](const char* tag) {
    return std::ranges::none_of(controls, [&](XmlNode node) { return node.child(tag).empty(); });
  };
  if (allHave("Position") || (!allHave("MapPosition") && controls[0].child("Position"))) {
    return {"Position", PlaceAxes::Degrees, "lng", "lat"};
  }
  if (allHave("ControlPosition")) {
    reading.warnings.emplace_back("Distances are in the unit of the map's grid, usually metres.");
    return {"ControlPosition"};
  }
  const bool isInPixels =
      controls[0].child("MapPosition").attribute("unit").value() == std::string_view("px");
  const double scale = isInPixels ? 0 : parseNumber(takeXmlText(event.scale)).value_or(0);
  reading.warnings.push_back(
      scale > 0 ? fmt::format("Distances are in metres, by the map's scale of 1:{}.", scale)
                : fmt::format("The map has no scale, so distances are in its {}.",
                              isInPixels ? "pixels" : "millimetres"));
  return {.tag = "MapPosition", .mapScale = scale};
}

/// Removes the controls of the stops from the event.
std::vector<XmlNode> takeControlsOf(const std::vector<IofStop>& stops, IofEvent& event) {
  std::vector<XmlNode> controls;
  for (const IofStop& stop : stops) {
    const auto control = event.controls.extract(stop.code);
    if (!control) {
      throw InputError(fmt::format(
          "The course has a control {}, whose position is not in the file.", excerpt(stop.code)));
    }
    controls.push_back(control.mapped());
  }
  if (controls.empty()) throw InputError("This IOF course file holds no controls.");
  return controls;
}

}  // namespace

InstanceData readIofCourse(XmlNode root, const ReadOptions& options, Reading& reading) {
  PlaceList places(reading, "IOF XML");
  IofEvent event = takeIofEvent(root);
  places.name = event.name;
  const IofCourse& course = chooseIofCourse(event, options, reading);
  const std::vector<IofStop> stops = stopsToVisit(course);
  const std::vector<XmlNode> controls = takeControlsOf(stops, event);
  const IofFrame frame = chooseIofFrame(event, controls, reading);
  const bool hasScores = isScoreCourse(course);
  for (size_t index = 0; index < stops.size(); ++index) {
    const auto& [code, role, score] = stops[index];
    places.open("control " + excerpt(code));
    places.setPosition(frame.axes, frame.take(controls[index], frame.x),
                       frame.take(controls[index], frame.y));
    places.set("name", code);
    if (hasScores) places.set("score", score.empty() ? "0" : numberCell(score));
    if (role != IofRole::Control) places.set("role", role == IofRole::Start ? "start" : "end");
  }
  const auto unscored = std::ranges::find_if(stops, [](const IofStop& stop) {
    return stop.role == IofRole::Control && stop.score.empty();
  });
  if (hasScores && unscored != stops.end()) {
    reading.warnings.push_back(
        fmt::format("Controls without a score, such as {}, are worth 0.", excerpt(unscored->code)));
  }
  for (const auto& [code, control] : event.controls) {
    places.leftOut.add("control", code, "not one to visit on this course");
    clearElement(control);
  }
  leaveOutRestOfXml(root, places.leftOut);
  return places.read(options);
}

}  // namespace toplab
