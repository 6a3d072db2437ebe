#include "io/formats/xml/read_xml.hpp"

#include <fmt/core.h>

#include "io/archive/archive.hpp"
#include "io/archive/package.hpp"
#include "io/file_limits.hpp"
#include "io/formats/xml/gpx.hpp"
#include "io/formats/xml/iof_course.hpp"
#include "io/formats/xml/kml.hpp"
#include "io/text/decode.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

[[noreturn]] void refuseXml(std::string_view root) {
  constexpr std::pair<std::string_view, std::string_view> kKinds[]{
      {"course-scribe-event",
       "a Purple Pen course file (.ppen). Export it as an IOF XML data interchange file."},
      {"map", "an OpenOrienteering Mapper map. Export its course as IOF XML."},
      {"ResultList StartList EntryList ClassList CompetitorList EventList",
       "an IOF XML list of entries or results. Export the courses instead."},
      {"osm", "OpenStreetMap XML. Export its places as GeoJSON, GPX or KML."},
      {"TrainingCenterDatabase", "a Garmin training file (.tcx). Export its waypoints as GPX."},
      {"Workbook document", "a spreadsheet or document saved as XML. Save it as .xlsx or CSV."},
      {"svg", "a picture (SVG), which holds no instance."}};
  for (const auto& [roots, kind] : kKinds) {
    if (isOneOf(root, roots)) throw InputError(fmt::format("This is {}", kind));
  }
  throw InputError(fmt::format(
      "This is XML of the kind {}. Of XML, TOP Lab reads GPX, KML and IOF course files.",
      excerpt(root)));
}

/// Few web pages are well-formed XML, so they are told by their text.
bool looksLikeWebPage(std::string_view text) {
  const std::string opening = lowerCase(trimmed(text).substr(0, 20));
  return opening.starts_with("<!doctype html") || opening.starts_with("<html") ||
         opening.starts_with("<table");
}

}  // namespace

InstanceData readXml(std::string_view text, const ReadOptions& options, Reading& reading) {
  if (looksLikeWebPage(text)) throw InputError("This is a web page. Copy its table and paste it.");
  const XmlFile file(text);
  const std::string_view root = file.root().name();
  if (root == "gpx") return readGpx(file.root(), options, reading);
  if (isOneOf(root, "kml Document Folder")) return readKml(file.root(), options, reading);
  if (root == "CourseData") return readIofCourse(file.root(), options, reading);
  refuseXml(root);
}

InstanceData readKmz(std::string_view bytes, const ReadOptions& options, Reading& reading) {
  const ZipReader zip(bytes);
  const ZipEntry* main = mainKmlOf(zip);
  for (const ZipEntry& entry : zip.entries()) {
    const std::string ending = lowerCase(entry.path.substr(entry.path.rfind('.') + 1));
    if (&entry != main && !isClutter(entry.path) && isOneOf(ending, "kml kmz gpx csv txt json")) {
      reading.ignored.push_back({"file", entry.path});
    }
  }
  size_t bytesLeft = kMaxFileBytes;
  InstanceData data =
      readXml(decodeTextOrXml(zip.read(*main, bytesLeft), reading.warnings), options, reading);
  reading.format = "KMZ";
  return data;
}

}  // namespace toplab
