#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <utility>

#include "io/answers/read_solutions.hpp"
#include "io/best_known.hpp"
#include "io/document/document.hpp"
#include "io/matrix/matrix_layout.hpp"
#include "io/reading_support.hpp"
#include "io/write/write_instance.hpp"
#include "io/write/write_routes.hpp"
#include "jobs/run_method.hpp"
#include "model/built_in.hpp"
#include "model/escape.hpp"
#include "model/validator.hpp"
#include "support/instances.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

/// An awkward instance that may also lie on the Earth and have awkward names.
InstancePtr instanceToSave(Random& random) {
  const std::vector<std::string> names{
      "",  "Café \"Zoë\"", "a,b;c", "=1+1", "'=x",    "#3",   "12",      "-5",   "two\nlines",
      "x", "<&>",          "東京",  "%s",   "tmax 5", "'tis", "1;2;3;4", "// a", "a 1 2 3"};
  InstanceData data = awkwardInstance(random)->data();
  data.name = "test";
  if (data.metric == Metric::Euclidean && random.below(3) == 0) {
    data.metric = Metric::GreatCircle;
    data.speed = 400.0 * random.below(2);
  }
  if (random.below(2) == 0) {
    for (Point& point : data.points) point.name = names[random.below(std::ssize(names))];
  }
  if (random.below(2) == 0) data.vehicles = 1;
  return makeInstance(std::move(data));
}

}  // namespace

TEST_CASE("every format that can hold an instance gives it back") {
  int chao = 0, csv = 0, oplib = 0;
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const InstancePtr instance = instanceToSave(random);
    const auto readBack = [&](const WrittenFile& file) {
      INFO(file.text);
      const Reading reading = proposeReading(file.text, "");
      CHECK(!(reading.asks(Topic::Depots) || reading.asks(Topic::Vehicles)));
      const Instance back(dataOfText(file.text));
      CHECK(fingerprint(back) == fingerprint(*instance));
      return back.data();
    };
    if (whyNotChao(*instance).empty() && ++chao) readBack(writeChao(*instance));
    if (whyNotOplib(*instance).empty() && ++oplib) readBack(writeOplib(*instance));
    if (whyNotCsv(*instance).empty() && ++csv) {
      CHECK(readBack(writeInstanceCsv(*instance)) == instance->data());
    }
  }
  CHECK(std::min({chao, csv, oplib}) > 15);
}

TEST_CASE("a CSV gives back names that are keywords of TSPLIB") {
  InstanceData data = dataOfText("n 3\nm 1\ntmax 9\n0 0 0\n1 1 5\n2 0 0\n");
  for (const std::string name : {"tour_section 2", "COST_LIMIT: 5", "a\nNODE_COORD_SECTION\nb"}) {
    data.points[1].name = name;
    CHECK(dataOfText(writeInstanceCsv(Instance(data)).text) == data);
  }
}

TEST_CASE("GeoJSON and GPX give back the instance that they were written with") {
  int onEarth = 0;
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const InstancePtr instance = instanceToSave(random);
    if (instance->metric() != Metric::GreatCircle) continue;
    ++onEarth;
    const Solution solution = runMethod(*instance, parseMethod("h2"), seed, 0);
    CHECK(dataOfText(writeGeoJson(*instance, solution)) == instance->data());
    // GPX shows an unnamed point by its number.
    InstanceData numbered = instance->data();
    if (numbered.points.size() >= 12 && numbered.points[11].name == "12")
      numbered.points[11].name = "";
    CHECK(dataOfText(writeGpx(*instance, solution)) == numbered);
  }
  CHECK(onEarth > 15);
}

TEST_CASE("GeoJSON and GPX give back TSPLIB's sphere and its depot's score") {
  const Instance instance(dataOfText(
      "DIMENSION: 3\nCOST_LIMIT: 900\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 46.03 14.31\n"
      "2 -45.59 15.5\n3 47 -13.07\nNODE_SCORE_SECTION\n1 4\n2 5\n3 6\nDEPOT_SECTION\n2\n-1\n"));
  CHECK(dataOfText(writeGeoJson(instance, {})) == instance.data());
  CHECK(dataOfText(writeGpx(instance, {})) == instance.data());
}

TEST_CASE("a name is guarded as a formula unless it is a number") {
  for (const std::string name : {"-1+1", "+1-1", "-", "-e", "-1e", "--1", "'-5", "-1.2.3"}) {
    CHECK(csvCell(name) == '\'' + name);
  }
  for (const std::string number : {"-1", "+3.5", "-1e-5", "-.5"}) CHECK(csvCell(number) == number);
}

