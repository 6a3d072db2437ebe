#include "io/formats/xml/gpx.hpp"

#include <array>
#include <set>

#include "io/formats/places/cell_text.hpp"
#include "io/formats/places/place_list.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

/// What our exports say of each point: "Point 3, score 10".
struct OwnDescription {
  std::string number;
  std::string score;

  static std::optional<OwnDescription> of(XmlNode point) {
    std::string_view text = point.child_value("desc");
    if (takeWord(text) != "Point") return std::nullopt;
    const std::string_view number = takeWord(text, " ,");
    if (takeWord(text, " ,") != "score") return std::nullopt;
    const std::string_view score = takeWord(text);
    if (!text.empty()) return std::nullopt;
    return OwnDescription{std::string(number), numberCell(score)};
  }
};

/// Exports of version 1.0 show their depots only as the ends of the routes.
std::string roleByRoute(XmlNode route, const OwnDescription& point) {
  const auto isAt = [&](XmlNode stop) {
    const std::optional<OwnDescription> own = OwnDescription::of(stop);
    return own && own->number == point.number;
  };
  const bool isStart = isAt(route.child("rtept")), isEnd = isAt(route.last_child());
  return isStart ? (isEnd ? "depot" : "start") : (isEnd ? "end" : "");
}

void takeGpxExtensions(XmlNode parent, PlaceList& places) {
  // A receiver notes its own speed and clock, but our exports give a speed beside the budget.
  const bool hasBudget = !parent.child("tmax").empty();
  for (const XmlNode child : parent) {
    const std::string key = labelKey(child.name());
    if (key.empty() || isOneOf(key, "time course") || (key == "speed" && !hasBudget)) continue;
    places.set(child.name(), numberCell(takeXmlText(child)));
    takeGpxExtensions(child, places);
  }
}

void takeGpxPoint(XmlNode point, std::string_view noun, XmlNode firstRoute, PlaceList& places) {
  const std::optional<OwnDescription> own = OwnDescription::of(point);
  std::string name = takeXmlText(point.child("name"));
  if (own && name == own->number) name.clear();
  places.open(placeLabel(noun, places.size() + 1, name));
  places.setPosition(PlaceAxes::Degrees, numberCell(takeXmlAttribute(point, "lon")),
                     numberCell(takeXmlAttribute(point, "lat")));
  places.set("name", name);
  takeGpxExtensions(point.child("extensions"), places);
  const std::string description = takeXmlText(point.child("desc"));
  if (!own) {
    places.setDescription("desc", description);
  } else if (!places.has("score")) {
    places.set("score", own->score);
    places.set("role", roleByRoute(firstRoute, *own));
  }
  places.setDescription("cmt", takeXmlText(point.child("cmt")));
  places.set("type", takeXmlText(point.child("type")));
}

void takeGpxRoutePoints(XmlNode root, PlaceList& places) {
  std::set<std::array<std::string, 3>> seen;
  for (const XmlNode route : root.children("rte")) {
    takeXmlText(route.child("name"));
    for (const XmlNode point : route.children("rtept")) {
      // A round trip lists its start twice.
      const bool isNew = seen.insert({point.attribute("lat").value(),
                                      point.attribute("lon").value(), point.child_value("name")})
                             .second;
      if (isNew) takeGpxPoint(point, "route point", {}, places);
      if (!isNew) clearElement(point);
    }
  }
}

void leaveOutGpxLines(XmlNode root, const char* tag, std::string_view kind, PlaceList& places) {
  int number = 0;
  for (const XmlNode line : root.children(tag)) {
    const std::string name = takeXmlText(line.child("name"));
    ++number;
    places.leftOut.add(kind, name.empty() ? std::to_string(number) : name);
    clearElement(line);
  }
}

}  // namespace

InstanceData readGpx(XmlNode root, const ReadOptions& options, Reading& reading) {
  PlaceList places(reading, "GPX");
  takeXmlAttribute(root, "version");
  takeXmlAttribute(root, "creator");
  const XmlNode metadata = root.child("metadata");
  places.name = takeXmlText((metadata.empty() ? root : metadata).child("name"));
  const XmlNode firstRoute = root.child("rte");
  for (const XmlNode point : root.children("wpt")) {
    takeGpxPoint(point, "waypoint", firstRoute, places);
  }
  if (places.size() > 0) {
    leaveOutGpxLines(root, "rte", "route", places);
  } else {
    takeGpxRoutePoints(root, places);
  }
  if (places.size() == 0) {
    throw InputError(root.child("trk").empty()
                         ? "This GPX file holds no waypoints."
                         : "This GPX file holds a track, but no waypoints to visit.");
  }
  leaveOutGpxLines(root, "trk", "track", places);
  leaveOutRestOfXml(root, places.leftOut);
  return places.read(options);
}

}  // namespace toplab
