#include <nlohmann/json.hpp>

#include "formats/format_support.hpp"
#include "io/answers/read_solutions.hpp"
#include "io/document/json.hpp"
#include "io/write/write_routes.hpp"
#include "model/validator.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

/// The sample places, each written by a pattern with NAME, LAT, LON and SCORE.
std::string jsonOfPlaces(const std::string& pattern, const char* separator = ",") {
  std::string text;
  for (const Point& point : innCafeAndMill()) {
    std::string place = withReplaced(pattern, "NAME", point.name);
    place =
        withReplaced(withReplaced(place, "LAT", Json(point.y).dump()), "LON", Json(point.x).dump());
    text.append(text.empty() ? "" : separator)
        .append(withReplaced(place, "SCORE", Json(point.score).dump()));
  }
  return text;
}

std::string geoJsonLineOf(const std::string& places) {
  const Instance instance(dataOfText(places, {.tmax = 500, .end = 0}));
  return Json::parse(
             writeGeoJson(instance, evaluate(instance, {{1}}, "")))["features"][0]["geometry"]
      .dump();
}

}  // namespace

TEST_CASE("formats: GeoJSON gives the features that are points") {
  const std::string text = formatSample("places/places.geojson");
  const Reading reading = checkSamplePlaces(text);
  CHECK(ignoredText(reading.ignored) ==
        "Left out: feature \"Walk\" (a LineString); field \"altitude\".");
  checkRefusal(withReplaced(text, "\"7\"", "-7"), "Feature 4 (\"Mill\"): the score is negative");
  checkRefusal(withReplaced(text, "[14.5, 46.05]", "[14.5]"), "feature 1 (\"Inn\") are not a pair");
  CHECK(dataOfText(withReplaced(text, "[[14.52, 46.04]]", "[[1, 2], [3, 4]]")).points[3] ==
        Point{3, 4, 7, 0, "Mill"});
  // Properties that repeat the position must not displace it.
  checkSamplePlaces(withReplaced(text, "\"score\": 5", R"("score": 5, "x": 3, "lat": 1)"));
}

TEST_CASE("formats: GeoJSON in another system of coordinates is not taken for degrees") {
  const auto inSystem = [](const char* code) {
    const std::string text =
        withReplaced(formatSample("places/places.geojson"), "OGC:1.3:CRS84", code);
    return dataOfText(withReplaced(text, "14.5, 46.05", "1113194.9079, 5621521.4862"));
  };
  CHECK(inSystem("EPSG::27700").metric == Metric::Euclidean);
  CHECK(inSystem("EPSG::3857").points[0] == Point{10, 45, 0, 0, "Inn"});
}

TEST_CASE("formats: a JSON list of places is read in the shapes that programs write") {
  for (
      const char* pattern :
      {R"({"name": "NAME", "lat": LAT, "lng": LON, "score": SCORE})",
       R"({"Title": "NAME", "Points": "SCORE", "Longitude": "LON", "Latitude": "LAT"})",
       R"({"id": 77, "lat": LAT, "lon": LON, "tags": {"name": "NAME", "score": SCORE}})",
       R"({"displayName": {"text": "NAME"}, "rating": SCORE, "viewport": {"low": {"lat": 1, "lng": 2}},
            "location": {"latitude": LAT, "longitude": LON}})",
       R"({"name": "NAME", "score": SCORE, "loc": {"type": "Point", "coordinates": [LON, LAT]}})",
       R"({"name": "NAME", "score": SCORE, "note": NaN, "coordinates": ["LON", "LAT"]})",
       R"({"name": "NAME", "score": SCORE, "latlng": [LAT, LON]})",
       R"({"name": "NAME", "score": SCORE, "location": [LON, LAT]})",
       R"x({"name": "NAME", "score": SCORE, "geometry": "POINT (LON LAT)"})x"}) {
    checkSamplePlaces('[' + jsonOfPlaces(pattern) + ']');
    checkSamplePlaces(R"({"format": "trip", "data": {"stops": [)" + jsonOfPlaces(pattern) + "]}}");
  }
  checkSamplePlaces(
      jsonOfPlaces(R"({"name": "NAME", "lat": LAT, "lon": LON, "score": SCORE})", "\n"));
  checkSamplePlaces('{' + jsonOfPlaces(R"("NAME": {"lat": LAT, "lon": LON, "score": SCORE})") +
                    '}');
  checkSamplePlaces(R"([["name", "lat", "lon", "score"],)" +
                    jsonOfPlaces(R"(["NAME", LAT, LON, SCORE])") + ']');
  CHECK(checkSamplePlaces(formatSample("places/columns.json")).asks(Topic::Columns));
}

TEST_CASE("formats: the depot and the settings beside a JSON list are used") {
  const Reading reading = checkSamplePlaces(formatSample("places/nested.json"));
  CHECK(!reading.asks(Topic::Depots));
  CHECK(std::tuple(reading.instance->vehicles(), reading.instance->tmax()) == std::tuple(2, 9));
  CHECK(ignoredText(reading.ignored) == "Left out: field \"version\".");
}

