#include "formats/format_support.hpp"
#include "support/cli.hpp"

using namespace toplab;
using namespace toplab::testing;

TEST_CASE("formats: SERVICE_TIME counts at every visit") {
  // Both points would take 16 to travel and 8 to visit, of a budget of 20.
  const CliRun run = runCli({"solve", fixturePath("cases/service_time_keyword.oplib"), "--json"});
  checkMentions(run.out, R"("score":7,"routes":[[1,3,1]],"lengths":[16])");
}

TEST_CASE("formats: VRPLIB gives prizes, service times, vehicles and a limit") {
  const std::string text = formatSample("oplib/prizes.txt");
  const Reading reading = goodReading(text);
  const InstanceData& data = reading.instance->data();
  CHECK(data.points == std::vector<Point>{{}, {3, 4, 5, 1}, {6, 0, 7, 2}});
  CHECK(std::tuple(reading.format, data.vehicles, data.tmax) == std::tuple("VRPLIB", 2, 20));
  CHECK((reading.questions.empty() && reading.warnings.empty() && reading.ignored.empty()));
  CHECK(dataOfText(withReplaced(text, "VEHICLES_MAX_DURATION", "DISTANCE")) == data);
  CHECK(dataOfText("VEHICLES_MAX_DISTANCE : 25\n" + text) == data);
  checkMentions(goodReading(withReplaced(text, "2 5\n", "2 0\n")).warnings.at(0), "prize of 0");
  checkRefusal("CAPACITY : 9\n" + text, "capacities");
  checkRefusal(withReplaced(text, "SERVICE_TIME_", "RELEASE_TIME_"), "release times");
}

TEST_CASE("formats: a limit on distance does not count service times") {
  const std::string text = formatSample("oplib/prizes.txt");
  const Reading reading = goodReading(withReplaced(text, "DURATION", "DISTANCE"));
  CHECK(std::tuple(reading.instance->tmax(), reading.instance->point(2).duration) ==
        std::tuple(20, 0));
  checkLeftOut(reading, "section \"SERVICE_TIME_SECTION\"");
  checkRefusal("VEHICLES_MAX_DISTANCE : 15\n" + text, "two budgets");
}

TEST_CASE("formats: each point of a plain TSPLIB file is worth 1") {
  const Reading reading = goodReading(
      "NAME: t\nTYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 "
      "4\n3 6 0\nEOF\n",
      {.tmax = 16});
  CHECK(reading.instance->reachableScore() == 2);
  checkMentions(reading.warnings.at(0), "worth 1");
}
