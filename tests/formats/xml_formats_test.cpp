#include "formats/format_support.hpp"
#include "formats/zip_writer.hpp"

using namespace toplab;
using namespace toplab::testing;

TEST_CASE("formats: GPX gives its waypoints, or else the points of its routes") {
  const std::string gpx = formatSample("xml/places.gpx");
  const Reading reading = checkSamplePlaces(gpx);
  CHECK(reading.format == "GPX");
  CHECK(ignoredText(reading.ignored) == "Left out: track \"Walk\"; element \"ele\".");
  checkSamplePlaces(
      withReplaced(withReplaced(gpx, "<wpt", "<rte><rtept"), "</wpt>", "</rtept></rte>"));
  checkSamplePlaces(withReplaced(gpx, "Score: 7", "By the river; 7 points"));
  // A receiver's own speed is not the speed of the routes.
  const Reading logged =
      goodReading(withReplaced(gpx, "<o:score>5", "<o:speed>1.4</o:speed><o:score>5"));
  CHECK(logged.instance->data().speed == 0);
  checkLeftOut(logged, "element \"speed\"");
  checkRefusal("<gpx><trk/></gpx>", "a track, but no waypoints");
  checkRefusal(withReplaced(gpx, "46.04", "96.04"), "Waypoint 3 (\"Mill\"): the latitude is 96.04");
  checkRefusal(withReplaced(gpx, "lat=\"46.04\"", ""), "no latitude for waypoint 3");
}

TEST_CASE("formats: the GPX and GeoJSON of version 1.0 open with their scores and depots") {
  for (const char* file : {"formats/released.gpx", "formats/released.geojson"}) {
    INFO(file);
    const InstanceData data = dataOfText(contentOf(fixturePath(file)));
    CHECK(data.points == std::vector<Point>{{14.52, 46.04, 7, 0, "Mill"},
                                            {14.5, 46.05, 0, 0, "Inn"},
                                            {14.512, 46.061, 5.125},
                                            {14.51, 46.055, 0, 0, "Station"}});
    CHECK(std::tuple(data.name, data.start, data.end) == std::tuple("walk", 1, 3));
  }
}

TEST_CASE("formats: KML and KMZ give the placemarks that are points") {
  const std::string kml = formatSample("xml/places.kml");
  const Reading reading = checkSamplePlaces(kml);
  CHECK(reading.instance->name() == "Day out");
  CHECK(ignoredText(reading.ignored) == "Left out: placemark \"Walk\" (not a point).");
  CHECK(checkSamplePlaces(formatSample("archive/places.kmz")).format == "KMZ");
  checkSamplePlaces(zipOf({{"images/icon.png", "\x89PNG"}, {"My map.KML", kml}}));
  checkSamplePlaces(withReplaced(withReplaced(kml, "<Placemark", "<k:Placemark"), "</Placemark",
                                 "</k:Placemark"));
  checkRefusal(withReplaced(kml, "14.52, 46.04", "14,52,46,04"), "placemark 4 (\"Mill\")");
  checkRefusal("<kml><Document><NetworkLink/></Document></kml>", "only links");
}

TEST_CASE("formats: IOF XML 3.0 gives one course, with its start and finish") {
  const std::string xml = formatSample("xml/course_3.xml");
  const Reading scored = goodReading(xml);
  CHECK(scored.instance->data().points == std::vector<Point>{{14.5, 46.05, 0, 0, "A"},
                                                             {14.512, 46.061, 5, 0, "31"},
                                                             {14.52, 46.04, 7, 0, "32"},
                                                             {14.501, 46.05, 0, 0, "Z"}});
  CHECK(scored.instance->end() == 3);
  CHECK(scored.asks(Topic::Sheet));
  CHECK(scored.sheets == std::vector<std::string>{"Short", "Score"});
  checkLeftOut(scored, "course \"Short\"; control \"33\"");

  const InstanceData other = dataOfText(xml, {.sheet = "short"});
  CHECK(std::tuple(other.points.size(), other.end, other.points[1].score) == std::tuple(2, 0, 1));
  checkRefusal(xml, "no course \"Long\"", {.sheet = "Long"});
  checkRefusal(withReplaced(xml, "<Id>32", "<Id>42"), "control \"32\", whose position");
}

TEST_CASE("formats: IOF XML 2.0.3 turns millimetres on the map into metres") {
  const std::string xml = formatSample("xml/course_2.xml");
  CHECK(dataOfText(xml).points == std::vector<Point>{{0, 0, 0, 0, "L1"},
                                                     {300, 400, 5, 0, "31"},
                                                     {-11.25, 80, 7, 0, "32"},
                                                     {10, 0, 0, 0, "M1"}});
  CHECK(dataOfText(withReplaced(xml, "MapPosition", "ControlPosition")).points[2].x == -1.125);
  checkMentions(goodReading(withReplaced(xml, " 10000 ", "")).warnings.at(0), "millimetres");
}

TEST_CASE("formats: XML is read in the encoding that it declares") {
  const auto nameIn = [](const std::string& encoding, const std::string& bytes) {
    const std::string gpx = withReplaced(formatSample("xml/places.gpx"), "Café", bytes);
    const Reading reading = goodReading(withReplaced(gpx, "UTF-8", encoding));
    CHECK(reading.warnings.empty());
    return reading.instance->point(1).name;
  };
  CHECK(nameIn("ISO-8859-1", "Caf\xE9") == "Café, old");
  CHECK(nameIn("windows-1250", "\xC8\xE1p") == "Čáp, old");
  CHECK(nameIn("windows-1251", "\xC4\xEE\xEC") == "Дом, old");
  CHECK(nameIn("UTF-8", "&#x6771;&amp;") == "東&, old");
}

TEST_CASE("formats: other XML, and XML over a limit, is refused by name") {
  checkRefusal(contentOf(fixturePath("cases/course_without_prolog.ppen")), "Purple Pen");
  checkRefusal("<?xml version=\"1.0\"?><ResultList/>", "Export the courses");
  checkRefusal("<!DOCTYPE html><p>1 2 3<br>", "web page");
  checkRefusal("<rss><item/></rss>", "XML of the kind \"rss\"");
  const std::string gpx = formatSample("xml/places.gpx");
  checkRefusal(gpx.substr(0, gpx.find("<trk>") - 3), "Line 5: the XML is malformed or cut short");
  checkRefusal(gpx + gpx, "a second document");
  std::string deep;
  for (const char* tag : {"<Folder>", "</Folder>"}) {
    for (int level = 0; level < 5'000; ++level) deep += tag;
  }
  checkRefusal(deep, "nested deeper");
}
