#include <nlohmann/json.hpp>

#include "io/document/json.hpp"
#include "sheets/sheet_support.hpp"
#include "support/cli.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

Reading readingOfSheetCase(const std::string& name, const ReadOptions& options = kTwoHourWalk) {
  return readingOfSheet(contentOf(fixturePath("cases/" + name)), options);
}

CliRun runWalkOnSheetCase(const char* command, const std::string& name) {
  return runCli({command, fixturePath("cases/" + name).string(), "--tmax", "2", "--speed", "4.5",
                 "--vehicles", "1", "--end", "1", "--json"});
}

}  // namespace

TEST_CASE("sheets: visits count against the day, whatever their title and notation") {
  const auto scoreOf = [](const std::string& name) {
    return Json::parse(runWalkOnSheetCase("solve", name).out)["solutions"][0]["score"].get<int>();
  };
  // 90 and 45 minutes do not fit in two hours, but 600 and 300 seconds do.
  CHECK(scoreOf("duration_title_unknown.csv") == 8);
  CHECK(scoreOf("duration_seconds.csv") == 13);
  CHECK(ofEachPoint(readingOfSheetCase("duration_with_units.csv"), &Point::duration) ==
        SheetNumbers{0, 1.5, 0.75});
}

TEST_CASE("sheets: opening hours and required stops are kept") {
  // Two hours from 9:00 end before the park opens.
  const Json hours = Json::parse(runWalkOnSheetCase("solve", "opening_hours.csv").out);
  CHECK(hours["solutions"][0]["routes"].dump() == "[[1,2,1]]");
  CHECK(hours["instance"]["departure"] == 9);
  const Json musts = Json::parse(runWalkOnSheetCase("info", "must_visit.csv").out);
  CHECK(musts["instance"]["points"][2]["required"] == true);
  CHECK(musts["ignored"].empty());
}

TEST_CASE("sheets: the score is a rating rather than a price, and 1 where there is none") {
  const Reading rated = readingOfSheetCase("price_taken_as_score.csv");
  CHECK(ofEachPoint(rated, &Point::score) == SheetNumbers{0, 4.2, 4.9});
  checkMentions(remarksOfSheet(rated), R"(taken from "rating", not from "price")");

  const Reading schools = readingOfSheetCase("no_score_column.csv");
  CHECK(ofEachPoint(schools, &Point::score) == SheetNumbers{1, 1, 1});
  CHECK(ofEachPoint(schools, &Point::name) == SheetNames{"Office", "North", "South"});
  checkMentions(remarksOfSheet(schools), "each is worth 1");
  CHECK(ofEachPoint(readingOfSheet("x,y\n0,0\n1,1\n"), &Point::score) == SheetNumbers{1, 1});
}

TEST_CASE("sheets: columns without titles are told by their cells") {
  const Reading copied = readingOfSheetCase("lat_lon_no_titles.csv");
  CHECK(copied.instance->point(1) == Point{14.5085, 46.0489, 8, 0, "Tower"});
  CHECK(copied.asks(Topic::Columns));
  CHECK(readingOfSheetCase("wkt_points.csv").instance->point(1) == copied.instance->point(1));

  const Reading course = readingOfSheetCase("control_codes.csv", {.tmax = 5000});
  CHECK(ofEachPoint(course, &Point::name) == SheetNames{"HH", "31", "52", "47"});
  CHECK(course.instance->reachableScore() == 120);

  for (const char* columns : {"", "name,lat,lon,score", "name,lat,lon,score,skip,skip"}) {
    const Reading trailing =
        readingOfSheetCase("untitled_trailing_columns.csv", {.columns = parseColumns(columns)});
    CHECK(ofEachPoint(trailing, &Point::score) == SheetNumbers{0, 8});
    CHECK(ignoredText(trailing.ignored) == "Left out: column 5; column 6.");
  }
}

TEST_CASE("sheets: settings may stand below their titles") {
  const Reading reading = readingOfSheetCase("depot_in_header.txt", {});
  CHECK(reading.instance->data() == InstanceData{.name = "sheet",
                                                 .points = {{0, 0, 0}, {4, 1, 6}, {2, 5, 9}},
                                                 .vehicles = 2,
                                                 .tmax = 30});
  CHECK(reading.questions.empty());
  const std::string text = contentOf(fixturePath("cases/depot_in_header.txt"));
  CHECK(dataOfText(withReplaced(text, "30.0 0", "30.0 2")).start == 2);
}

TEST_CASE("sheets: a matrix stands alone, with ids or with scores") {
  const SheetNumbers trips{0, 5, 7, 4, 5, 0, 3, 6, 7, 3, 0, 2, 4, 6, 2, 0};
  const Reading numbered = readingOfSheetCase("matrix_with_ids.csv", {.tmax = 20});
  CHECK(numbered.instance->data().matrix == trips);
  CHECK(ofEachPoint(numbered, &Point::score) == SheetNumbers{1, 1, 1, 1});
  const Reading scored = readingOfSheetCase("matrix_with_scores.csv", {.tmax = 20});
  CHECK(scored.instance->data().matrix == trips);
  CHECK(ofEachPoint(scored, &Point::name) == SheetNames{"Inn", "Tower", "Park", "Mill"});
  CHECK(scored.instance->reachableScore() == 16);
}

TEST_CASE("sheets: info counts what is in reach by way of other points") {
  const std::string ring = fixturePath("cases/ring_matrix.json").string();
  checkMentions(runCli({"info", ring}).out, "3 points worth 9");
  CHECK(Json::parse(runCli({"info", ring, "--json"}).out)["instance"]["reachable"].get<int>() == 3);
}
