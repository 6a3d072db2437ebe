#include "io/archive/archive.hpp"
#include "io/file_limits.hpp"
#include "io/reading_support.hpp"
#include "model/error.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

void checkFault(const std::string& text, std::string_view expected) {
  INFO(text.substr(0, 200));
  const Reading reading = proposeReading(text, "");
  CHECK(!reading.instance);
  checkMentions(reading.fault, expected);
}

std::string faultOfZip(std::string bytes) {
  try {
    unpack({"set.zip", std::move(bytes)});
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

}  // namespace

TEST_CASE("a fault in a table is named with its line") {
  const std::string head = "n 3\nm 1\ntmax 9\n0 0 0\n";
  checkFault(head + "1 1 0\n", "Line 1: the file announces 3 points, but lists 2");
  checkFault(head + "1 1 1\n1 2 1\n1 1 0\n", "Line 1: the file announces 3 points, but lists 4");
  checkFault(head + "1 NaN 4\n2 0 0\n", "Line 5: y is \"NaN\", which is not a number");
  checkFault(head + "1 1 -4\n2 0 0\n", "Line 5: the score is negative");
  checkFault(head + "1 1\n2 0 0\n", "Line 5: the score is missing");
  checkFault(head + "1 1 4 7\n2 0 0\n", "Line 5: there are 4 values");
  checkFault(head + "1 1e99 4\n2 0 0\n", "Line 5: y is 1e+99, beyond the limit");
  checkFault("n 2\nm 1\ntmax NaN\n0 0 0\n1 1 0\n", "Line 3: the budget is \"NaN\"");
  checkFault("n 2\nm 1\ntmax -3\n0 0 0\n1 1 0\n", "Line 3: the budget is negative");
  checkFault("n 2\nm 1.5\ntmax 3\n0 0 0\n1 1 0\n",
             "Line 2: the number of vehicles must be a whole");
  checkFault("n 2\nm 1\nm 2\ntmax 3\n0 0 0\n1 1 0\n", "Line 3: line 2 already gives");
  checkFault("x,y\n0,0\n1,1\n", "Line 1: the points have no scores");
  checkFault("0 0\n1 1\n2 5\n", "Line 1: the points have no scores");
  checkFault("lat,lon,score\n0,0,0\n95,1,2\n", "Line 3: the latitude is 95");
  checkFault("name,x,y,score\n\"a\nb\",0,0,0\nc,1,,2\n", "Line 4: y is missing");
  checkFault("name,x,y,score\nfirst,,,\nb,1,1,2\n", "Line 2: x is missing");
  checkFault("x,y,score\nNaN,NaN,NaN\n1,1,2\n", "Line 2: x is \"NaN\"");
  checkFault("x,y,score\n0,0,0\n#DIV/0!,1,2\n", "Line 3: x is \"#DIV/0!\"");
  checkFault("name,x,y,score\na,0,0,0\nb,1,1", "Line 3: the score is missing");
  checkFault("name,score\na,0\nb,4\n", "or else a matrix");
  checkFault("lat,lon,score\n14 E,46 N,0\n", "Line 2: the latitude is marked E or W");
  checkFault("WKT,score\nPOINT (1 2),0\nPOINT (1 3),1\nPOINT EMPTY,1\n",
             "Line 4: the place is \"POINT EMPTY\"");
  checkFault("x,y,score,duration\n0,0,0,\n1,1,2,half a day\n",
             "Line 3: the visit duration is \"half a day\"");
}

TEST_CASE("what is no table says what to do instead") {
  checkFault(" \n\n", "empty");
  checkFault("Dear all,\nsee you soon.\n", "No points were found");
  checkFault("\x89PNG\r\n\x1A\n\1\2", "not a text file");
  checkFault("PK\3\4" + std::string(26, '\0') + "[Content_Types].xml",
             "paste them, or save the sheet as CSV");
  checkFault("\xD0\xCF\x11\xE0\xA1\xB1", "paste them");
}

TEST_CASE("other problems are refused by name") {
  checkFault(contentOf(fixturePath("cases/time_windows_short_header.txt")), "time windows");
  checkFault("n 2\nm 1\ntmax 9\n0 0 0 0 9\n1 1 0 3 5\n", "time windows");
  checkFault("x,y,score,tmax\n0,0,0,9\n1,1,2,7\n", "a budget for each vehicle");
  checkFault("x,y,score,demand\n0,0,0,0\n1,1,2,3\n", "capacities");
  checkFault("n 2\nm 1\ntmax 9\ncapacity 40\n0 0 0\n1 1 0\n", "capacities");
  checkFault("x,y,score,role\n0,0,0,start\n1,1,2,start\n", "several sources");
  checkFault("n 3\nm 2\ntmax 9\n0 0 0 1 1\n1 1 0 1 1\n2 2 0 0 0\n", "several sources");
}

TEST_CASE("a fault in an OPLib file is named with its line") {
  const std::string good =
      "DIMENSION: 2\nCOST_LIMIT: 9\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\n"
      "EDGE_WEIGHT_SECTION\n0 3\n3 0\nNODE_SCORE_SECTION\n1 0\n2 5\nDEPOT_SECTION\n1\n-1\nEOF\n";
  CHECK(dataOfText(good).matrix == std::vector<double>{0, 3, 3, 0});
  checkFault(withReplaced(good, "3 0", "-4 0"), "Line 7: a distance is negative");
  checkFault(withReplaced(good, "3 0", "3"), "Line 5: this section lists 3 distances");
  checkFault(withReplaced(good, "2 5\n", ""), "Line 8: this section lists 1 nodes");
  checkFault(withReplaced(good, "2 5", "1 5"), "Line 10: node 1 is listed twice");
  checkFault(withReplaced(good, "2 5", "2 NaN"), "Line 10: the score is \"NaN\"");
  checkFault(withReplaced(good, "NODE_SCORE_SECTION\n1 0\n2 5\n", ""), "no scores");
  checkFault(withReplaced(good, "EXPLICIT", "EUC_3D"), "Line 3: the distance type \"EUC_3D\"");
  checkFault(withReplaced(good, "\n-1", "\n2\n-1"), "several sources");
  checkFault("CAPACITY: 5\n" + good, "Line 1: this is a problem with capacities");
}

TEST_CASE("a fault in JSON is named with its place") {
  const std::string good = R"({"format":"toplab","version":1,"instance":{"vehicles":1,"tmax":9,
      "start":1,"end":1,"points":[{"x":0,"y":0,"score":0},{"x":1,"y":1,"score":5}]}})";
  CHECK(dataOfText(good).points[1].score == 5);
  CHECK(dataOfText("# saved today\n```json\n" + good + "\n```\n") == dataOfText(good));
  checkFault(withReplaced(good, "\"version\":1", "\"version\":3"), "newer TOP Lab");
  checkFault(withReplaced(good, ":5", ":NaN"), "line 2");
  checkFault(withReplaced(good, ":5", ":-5"), "instance.points[1].score is negative");
  checkFault(withReplaced(good, ":5", ":\"5\""), "instance.points[1].score must be a number");
  checkFault(withReplaced(good, ",\"score\":5", ""), "instance.points[1] has no \"score\"");
  checkFault(withReplaced(good, "\"end\":1", "\"end\":3"), "among points 1 to 2");
  checkFault(withReplaced(good, "\"end\":1", "\"matrix\":[[0,1],[-2,0]]"),
             "instance.matrix[1][0] is negative");
  checkFault(withReplaced(good, ":5", ":5,\"open\":4,\"close\":3"), "closes at 3, before it opens");
  checkFault(withReplaced(good, ":5", ":5,\"required\":1"), "required must be true or false");
  checkFault(withReplaced(good, ":5", ":5,\"open\":[1,5]"), "several windows for one point");
  checkFault(withReplaced(good, ":9", ":[9,7]"), "a budget for each vehicle");
  checkFault(withReplaced(good, ":9", ":9,\"capacity\":4"), "capacities");
  checkFault(R"({"type":"FeatureCollection"})", "no TOP Lab instance");
}

