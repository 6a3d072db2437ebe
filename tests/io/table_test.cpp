#include <cmath>

#include "io/reading_support.hpp"
#include "io/table/columns.hpp"
#include "io/text/number.hpp"
#include "io/text/scan.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

const std::string kCleanChao = "n 4\nm 2\ntmax 9.5\n0\t0\t0\n1.25\t2\t10\n3\t-1.5\t5\n4\t0\t0\n";
const InstanceData kCleanChaoData{.name = "test",
                                  .points = {{0, 0, 0}, {1.25, 2, 10}, {3, -1.5, 5}, {4, 0, 0}},
                                  .vehicles = 2,
                                  .tmax = 9.5,
                                  .end = 3};
const std::string kCleanPlaces =
    "name,lat,lon,score\nGare,48.8412,2.3203,0\nMusée d’Orsay,48.86,2.3266,7\nÎle,48.855,2.347,4\n";

std::string asUtf16(std::u16string_view text, bool isBigEndian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(isBigEndian ? unit >> 8 : unit);
    bytes += static_cast<char>(isBigEndian ? unit : unit >> 8);
  }
  return bytes;
}

}  // namespace

TEST_CASE("the Chao layout reads the same however it was saved") {
  const std::string rows = kCleanChao.substr(kCleanChao.find("0\t0"));
  const std::string semicolons = withReplaced(withReplaced(kCleanChao, "\t", ";"), " ", ";");
  for (const std::string& text : {
           kCleanChao,
           withReplaced(kCleanChao, "\t", "   "),
           withReplaced(kCleanChao, "\t", ", "),
           withReplaced(kCleanChao, "\n", "\r\n"),
           withReplaced(kCleanChao, "\n", "\r"),
           withReplaced(kCleanChao, "\n", "\t\n\n"),
           withReplaced(kCleanChao, "3\t-1.5\t5", "# 1 2 3\n3 -1.5 5"),
           withReplaced(kCleanChao, ".", ","),
           semicolons,
           withReplaced(semicolons, ".", ","),
           withReplaced(semicolons, "\n", ";;\n;;\n"),
           withReplaced(semicolons, ";", ","),
           "\xEF\xBB\xBF" + kCleanChao + "\x1A",
           "Exercise 2 of 2024, part 3\n" + kCleanChao,
           "N = 4\nM: 2\nTmax = 9.5\nx\ty\tscore\n" + rows,
           "4\n2\n9.5\n" + rows,
           "2\n2\n9.5\n" + rows,
           "4 2 9.5\n" + rows,
       }) {
    CAPTURE(text);
    CHECK(dataOfText(text) == kCleanChaoData);
    CHECK(proposeReading(text, "").questions.empty());
  }
}

TEST_CASE("a table of places reads the same however it was saved") {
  const InstanceData clean = dataOfText(kCleanPlaces);
  CHECK(clean.metric == Metric::GreatCircle);
  CHECK(clean.points[1] == Point{2.3266, 48.86, 7, 0, "Musée d’Orsay"});
  const std::u16string wide =
      u"name\tlat\tlon\tscore\r\nGare\t48.8412\t2.3203\t0\r\nMusée d’Orsay\t48.86\t2.3266\t7\r\n"
      u"Île\t48.855\t2.347\t4";
  const std::string markdown =
      "| name | lat | lon | score |\n|---|---|---|---|\n| Gare | 48.8412 | 2.3203 | 0 |\n"
      "| Musée d’Orsay | 48.86 | 2.3266 | 7 |\n| Île | 48.855 | 2.347 | 4 |\n";
  const std::string otherColumns =
      "Prize,ID,Longitude (deg),PLACE,LATITUDE\n0,1,2.3203° E,Gare,48.8412° N\n"
      "7,2,2.3266,Musée d’Orsay,48.86\n4,3,2.347,Île,48.855\n";
  for (const std::string& text : std::vector<std::string>{
           asUtf16(u"\uFEFF" + wide, false),
           asUtf16(u"\uFEFF" + wide, true),
           asUtf16(wide, false),
           withReplaced(withReplaced(withReplaced(kCleanPlaces, "é", "\xE9"), "’", "\x92"), "Î",
                        "\xCE"),
           withReplaced(withReplaced(kCleanPlaces, ",", ";"), ".", ","),
           withReplaced(kCleanPlaces, ",", " "),
           withReplaced(kCleanPlaces, "Î", "\xCE"),
           kCleanPlaces + "Total,,,11\n",
           markdown,
           '"' + withReplaced(withReplaced(kCleanPlaces, ",", "\",\""), "\n", "\"\n\"") + '"',
           "sep=,\nA day in Paris,,,\n,,,\n" + withReplaced(kCleanPlaces, "\n", ",\n# note\n"),
           otherColumns,
       }) {
    CAPTURE(text);
    CHECK(dataOfText(text) == clean);
  }
}