TEST_CASE("formats: bare pairs in JSON follow the other places, or else their own values") {
  const std::string nested = formatSample("places/nested.json");
  for (const char* pair : {"[46.05, 14.5]", "[14.5, 46.05]"}) {
    const std::string text =
        withReplaced(nested, R"({"name": "Inn", "lat": 46.05, "lon": 14.5})", pair);
    CHECK(dataOfText(text).points[0] == Point{14.5, 46.05});
  }
  // A centre elsewhere does not make the trip one place of two.
  checkSamplePlaces(withReplaced(nested, R"("version": 3)", R"("map": {"lat": 46, "lon": 14})"));
  const InstanceData square = dataOfText(
      R"({"depot": [0.5, 0.5], "loc": [[0.1, 0.9], [0.8, 0.2]], "prize": [3, 4], "max_length": 2})");
  CHECK(square.points == std::vector<Point>{{0.5, 0.5}, {0.1, 0.9, 3}, {0.8, 0.2, 4}});
  CHECK(std::tuple(square.metric, square.tmax) == std::tuple(Metric::Euclidean, 2));
}

TEST_CASE("formats: a number in JSON keeps its value, whatever the text around it") {
  const std::string text = R"([{"x": 1.125, "y": 2.375, "score": 0, "name": "#1; 2,5; 3,5"},
                               {"x": 3.125, "y": 4.625, "score": 1.875, "name": "Total"}])";
  const std::vector<Point> points{{1.125, 2.375, 0, 0, "#1; 2,5; 3,5"},
                                  {3.125, 4.625, 1.875, 0, "Total"}};
  CHECK(dataOfText(text).points == points);
  CHECK(dataOfText(text, {.decimalMark = ','}).points == points);
  checkRefusal(
      R"([{"x": 0, "y": 0, "score": 0, "name": "a\nb"}, {"x": 1, "y": "line 2", "score": 1}])",
      "Place 2: y is \"line 2\"");
}

TEST_CASE("formats: another program's JSON is never called ours") {
  const Reading reading = readingOfFile(fixturePath("cases/foreign_json_version.json"));
  REQUIRE(reading.instance);
  CHECK(reading.format == "JSON list");
  CHECK(reading.instance->data().points == std::vector<Point>{{14.5, 46.05, 10}});
  checkRefusal(R"({"version": 7, "routes": [[1, 2, 3], [1, 4, 3]]})", "no list of places");
  checkRefusal("[[1, 2, 6], [1, 4, 6]]", "no list of places");
}

TEST_CASE("formats: OSRM's table gives a matrix of its durations") {
  const std::string reply = formatSample("places/osrm.json");
  const Reading reading = goodReading(reply);
  CHECK(reading.instance->data().matrix ==
        std::vector<double>{0, 120.5, 300, 120.5, 0, 240, 300, 240, 0});
  CHECK(reading.units.matrix == MeasureUnit::Seconds);
  checkLeftOut(reading, "field \"distances\"");
  CHECK(goodReading(withReplaced(reply, "durations", "other")).units.matrix == MeasureUnit::Metres);
  const Reading joined = goodReading(formatSample("xml/places.kml"), {.matrix = reply});
  CHECK(joined.instance->data().matrix == reading.instance->data().matrix);
  CHECK(goodReading(withReplaced(reply, "300", "null"), {.tmax = 5000}).instance->travel(0, 2) >
        1e6);
  checkRefusal(withReplaced(reply, ", [300, 240, 0]", ""), "durations[0] has 3 destinations");
  checkRefusal(
      withReplaced(reply, "\"sources\"", R"("destinations": [{"location": [1, 2]}], "sources")"),
      "Source 1 of the table is not destination 1");
  checkRefusal(R"({"code": "TooBig", "message": "Too many table coordinates"})", "Too many table");
}

TEST_CASE("formats: GeoJSON cuts lines at the antimeridian, and GPX never says 180") {
  CHECK(geoJsonLineOf("lat,lon,score\n10,179,0\n14,-177,5\n") ==
        R"({"type":"MultiLineString","coordinates":[[[179.0,10.0],[180.0,11.0]],)"
        R"([[-180.0,11.0],[-177.0,14.0],[-180.0,11.0]],[[180.0,11.0],[179.0,10.0]]]})");
  CHECK(geoJsonLineOf("lat,lon,score\n10,179,0\n11,180,5\n") ==
        R"({"type":"LineString","coordinates":[[179.0,10.0],[180.0,11.0],[179.0,10.0]]})");
  CHECK(geoJsonLineOf("lat,lon,score\n10,180,0\n11,179,5\n") ==
        R"({"type":"LineString","coordinates":[[180.0,10.0],[179.0,11.0],[180.0,10.0]]})");
  checkMentions(geoJsonLineOf(contentOf(fixturePath("cases/date_line.csv"))),
                "[[179.6,-17.1],[180.0,-17.04");
  const std::string gpx =
      writeGpx(Instance(dataOfText("lat,lon,score\n1e-7,180,0\n0,179.99999999996,5\n")), {});
  checkMentions(gpx, "lon=\"-180\"");
  checkMentions(gpx, "lon=\"179.99999999996\"");
  CHECK(dataOfText(gpx).points[0].y == 1e-7);
  checkMentions(gpx, "lat=\"0.0000001\"");
}

TEST_CASE("formats: a list of places is not taken for an answer") {
  const Instance current(dataOfText(contentOf(fixturePath("cases/six.txt"))));
  for (const char* file : {"places/places.geojson", "places/nested.json", "places/columns.json",
                           "places/osrm.json", "xml/places.gpx", "oplib/prizes.txt"}) {
    INFO(file);
    CHECK(!looksLikeSolution(formatSample(file), current));
  }
  const std::string places = jsonOfPlaces(R"({"id": 2, "name": "NAME", "lat": LAT, "lon": LON})");
  for (const char* pattern :
       {"[@]", R"({"stops": [@]})", R"({"points": [@]})", R"({"nodes": [@]})"}) {
    INFO(pattern);
    CHECK(!looksLikeSolution(withReplaced(pattern, "@", places), current));
  }
}
