#include "io/formats/xml/kml.hpp"

#include <fmt/core.h>

#include "io/formats/places/cell_text.hpp"
#include "io/formats/places/place_list.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

XmlNode pointOfPlacemark(XmlNode placemark) {
  const XmlNode point = placemark.child("Point");
  return point.empty() ? placemark.child("MultiGeometry").child("Point") : point;
}

/// "longitude,latitude" and perhaps ",altitude".
void takeKmlPosition(XmlNode point, const std::string& label, PlaceList& places) {
  const std::string text = takeXmlText(point.child("coordinates"));
  std::string_view rest = text;
  const auto next = [&] { return takeWord(rest, ", \t\n"); };
  const std::string_view longitude = next(), latitude = next(), altitude = next();
  if (!next().empty()) {
    throw InputError(fmt::format("The coordinates of {} are {}, not a longitude and a latitude.",
                                 label, excerpt(text)));
  }
  places.setPosition(PlaceAxes::Degrees, numberCell(longitude), numberCell(latitude));
  if (altitude.find_first_not_of("0.") != altitude.npos) places.leftOut.add("field", "altitude");
}

void takeKmlData(XmlNode parent, PlaceList& places) {
  for (const XmlNode data : parent) {
    const std::string_view tag = data.name();
    if (tag == "SchemaData") {
      takeXmlAttribute(data, "schemaUrl");
      takeKmlData(data, places);
    } else if (tag == "Data") {
      const std::string title = takeXmlAttribute(data, "name");
      const std::string shown = takeXmlText(data.child("displayName"));
      places.set(title.empty() ? shown : title, takeXmlText(data.child("value")));
    } else {
      places.set(tag == "SimpleData" ? takeXmlAttribute(data, "name") : tag, takeXmlText(data));
    }
  }
}

class PlacemarkReader {
 public:
  explicit PlacemarkReader(PlaceList& places) : places_(places) {}

  void takeFolder(XmlNode folder) {
    const std::string name = takeXmlText(folder.child("name"));
    if (nameOfElement(folder) == "Document" && places_.name.empty()) places_.name = name;
    for (const XmlNode child : folder) {
      if (isOneOf(child.name(), "Document Folder")) takeFolder(child);
      if (nameOfElement(child) == "Placemark") takePlacemark(child);
    }
  }

 private:
  void takePlacemark(XmlNode placemark) {
    const std::string name = takeXmlText(placemark.child("name"));
    const XmlNode point = pointOfPlacemark(placemark);
    ++placemarks_;
    if (point.empty()) {
      places_.leftOut.add("placemark", name.empty() ? std::to_string(placemarks_) : name,
                          "not a point");
      clearElement(placemark);
      return;
    }
    const std::string label = placeLabel("placemark", placemarks_, name);
    places_.open(label);
    takeKmlPosition(point, label, places_);
    places_.set("name", name);
    takeKmlData(placemark.child("ExtendedData"), places_);
    places_.setDescription("description", takeXmlText(placemark.child("description")));
  }

  PlaceList& places_;
  size_t placemarks_ = 0;
};

}  // namespace

InstanceData readKml(XmlNode root, const ReadOptions& options, Reading& reading) {
  PlaceList places(reading, "KML");
  PlacemarkReader(places).takeFolder(root);
  if (places.size() == 0) {
    const auto isLink = [](XmlNode node) { return nameOfElement(node) == "NetworkLink"; };
    throw InputError(root.find_node(isLink).empty()
                         ? "This KML file holds no placemark that is a point with coordinates."
                         : "This KML file only links to a map on the web. Export the map's data.");
  }
  leaveOutRestOfXml(root, places.leftOut);
  return places.read(options);
}

}  // namespace toplab
