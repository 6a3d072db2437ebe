#include <catch2/generators/catch_generators.hpp>
#include <cmath>

#include <nlohmann/json.hpp>
#include "io/matrix/trip_cells.hpp"
#include "model/validator.hpp"
#include "sheets/sheet_support.hpp"
#include "support/cli.hpp"

#include "io/document/document.hpp"
#include "io/link/content.hpp"
#include "io/write/write_routes.hpp"
#include "model/projection.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

const std::string kPlacesForMatrix =
    "id,name,lat,lon,score,visit "
    "(min)\n11,Inn,46.0512,14.5061,0,\n12,Tower,46.0489,14.5085,8,30\n13,Park,46.0561,14.4952,5,"
    "15\n";
const std::string kSecondsBetweenPlaces =
    "duration (s),Park,inn,Tower\nPark,0,600,900\ninn,600,0,300\nTower,900,300,0\n";
const SheetNumbers kSecondsInListOrder{0, 300, 600, 300, 0, 900, 600, 900, 0};

std::string faultOfJoin(const std::string& places, const std::string& matrix) {
  return proposeReading(places, "", {.matrix = matrix}).fault;
}

}  // namespace

TEST_CASE("sheets: a matrix reads the same however it is laid out") {
  for (const char* text : {
           "0 3 4 5\n3 0 1 2\n4 1 0 6\n5 2 6 0\n",
           "4\n0 3 4 5\n3 0 1 2\n4 1 0 6\n5 2 6 0\n",
           "0\n3 0\n4 1 0\n5 2 6 0\n",
           "0,3,4,5\n0,0,1,2\n0,0,0,6\n0,0,0,0\n",
           "0,1,2,3\n0,3,4,5\n3,0,1,2\n4,1,0,6\n5,2,6,0\n",
           "A,B,C,D\n0,3,4,5\n3,0,1,2\n4,1,0,6\n5,2,6,0\n",
           "A;0;3,0;4;5\nB;3,0;0;1;2\nC;4;1;0;6\nD;5;2;6;0\n",
           "  A B C D\nA 0 3 4 5\nB 3 0 1 2\nC 4 1 0 6\nD 5 2 6 0\n",
           ",V1,V2,V3,V4\n1,0,3,4,5\n2,3,0,1,2\n3,4,1,0,6\n4,5,2,6,0\n",
           "from/to,D,A,B,C,score\nA,5,99,3,4,0\nB,2,3,99,1,1\nC,6,4,1,99,1\nD,99,5,2,6,1\n",
           "Times of 2024,,,,\n,A,B,C,D\nA,-,3,4,5\nB,,-,1,2\nC,,,-,6\nD,,,,-\n\nSource: us\n",
           (",X,Y,Z,W\nX,,3 km,4 km,5000 m\nY,3 km,,1 km,2 km\nZ,4 km,1 km,,6 km\nW,5 km,2 km,6 "
            "km,\n"),
           (",A,B,C,D\nA,,0:03,4 min,300 "
            "s\nB,0:03,,0:01,0:02\nC,0:04,0:01,,0:06\nD,0:05,0:02,0:06,\n"),
           "D,C,B,A,score,name\n5,4,3,0,0,A\n2,1,0,3,1,B\n6,0,1,4,1,C\n0,6,2,5,1,D\n",
           "name,A,B,C,D\n,min,min,min,min\nA,0,3,4,5\nB,3,0,1,2\nC,4,1,0,6\nD,5,2,6,0\n",
           "from,to,km\nA,B,3\nA,C,4\nA,D,5\nB,C,1\nD,B,2\nC,D,6\n",
           ("from_id,to_id,distance,travel_time\n1,2,9,3\n1,3,9,4\n1,4,9,5\n2,3,9,1\n2,4,9,2\n3,4,"
            "9,"
            "6\n"),
       }) {
    CAPTURE(text);
    const Reading reading = readingOfSheet(text, {.tmax = 20});
    CHECK(reading.instance->data().matrix ==
          SheetNumbers{0, 3, 4, 5, 3, 0, 1, 2, 4, 1, 0, 6, 5, 2, 6, 0});
    CHECK(remarksOfSheet(reading).find("asymmetric") == std::string::npos);
  }
}

TEST_CASE("sheets: small tables of points are not taken for matrices") {
  for (const char* text : {"n 3\nm 1\ntmax 9\n0 1 2\n1 0 3\n2 3 0\n",
                           "x,y,score\n0,1,2\n1,0,3\n2,3,0\n", "0 0 0\n1 0 3\n2 5 0\n",
                           "x,y,score,duration,role\n0,1,2,3,depot\n1,0,2,3,\n2,1,0,3,\n3,1,2,0,\n",
                           "id,x,y,score\n9,8,7,6\n0,1,2,3\n1,0,2,3\n2,1,0,3\n3,1,2,0\n",
                           "name,x,y,score\nx,1,2,0\ny,3,4,5\n",
                           "id,x,y,score\n0,1,2,3\n1,0,2,3\n2,1,0,3\n3,1,2,0\n"}) {
    CAPTURE(text);
    CHECK(dataOfText(text).metric == Metric::Euclidean);
  }
}

