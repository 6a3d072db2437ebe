#include <nlohmann/json.hpp>

#include "answers/answer_support.hpp"
#include "io/best_known.hpp"
#include "io/document/document.hpp"
#include "io/link/content.hpp"
#include "io/write/write_instance.hpp"
#include "io/write/write_routes.hpp"
#include "model/built_in.hpp"
#include "model/error.hpp"
#include "model/validator.hpp"
#include "support/cli.hpp"
#include "support/rule_instances.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

/// The mill is 5 away and opens at 8. The well is 3 beyond it, and 4 from the start.
const std::string kMillAndWell =
    "x,y,score,duration,open,close,role,vehicles,tmax\n0,0,0,,,,depot,2,30\n"
    "4,3,10,2,8,9,,,\n4,0,5,1,,,,,\n";

void checkSurvivesWriting(const Instance& instance, const std::string& text) {
  INFO(text);
  const Reading again = proposeReading(text, "again");
  REQUIRE(again.instance);
  CHECK(fingerprint(*again.instance) == fingerprint(instance));
  CHECK(again.instance->data().departure == instance.data().departure);
  CHECK((!again.asks(Topic::WindowUnit) && !again.asks(Topic::Departure)));
}

InstancePtr dayOnEarth(double departure, double opens) {
  return makeInstance({.points = {{14.5, 46.05},
                                  {14.51, 46.05, 5, 0.5, "Tower", opens, 3, true},
                                  {14.52, 46.05, 2, 0, "Bar", 7, HUGE_VAL, false, true}},
                       .tmax = 8,
                       .metric = Metric::GreatCircle,
                       .speed = 4,
                       .endsAnywhere = true,
                       .departure = departure});
}

}  // namespace

TEST_CASE("rule files: documents and links hold every mix of rules, in version 2 only then") {
  forRuleInstances(4 * kRuleMixes, 6, [](const Instance& instance, int seed) {
    CAPTURE(seed);
    const Json document = makeDocument(instance);
    CHECK(document["version"] ==
          (instance.hasRules() || instance.metric() > Metric::Matrix ? 2 : 1));
    InstanceData data = instance.data();
    if (data.name.empty()) data.name = "test";
    CHECK(dataOfText(jsonText(document)) == data);
    const InstancePtr original = makeInstance(data);
    const std::string link = writeLink({.original = original});
    CHECK(link.starts_with(document["version"] == 2 ? "top2-" : "top1-"));
    CHECK(readLink(link).original->data() == data);

    for (Point& point : data.points)
      point = {point.x, point.y, point.score, point.duration, point.name};
    data.endsAnywhere = false;
    const InstancePtr bare = makeInstance(data);
    CHECK(readLink(writeLink({.original = original, .changed = bare})).changed->data() == data);
    CHECK(readLink(writeLink({.original = bare, .changed = original})).changed->data() ==
          original->data());
  });
}

TEST_CASE("rule files: a formula needs version 2, and one required point keeps a link short") {
  const InstancePtr plain = builtInInstance("p5.2.r");
  const Solution ruled = evaluate(*plain, {}, "h4:g=(score)");
  CHECK(makeDocument(*plain, {&ruled, 1})["version"] == 2);
  CHECK(writeLink({.original = plain, .optimised = ruled}).starts_with("top2-"));
  const InstancePtr required = makeInstance(withOptions(plain->data(), {.required = {7}}));
  const Solution missing = evaluate(*required, {}, "auto");
  const std::string link =
      writeLink({.original = plain, .changed = required, .optimised = missing});
  CHECK(link.size() < 120);
  CHECK(readLink(link).optimised.value_or(Solution()).missed == std::vector{7});
}

TEST_CASE("rule files: a document gives the schedule and what is missed") {
  const Instance instance(dataOfText(kMillAndWell, {.endsAnywhere = true, .required = {2}}));
  const Solution solution = evaluate(instance, {{1}}, "mine");
  const Json document = makeDocument(instance, {&solution, 1});
  CHECK(document["instance"]["end"].is_null());
  const Json& entry = document["solutions"][0];
  CHECK(entry["routes"].dump() == "[[1,2],[]]");
  CHECK(entry["missed"].dump() == "[3]");
  CHECK(entry["schedule"][0][1].dump() == R"({"point":2,"arrival":5,"start":8,"leave":10})");
  const Reading again = proposeReading(jsonText(document), "");
  CHECK(again.solutions == std::vector{solution});
  CHECK(again.ignored.empty());
}