TEST_CASE("input over a limit is refused") {
  checkFault("n 2\nm 201\ntmax 9\n0 0 0\n1 1 0\n",
             "Line 2: the number of vehicles is 201, over the limit of 200");
  checkFault("n 2000000000\nm 2\ntmax 9\n0 0 0\n1 1 0\n", "over the limit of 20000");
  checkFault("COST_LIMIT: 1\nDIMENSION: 20001\n", "over the limit of 20000");
  checkFault(std::string(100'000, '['), "nested deeper");
  checkFault(std::string(kMaxFileBytes + 1, '1'), "64 MB");
}

TEST_CASE("20,000 points are read, and one more is refused", "[slow]") {
  std::string text = "x,y,score\n";
  for (int point = 0; point < 20'000; ++point) text += std::to_string(point) + ",1,2\n";
  CHECK(dataOfText(text).points.size() == 20'000);
  checkFault(text + "1,1,1\n", "Line 20002: there are more points than the limit of 20000");
}

TEST_CASE("a zip gives its files, those of inner zips too, without clutter") {
  const std::string zip = contentOf("tests/fuzz/seeds/archive/set.zip");
  const std::vector<NamedFile> files = unpack({"set.zip", zip});
  REQUIRE(files.size() == 3);
  CHECK(files[0].name == "set.zip/more.zip/classic.txt");
  CHECK(files[2].bytes == contentOf("tests/fuzz/seeds/table/chao.txt"));

  checkMentions(faultOfZip(zip.substr(0, zip.size() / 2)), "damaged");
  checkMentions(faultOfZip(withReplaced(zip, "1.5 2 10", "1.5 2 11")), "damaged");
  // In the directory, the top byte of an entry's unpacked size lies 19 bytes before its path.
  std::string bomb = zip;
  bomb[zip.rfind("set/chao.txt") - 19] = 0x10;
  checkMentions(faultOfZip(bomb), "64 MB");
}