TEST_CASE("sheets: a matrix keeps each direction, and its missing legs") {
  const Reading reading = readingOfSheet(",A,B,C\nA,0,3,4\nB,9,0,1\nC,5,1,0\n", {.tmax = 12});
  CHECK(reading.instance->data().matrix == SheetNumbers{0, 3, 4, 9, 0, 1, 5, 1, 0});

  const Reading cut = readingOfSheet(",A,B,C\nA,0,3,4\nB,3,0,\nC,4,1,0\n", {});
  checkMentions(remarksOfSheet(cut), R"(no value for 1 trip, such as the one from "B" to "C")");
  CHECK(cut.instance->data().matrix == SheetNumbers{0, 3, 4, 3, 0, HUGE_VAL, 4, 1, 0});
  CHECK(cut.instance->tmax() == 8);

  // Each trip is given once, but this is no triangle. The only route is 3 + 1 + 4 long.
  const Reading ring = readingOfSheet(",A,B,C\nA,0,3,\nB,,0,1\nC,4,,0\n", {});
  CHECK(ring.instance->data().matrix ==
        SheetNumbers{0, 3, HUGE_VAL, HUGE_VAL, 0, 1, 4, HUGE_VAL, 0});
  CHECK(ring.instance->tmax() == 8);
}

TEST_CASE("sheets: a list of trips is one-way, unless it gives none both ways") {
  const std::string list = "from,to,km\nA,B,3\nB,C,1\nC,A,4\n";
  const Reading once = readingOfSheet(list, {.tmax = 9});
  CHECK(once.instance->data().matrix == SheetNumbers{0, 3, 4, 3, 0, 1, 4, 1, 0});
  checkMentions(remarksOfSheet(once), "each holds for both");
  CHECK(dataOfText(list + "B,A,5\n").matrix ==
        SheetNumbers{0, 3, HUGE_VAL, 5, 0, 1, 4, HUGE_VAL, 0});
}

TEST_CASE("sheets: a fault in a matrix is named") {
  const auto faultOf = [](const char* text) { return proposeReading(text, "").fault; };
  checkMentions(faultOf(",A,B\nA,0,3\nB,3,0\nC,4,1\n"),
                "Line 4: the matrix has a row for \"C\", but no such column");
  checkMentions(faultOf(",A,B,C\nA,0,3,4\nB,3,0,far\nC,4,1,0\n"), "Line 3: a trip is \"far\"");
  checkMentions(faultOf(",A,B,C\nA,0,3,4\nB,3,0,-1\nC,4,1,0\n"), "Line 3: a trip is negative");
  checkMentions(faultOf("from,to,min\nA,B,3\nA,B,4\n"), "Line 3: this trip is listed twice");
  CHECK(readingOfSheet(",A,B,C\nA,0,3,4\nB,3,0,1\n", {}).ignored.at(0).reason ==
        "no row has this label");
}

TEST_CASE("sheets: a matrix may have untitled labels on its right") {
  const Reading reading = readingOfSheet("B,A,H,\n20,12,0,H\n9,0,12,A\n0,9,20,B\n", {.tmax = 50});
  CHECK(reading.instance->data().matrix == SheetNumbers{0, 12, 20, 12, 0, 9, 20, 9, 0});
}

TEST_CASE("sheets: joined places stay on the Earth, in documents, links and maps") {
  const InstancePtr joined =
      readingOfSheet(kPlacesForMatrix, {.tmax = 7200, .matrix = kSecondsBetweenPlaces}).instance;
  CHECK(Projection(*joined) == Projection(*readingOfSheet(kPlacesForMatrix).instance));
  CHECK(readInstance(jsonText(makeDocument(*joined)), "")->data() == joined->data());
  CHECK(readLink(writeLink({.original = joined})).original->data() == joined->data());
  // Seconds are no budget for straight lines.
  CHECK(proposeReading(writeGeoJson(*joined, {}), "").asks(Topic::Budget));
}