TEST_CASE("a document gives back its instance and solutions, and a routes CSV its routes") {
  for (int seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const InstancePtr instance = instanceToSave(random);
    const std::vector solutions{runMethod(*instance, parseMethod("h1"), seed, 0),
                                runMethod(*instance, parseMethod("h4"), seed, 0)};
    const Reading reading = proposeReading(jsonText(makeDocument(*instance, solutions)), "");
    REQUIRE(reading.instance);
    CHECK(reading.instance->data() == instance->data());
    CHECK(reading.solutions == solutions);
    const SolutionFile routes =
        readSolutions(writeRoutesCsv(*instance, solutions[0]), "h1.csv", *instance);
    CHECK(routes.solutions.at(0) == solutions[0]);
  }
}

TEST_CASE("a format that cannot hold an instance says why") {
  InstanceData data = builtInInstance("teach-12")->data();
  checkMentions(whyNotOplib(Instance(data)), "more than one vehicle");
  checkMentions(whyNotGeographic(Instance(data)), "latitude and longitude");
  data.points[3].duration = 1;
  checkMentions(whyNotChao(Instance(data)), "visit durations");
  CHECK_THROWS(writeChao(Instance(data)));
  data.metric = Metric::PseudoEuclidean;
  checkMentions(whyNotCsv(Instance(data)), "ATT");
}

TEST_CASE("names stay text in every export") {
  const Instance instance(
      dataOfText("name,lat,lon,score\n<b>&,48.5,2.25,0\n=SUM(A1),48.6,362e-2,7\n", {.tmax = 500}));
  const Solution solution = evaluate(instance, {{1}}, "");
  checkMentions(writeInstanceCsv(instance).text, "\n'=SUM(A1),");
  checkMentions(writeRoutesCsv(instance, solution), "1,2,2,'=SUM(A1),48.6,3.62,7,");
  checkMentions(writeGpx(instance, solution),
                R"(<rtept lat="48.5" lon="2.25"><name>&lt;b&gt;&amp;</name>)");
  const Json features = Json::parse(writeGeoJson(instance, solution))["features"];
  CHECK(features[0]["geometry"]["coordinates"].dump() == "[[2.25,48.5],[3.62,48.6],[2.25,48.5]]");
  CHECK(features[2]["properties"]["name"].get<std::string>() == "=SUM(A1)");
}

TEST_CASE("all nine TSPLIB matrix formats give the same distances") {
  const std::string upper = "1 2 3 4 5 6", lower = "1 2 4 3 5 6";
  const std::string upperDiagonal = "0 1 2 3 0 4 5 0 6 0", lowerDiagonal = "0 1 0 2 4 0 3 5 6 0";
  for (const auto& [format, cells] : std::vector<std::pair<std::string, std::string>>{
           {"FULL_MATRIX", "0 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0"},
           {"UPPER_ROW", upper},
           {"LOWER_COL", upper},
           {"LOWER_ROW", lower},
           {"UPPER_COL", lower},
           {"UPPER_DIAG_ROW", upperDiagonal},
           {"LOWER_DIAG_COL", upperDiagonal},
           {"LOWER_DIAG_ROW", lowerDiagonal},
           {"UPPER_DIAG_COL", lowerDiagonal}}) {
    INFO(format);
    const InstanceData data =
        dataOfText(fmt::format("DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {}\n"
                               "EDGE_WEIGHT_SECTION\n{}\nNODE_SCORE_SECTION\n1 0\n2 1\n3 1\n4 1\n",
                               format, cells));
    CHECK(data.matrix == std::vector<double>{0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0});
  }
}

TEST_CASE("a layout recovers planar places from their distances") {
  const InstancePtr original = builtInInstance("corridor-80");
  InstanceData data = original->data();
  for (int a = 0; a < 80; ++a) {
    for (int b = 0; b < 80; ++b) data.matrix.push_back(original->travel(a, b));
  }
  layOutFromMatrix(data);
  const std::vector<double> wanted = std::exchange(data.matrix, {});
  const Instance drawn(data);
  double worst = 0;
  for (int pair = 0; pair < 80 * 80; ++pair) {
    worst = std::max(worst, std::abs(drawn.travel(pair / 80, pair % 80) - wanted[pair]));
  }
  CHECK(worst < 2);  // The field is 100 wide.
}