TEST_CASE("rule files: version 2 opens in every later version") {
  for (const char* name : {"v2/day.json", "v2/day.link"}) {
    const CliRun run = runCli({"convert", fixturePath(name), "--json"});
    const Reading reading = proposeReading(run.out, "");
    REQUIRE(reading.instance);
    const InstanceData expected{
        .name = "Day out",
        .points = {{0, 0, 0, 0, "Inn"},
                   {1, 0, 5, 0.5, "Mill", 1, 2, true},
                   {1, 1, 3, 0, "Well", -2, HUGE_VAL},
                   {0, 1, 9, 0, "Cave", 0, HUGE_VAL, false, true}},
        .tmax = 4,
        .metric = Metric::Matrix,
        .matrix = {0, 30, HUGE_VAL, 10, 45, 0, 15, 10, 20, HUGE_VAL, 0, 10, 10, 10, 10, 0},
        .speed = 60,
        .endsAnywhere = true,
        .departure = 9.5};
    CHECK(reading.instance->data() == expected);
    CHECK(reading.solutions.at(0).lengths == std::vector{1.75});
  }
}

TEST_CASE("rule files: a link of version 2 keeps its formula, and gives the same routes") {
  const CliRun run = runCli({"link", fixturePath("v2/formula.link"), "--json"});
  const Json solution = Json::parse(run.out).at("solutions").at(0);
  CHECK(solution["method"] ==
        "h4:p=3:k=1.5:g=(if(score > 10, score^k, log(1 + nearby)) / max(step, 0.5)):name=(Mine)");
  CHECK(solution["score"] == 895);
  CHECK(solution["routes"][1].dump() == "[1,5,6,14,15,7,9,17,25,33,32,24,8,13,21,29,66]");
}

TEST_CASE("rule files: flags set the rules of any instance") {
  const auto instanceWith = [](std::vector<std::string> words) {
    words.insert(words.begin(), {"info", fixturePath("v2/day.json"), "--json"});
    const CliRun run = runCli(words);
    return run.code == 0 ? Json::parse(run.out)["instance"] : Json(run.err);
  };
  CHECK(instanceWith({"--end", "1"})["end"] == 1);
  CHECK(instanceWith({"--departure", "10am"})["points"][1]["close"] == 1.5);
  CHECK(instanceWith({"--require", "3,4"})["points"][3].dump() ==
        R"({"x":0,"y":1,"score":9,"name":"Cave","required":true})");
  checkMentions(instanceWith({"--exclude", "1"}), "it is a depot");
  checkMentions(instanceWith({"--require", "5"}), "the points are 1 to 4");
  checkMentions(instanceWith({"--end", "last"}), "a point's number or \"any\"");
  checkMentions(runCli({"info", "p5.2.r", "--end", "any"}).out, "routes that end anywhere");
  checkMentions(runCli({"info", "p5.2.r", "--departure", "9:00"}).err, "needs a budget in hours");
}

TEST_CASE("rule files: a format holds the rules, or refuses") {
  int written = 0;
  forRuleInstances(8 * kRuleMixes, 6, [&](const Instance& instance, int /*seed*/) {
    if (!instance.hasRules()) return;
    CHECK_THROWS_AS(writeChao(instance), InputError);
    if (whyNotOplib(instance).empty()) checkSurvivesWriting(instance, writeOplib(instance).text);
    if (!whyNotCsv(instance).empty()) return;
    checkSurvivesWriting(instance, writeInstanceCsv(instance).text);
    ++written;
  });
  CHECK(written > 20);
  checkMentions(whyNotOplib(Instance(dataOfText(kMillAndWell, {.vehicles = 1}))),
                "OPLib cannot hold 1 time window");

  for (const InstancePtr& day : {dayOnEarth(9, -2), dayOnEarth(9.25, 1 / 3.0), dayOnEarth(22, 0),
                                 dayOnEarth(9, -9), dayOnEarth(9, 0.1234)}) {
    for (const std::string& text :
         {writeInstanceCsv(*day).text, writeGeoJson(*day, {}), writeGpx(*day, {})})
      checkSurvivesWriting(*day, text);
  }
  checkMentions(writeInstanceCsv(*dayOnEarth(9, -2)).text,
                "Tower,46.05,14.51,5,0.5,07:00,12:00,yes");
}