TEST_CASE("sheets: a matrix is joined to places by name, by id or by order") {
  for (const auto& [matrix, remark] : std::vector<std::pair<std::string, std::string>>{
           {kSecondsBetweenPlaces, "in seconds"},
           {",13,11,12\n13,0,600,900\n11,600,0,300\n12,900,300,0\n", "by their numbers"},
           {"0,300,600\n300,0,900\n600,900,0\n", "by their order"},
           {",Inn,Lake,Tower,Park\nInn,0,1,300,600\nLake,1,0,1,1\nTower,300,1,0,900\nPark,600,1,"
            "900,0\n",
            "row \"Lake\""}}) {
    const Reading reading = readingOfSheet(kPlacesForMatrix, {.tmax = 7200, .matrix = matrix});
    CHECK(reading.instance->data().matrix == kSecondsInListOrder);
    CHECK(reading.instance->point(1).y == 46.0489);
    checkMentions(remarksOfSheet(reading), remark);
  }
  for (const char* list :
       {"name,score\nInn,0\nTower,8\nPark,5\n", "Inn;0\nTower;8\nPark;5\n", "Inn\nTower\nPark\n"}) {
    const Reading reading = readingOfSheet(list, {.tmax = 7200, .matrix = kSecondsBetweenPlaces});
    CHECK(reading.instance->data().matrix == kSecondsInListOrder);
    checkMentions(remarksOfSheet(reading), "only a sketch");
  }
  checkMentions(faultOfJoin(kPlacesForMatrix, withReplaced(kSecondsBetweenPlaces, "Park", "Lake")),
                "no row for point 3, \"Park\"");
  checkMentions(faultOfJoin(kPlacesForMatrix, "0,3\n3,0\n"), "2 rows, but the list has 3 places");
  checkMentions(faultOfJoin(kPlacesForMatrix, kPlacesForMatrix), "cannot be read as a matrix");
  checkMentions(faultOfJoin(kSecondsBetweenPlaces, kSecondsBetweenPlaces), "a matrix of its own");
}

TEST_CASE("sheets: a matrix is read however long its row of names is") {
  constexpr int kPlaces = 150;
  const char separator = GENERATE(',', ';', '\t');
  const auto nameOf = [](int place) { return std::string(120, 'n') + std::to_string(place); };
  std::string text = "minutes";
  for (int to = 0; to < kPlaces; ++to) text += separator + nameOf(to);
  for (int from = 0; from < kPlaces; ++from) {
    text += '\n' + nameOf(from);
    for (int to = 0; to < kPlaces; ++to) text += separator + std::to_string(std::abs(from - to));
  }
  const InstancePtr instance = readingOfSheet(text, {.tmax = 500}).instance;
  REQUIRE(instance);
  CHECK(instance->size() == kPlaces);
  CHECK(instance->point(149).name == nameOf(149));
  CHECK(instance->travel(0, 149) == 149 * instance->travel(0, 1));
}

TEST_CASE("sheets: trips, visits and the budget come to one unit") {
  const auto shareOfBudget = [](ReadOptions options, const std::string& corner) {
    options.matrix = withReplaced(kSecondsBetweenPlaces, "duration (s)", corner);
    const InstancePtr instance = readingOfSheet(kPlacesForMatrix, options).instance;
    return std::round(1e6 * evaluate(*instance, {{1, 2}}, "").totalLength() / instance->tmax()) /
           1e6;
  };
  // Trips of 300 + 900 + 600 seconds and visits of 45 minutes make 75 minutes, of 120.
  using enum MeasureUnit;
  CHECK(shareOfBudget({.tmax = 7200}, "duration (s)") == 0.625);
  CHECK(shareOfBudget({.tmax = 2}, "duration (s)") == 0.625);
  CHECK(shareOfBudget({.tmax = 2, .speed = 4.5}, "duration (s)") == 0.625);
  CHECK(shareOfBudget({.tmax = 120, .units = {.budget = Minutes}}, "duration (s)") == 0.625);
  CHECK(shareOfBudget({.tmax = 2, .units = {.matrix = Seconds, .budget = Hours}}, "") == 0.625);
  // 1,800 metres at 3.6 km/h take the same half an hour.
  CHECK(shareOfBudget({.tmax = 2, .speed = 3.6}, "distance (m)") == 0.625);
  CHECK(shareOfBudget({.tmax = 120, .speed = 3.6, .units = {.budget = Minutes}}, "metres") ==
        0.625);

  CHECK(readingOfSheet(kPlacesForMatrix, {.tmax = 2, .matrix = kSecondsBetweenPlaces})
            .asks(Topic::BudgetUnit));
  CHECK(readingOfSheet(kPlacesForMatrix, {.tmax = 90, .matrix = "0,3,4\n3,0,1\n4,1,0\n"})
            .asks(Topic::MatrixUnit));
  CHECK(readingOfSheet(kPlacesForMatrix,
                       {.tmax = 90, .matrix = withReplaced(kSecondsBetweenPlaces, "(s)", "(km)")})
            .asks(Topic::Speed));
}

TEST_CASE("sheets: --matrix is used, or else refused") {
  const std::string places = "tests/fuzz/seeds/table/sights.csv";
  const CliRun joined =
      runCli({"info", places, "--matrix", "-", "--tmax", "7200"}, kSecondsBetweenPlaces);
  checkMentions(joined.out, "7200 seconds");
  checkMentions(joined.out, "listed in a matrix");
  checkMentions(joined.err, "--budget-unit");
  checkMentions(runCli({"info", "p5.2.r", "--matrix", places}).err, "not with a built-in instance");
  checkMentions(runCli({"solve", "tests/fixtures/v1/build.link", "--matrix", places}).err,
                "not with a link");
  checkMentions(runCli({"info", places, "--matrix", "-"}, "").err, "--matrix needs one file");
  checkMentions(runCli({"info", places, "--visit-unit", "km"}).err, "not \"km\"");
}