TEST_CASE("quoted names keep separators, quotes and line breaks") {
  const InstanceData data = dataOfText(
      "name,x,y,score\n\"A, \"\"the\"\"\nfirst\",0,0,0\n#2 pier,1,1,2\n5\" nail,2,2,3\n東京 "
      "🗼,3,3,4\n");
  REQUIRE(data.points.size() == 4);
  CHECK(data.points[0].name == "A, \"the\"\nfirst");
  CHECK(data.points[1].name == "#2 pier");
  CHECK(data.points[2].name == "5\" nail");
  CHECK(data.points[3].name == "東京 🗼");
}

TEST_CASE("text is shortened between characters") {
  CHECK(beginningOf("a\u20ACb", 3) == "a");
  CHECK(beginningOf("a\u20ACb", 4) == "a\u20AC");
  CHECK(beginningOf("a\u20ACb", 9) == "a\u20ACb");
  CHECK(beginningOf("\u20AC", 2).empty());
}

TEST_CASE("numbers are read as people write them") {
  for (const char* text :
       {"1234.5", "1234,5", "1,234.5", "1.234,5", "1 234,5", "1'234.5", "+1.2345e3"}) {
    CAPTURE(text);
    CHECK(parseNumber(text) == 1234.5);
  }
  CHECK(parseNumber("1,234", '.') == 1234);
  CHECK(parseNumber("1,234", ',') == 1.234);
  CHECK(parseNumber("0,234", '.') == 0.234);
  CHECK(parseNumber("-1.234", '.') == -1.234);
  CHECK(parseNumber("-1.234", ',') == -1234);
  CHECK(parseNumber("1.234.567", '.') == 1234567);
  CHECK(!parseNumber("1e400"));
  CHECK(parseNumber("\u22122") == -2);
  for (const char* text : {"", "NaN", "inf", "1e999", "0x10", "1.2.3", "12 5", "--1", "1,", "5%"}) {
    CAPTURE(text);
    CHECK(!parseNumber(text));
  }
}

TEST_CASE("a number that can be read in two ways raises a question") {
  const std::string text = "x\ty\tscore\n0\t0\t0\n1\t2\t1,250\n";
  CHECK(proposeReading(text, "").asks(Topic::DecimalMark));
  CHECK(dataOfText(text, {.decimalMark = '.'}).points[1].score == 1250);
  CHECK(dataOfText(text, {.decimalMark = ','}).points[1].score == 1.25);
}

TEST_CASE("what a table leaves open is asked, until the options answer it") {
  const std::string text =
      "Mill,14.48319,40.74852,0\nWell,14.49521,40.75121,5\nInn,14.49405,40.75072,3\n";
  const Reading open = proposeReading(text, "");
  for (const Topic topic : {Topic::Budget, Topic::Vehicles, Topic::Depots, Topic::Columns}) {
    CHECK(open.asks(topic));
  }
  CHECK(columnList(open.table.columns) == "name,longitude,latitude,score");
  CHECK(open.instance->reachable().size() == 2);
  CHECK_THROWS(readInstance(text, ""));

  const Reading answered = proposeReading(
      text, "",
      {.vehicles = 2, .tmax = 5, .start = 1, .end = 2, .columns = parseColumns("name,y,x,score")});
  CHECK(answered.questions.empty());
  CHECK(answered.instance->metric() == Metric::Euclidean);
  CHECK(answered.instance->point(0).x == 40.74852);
  CHECK(answered.instance->start() == 1);
}

TEST_CASE("a row with a score is not made the end depot") {
  for (const char* text :
       {"n 3\nm 1\ntmax 9\n0 0 0\n1 1 4\n2 0 5\n", "9 1\n0 0 0\n1 1 4\n2 0 5\n"}) {
    const Reading reading = proposeReading(text, "");
    CHECK(reading.asks(Topic::Depots));
    CHECK(reading.instance->end() == 0);
    CHECK(reading.instance->reachableScore() == 9);
  }
}

TEST_CASE("with a speed the budget is in hours, and visits count against it") {
  // A degree of the equator is 111.195 km: two hours at half that speed, and 30 minutes there.
  const std::string text = "lat,lon,score,visit (min)\n0,0,0,\n0,1,5,30\n";
  CHECK(proposeReading(text, "").asks(Topic::Speed));
  const Instance instance(dataOfText(text, {.tmax = 4.4, .speed = 111.195 / 2}));
  CHECK(std::abs(instance.travel(0, 1) - 2) < 1e-4);
  CHECK(instance.point(1).duration == 0.5);
  CHECK(instance.reachable().empty());
}