TEST_CASE(
    "rule files: routes are written with their waits, and without a return that is not made") {
  const InstancePtr day = dayOnEarth(9, 1);
  const Solution solution = evaluate(*day, {{1}}, "");
  // The tower is 0.772 km away, which takes 11.58 minutes.
  const std::string csv = writeRoutesCsv(*day, solution);
  CHECK(csv.ends_with(",09:12,30,48.42,10:00,10:30,10:00,12:00\n"));
  CHECK(answerOfText(csv, *day).solution.value_or(Solution()).routes == solution.routes);
  CHECK(answerOfText(csv, *day).isValid());
  checkMentions(writeGpx(*day, solution), "<cmt>10:00 to 10:30</cmt>");
  CHECK(
      Json::parse(writeGeoJson(*day, solution))["features"][0]["geometry"]["coordinates"].size() ==
      2);
}

TEST_CASE("rule files: VRPLIB's windows, and a full matrix as it is") {
  const std::string text = contentOf("tests/fuzz/seeds/oplib/windows.txt");
  const InstanceData data = dataOfText(text);
  CHECK(data.matrix == std::vector<double>{0, 3, HUGE_VAL, 5, 0, 2, 4, 6, 0});
  // The depot is open from 100 to 140.
  CHECK(data.tmax == 40);
  CHECK(std::tuple(data.points[1].open, data.points[1].close, data.points[1].duration) ==
        std::tuple(10, 20, 2));
  CHECK(dataOfText("VEHICLES_MAX_DURATION : 30\n" + text).tmax == 30);
  const auto faultOf = [](const std::string& changed) { return proposeReading(changed, "").fault; };
  checkMentions(faultOf(withReplaced(text, "110 120", "110 120 130 135")), "several windows");
  checkMentions(faultOf(withReplaced(text, "110 120", "120 110")), "before it opens");
  checkMentions(faultOf("VEHICLES_MAX_DISTANCE : 30\n" + text), "two budgets");
  checkMentions(faultOf("VEHICLES_MAX_DURATION_SECTION\n1 30\n2 20\n" + text),
                "a budget for each vehicle");
  checkMentions(faultOf("CAPACITY : 9\n" + text), "capacities");
}

TEST_CASE("rule files: the layout of Solomon and Cordeau") {
  const std::string text = contentOf("tests/fuzz/seeds/table/windows.txt");
  const InstanceData data = dataOfText(text);
  CHECK(data.points ==
        std::vector<Point>{{10, 10}, {13, 12, 20, 5, "", 8, 30}, {6, 11, 15, 4, "", 0, 45}});
  CHECK(std::tuple(data.tmax, data.end, data.metric) == std::tuple(60, 0, Metric::CutToTenths));
  CHECK(dataOfText(withReplaced(text, "13.00", "13.125")).metric == Metric::CutToHundredths);
  checkMentions(proposeReading(withReplaced(text, " 45", ""), "").fault,
                "Line 5: the row has 10 values");
  checkMentions(proposeReading(withReplaced(text, "4 1 2 1", "4 1 5 1"), "").fault,
                "announces 5 points");
}

