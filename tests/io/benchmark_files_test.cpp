#include <sstream>

#include "io/answers/read_solutions.hpp"
#include "io/best_known.hpp"
#include "io/reading_support.hpp"
#include "jobs/run_method.hpp"
#include "model/built_in.hpp"

using namespace toplab;
using namespace toplab::testing;

TEST_CASE("all 387 Chao files load, and every heuristic's result on them is valid", "[slow]") {
  const auto files = dataFiles("chao");
  REQUIRE(files.size() == 387);
  for (const auto& path : files) {
    CAPTURE(path);
    const Reading reading = readingOfFile(path);
    REQUIRE(reading.instance);
    CHECK((reading.questions.empty() && reading.warnings.empty()));
    for (const char* method : {"h1", "h2", "h3", "h4", "h5"}) {
      CHECK(runMethod(*reading.instance, parseMethod(method), 1, 0).valid());
    }
  }
}

TEST_CASE("the 120 generated instances equal their files") {
  int compared = 0;
  for (const BuiltIn& builtIn : builtIns()) {
    if (!builtIn.group.starts_with("Chao")) continue;
    CAPTURE(builtIn.name);
    const Reading reading = readingOfFile(dataPath("chao/" + builtIn.name + ".txt"));
    CHECK(reading.instance->data() == builtInInstance(builtIn.name)->data());
    ++compared;
  }
  CHECK(compared == 120);
}

TEST_CASE("all 511 benchmarks are recognised with their published scores", "[slow]") {
  const auto rows = csvRows(dataPath("best_known.csv"));
  REQUIRE(rows.size() == 511);
  for (const auto& row : rows) {
    CAPTURE(row[1]);
    const std::string path = row[0] + '/' + row[1] + (row[0] == "oplib" ? ".oplib" : ".txt");
    const auto best = bestKnown(*readInstance(contentOf(dataPath(path)), "renamed.txt"));
    REQUIRE(best);
    CHECK(best->name == row[1]);
    CHECK(best->score == std::stod(row[2]));
    CHECK(best->isOptimal == (row[4] == "1"));
  }
}

TEST_CASE("a benchmark is recognised by its content and not by its name") {
  const InstanceData original = builtInInstance("p5.2.r")->data();
  const auto isRecognisedAfter = [&](const auto& edit) {
    InstanceData data = original;
    edit(data);
    return bestKnown(Instance(data)).has_value();
  };
  CHECK(bestKnown(Instance(original))->score == 1260);
  CHECK(isRecognisedAfter([](InstanceData& data) { data.name = "homework"; }));
  CHECK(isRecognisedAfter([](InstanceData& data) { std::swap(data.points[3], data.points[9]); }));
  CHECK(!isRecognisedAfter([](InstanceData& data) { data.points[3].score += 1; }));
  CHECK(!isRecognisedAfter([](InstanceData& data) { data.points[3].x += 0.001; }));
  CHECK(!isRecognisedAfter([](InstanceData& data) { data.tmax += 0.1; }));
  CHECK(!isRecognisedAfter([](InstanceData& data) { data.end = 0; }));
}

TEST_CASE("all 42 OPLib solutions have the cost and score that they state", "[slow]") {
  const auto files = dataFiles("oplib/sol");
  REQUIRE(files.size() == 42);
  for (const auto& path : files) {
    CAPTURE(path);
    const Reading reading = readingOfFile(dataPath("oplib/" + path.stem().string() + ".oplib"));
    const std::string text = contentOf(path);
    const Solution solution = readSolutions(text, "", *reading.instance).solutions.at(0);
    const auto stated = [&](const char* key) {
      return std::stod(text.substr(text.find(':', text.find(key)) + 1));
    };
    CHECK(solution.valid());
    CHECK(solution.score == stated("ROUTE_SCORE"));
    CHECK(solution.totalLength() == stated("ROUTE_COST"));
  }
}

TEST_CASE("classic files end at their second point, and very large ones at their last", "[slow]") {
  for (const std::string folder : {"op", "very_large"}) {
    for (const auto& path : dataFiles(folder)) {
      CAPTURE(path);
      const Reading reading = readingOfFile(path);
      REQUIRE(reading.instance);
      CHECK(reading.questions.empty());
      CHECK(reading.instance->end() == (folder == "op" ? 1 : reading.instance->size() - 1));
    }
  }
}

TEST_CASE("files from the wild read as their index says") {
  std::istringstream index(withReplaced(contentOf(dataPath("wild/INDEX.tsv")), "\r", ""));
  std::string line;
  std::getline(index, line);
  int files = 0;
  for (; std::getline(index, line); ++files) {
    std::istringstream stream(line);
    std::vector<std::string> cells;
    for (std::string cell; std::getline(stream, cell, '\t');) cells.push_back(cell);
    const auto& [file, oddity, size, vehicles, budget, score, depots] =
        std::tie(cells[0], cells[3], cells[4], cells[5], cells[6], cells[7], cells[8]);
    INFO(file);
    const Reading reading = readingOfFile(dataPath("wild/" + file));
    if (score.empty() || depots == "3 sources/last") {
      checkMentions(reading.fault, score.empty() ? "no scores" : "several sources");
      continue;
    }
    REQUIRE(reading.instance);
    const InstanceData& data = reading.instance->data();
    double total = 0;
    for (const Point& point : data.points) total += point.score;
    CHECK(data.points.size() == std::stoul(size));
    CHECK(total == std::stod(score));
    CHECK(
        (vehicles.empty() ? reading.asks(Topic::Vehicles) : data.vehicles == std::stoi(vehicles)));
    CHECK((budget.empty() ? reading.asks(Topic::Budget) : data.tmax == std::stod(budget)));
    CHECK(data.end == (depots == "first/last" ? std::stoi(size) - 1 : depots == "first/second"));
    if (depots == "first/no end row") CHECK(reading.asks(Topic::Depots));
    CHECK((data.metric == Metric::GreatCircle) == (oddity.find("degrees") != oddity.npos));
    const auto best = bestKnown(*reading.instance);
    const size_t copyOf = oddity.find("= chao/");
    CHECK((best ? best->name : "") == (copyOf == oddity.npos ? "" : oddity.substr(copyOf + 7)));
  }
  CHECK(files == 13);
}

TEST_CASE("published files of other problems are refused by name") {
  checkMentions(readingOfFile(dataPath("unsupported/p06-2-50.vrp")).fault, "capacities");
}