TEST_CASE("rule files: the 304 cases with windows are known, under their own rules only",
          "[slow]") {
  const auto rows = csvRows(dataPath("best_known_toptw.csv"));
  REQUIRE(rows.size() == 304);
  for (const auto& row : rows) {
    const InstancePtr instance = readInstance(contentOf(dataPath("toptw/" + row[0] + ".txt")),
                                              "renamed", {.vehicles = std::stoi(row[1])});
    const BestKnown best = bestKnown(*instance).value_or(BestKnown());
    CHECK(std::pair(std::string(best.name), best.score) == std::pair(row[0], std::stod(row[2])));
  }
  for (const InstanceData& known : {dataOfText(contentOf(dataPath("unsupported/toptw_c101.txt"))),
                                    builtInInstance("p5.2.r")->data()}) {
    CHECK(bestKnown(Instance(known)));
    for (const ReadOptions& change :
         {ReadOptions{.vehicles = 5}, {.endsAnywhere = true}, {.required = {4}}, {.excluded = {4}}})
      CHECK(!bestKnown(Instance(withOptions(known, change))));
    InstanceData later = known;
    later.points[4].open += 1;
    CHECK(!bestKnown(Instance(later)));
  }
}

TEST_CASE("rule files: the eight solutions with windows check at their stated scores") {
  const auto files = dataFiles("toptw/solutions");
  REQUIRE(files.size() == 8);
  for (const auto& path : files) {
    const std::string name = path.stem().string(), text = contentOf(path);
    const CliRun run = runCli({"check", dataPath("toptw/" + name.substr(0, 4) + ".txt"), path,
                               "--vehicles", name.substr(6), "--json"});
    INFO(name << run.err);
    CHECK(run.code == 0);
    CHECK(Json::parse(run.out)["solutions"][0]["score"] == std::stoi(text.substr(5)));
  }
}

TEST_CASE("rule answers: a benchmark with windows counts from 0, and holds to the stated score") {
  const Instance instance(dataOfText(contentOf("tests/fuzz/seeds/table/windows.txt")));
  for (const char* text : {"Route: 2", "0 2 0", "1 3 1", "test 15\nRoute: 2"})
    CHECK(answerOfText(text, instance).solution.value_or(Solution()).routes == Routes{{2}});
  checkMentions(allSaidOf(answerOfText("test 16\nRoute: 2", instance)), "states a score of 16");
}

TEST_CASE("rule answers: routes that end anywhere") {
  const Instance instance(dataOfText(kMillAndWell, {.endsAnywhere = true}));
  for (const char* text : {"1 2 3", "Route 1: 1 -> 2 -> 3", "0 1 2", "1 2 3 1", "(1, 2), (2, 3)",
                           "Depot -> 2 -> 3", "Route 1: 1 2\n3", "Route 1: 2 3\nScore: 15"}) {
    const CheckedAnswer answer = answerOfText(text, instance);
    INFO(text << '\n' << allSaidOf(answer));
    CHECK(answer.isValid());
    CHECK(answer.solution.value_or(Solution()).lengths == std::vector<double>{14, 0});
    CHECK(allSaidOf(answer).find("return") == std::string::npos);
  }
  // Leaving it out would hide that the mill is visited twice.
  CHECK(!answerOfText("Route 1: 1 2\nsecond: 1 3 2", instance).isValid());
}

TEST_CASE("rule answers: a stated length may leave out the waiting, or the visits too") {
  const Instance instance(dataOfText(kMillAndWell));
  const auto isTrue = [&](int length) {
    return answerOfText("Route 1: 1 2 3 1\nLength: " + std::to_string(length), instance).isValid();
  };
  for (int length = 11; length < 20; ++length)
    CHECK(isTrue(length) == (length == 12 || length == 15 || length == 18));
}

TEST_CASE("rule answers: digits of other keyboards") {
  for (const char* text : {"１ ２ ３ ６", "Ｒｏｕｔｅ　１：１－２－３－６\nscore：３０",
                           "１、２、３、６", "1 ２ 3 6", "１ー２ー３ー６", "١ ٢ ٣ ٦", "१ २ ३ ६"}) {
    const CheckedAnswer answer = answerOfText(text);
    INFO(text << '\n' << allSaidOf(answer));
    CHECK(answer.isValid());
    CHECK(answer.solution.value_or(Solution()).score == 30);
  }
  CHECK(!answerOfText("1 2 3 6\nscore：３１").isValid());
}
