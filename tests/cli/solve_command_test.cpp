#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#include <nlohmann/json.hpp>

#include "support/cli.hpp"

using Catch::Matchers::ContainsSubstring;
using toplab::testing::runCli;

TEST_CASE("solve --json carries the effort, the history and the reference set") {
  const auto run =
      runCli({"solve", "p5.2.r", "--method", "h4+scatter", "--iterations", "60", "--json"});
  REQUIRE(run.code == 0);
  const auto document = nlohmann::json::parse(run.out);
  CHECK(document["solutions"][0]["method"] == "h4+scatter");
  CHECK(document["iterations"] == 60);
  CHECK(document["optimal"] == false);
  CHECK(document["seconds"] > 0);
  CHECK(document["first_solution_seconds"] > 0);
  CHECK(document["history"].back()["score"] == document["solutions"][0]["score"]);
  CHECK(document["reference_set"]["solutions"][0]["routes"] == document["solutions"][0]["routes"]);
  CHECK(document["reference_set"]["diversity"]["matrix"].size() == 10);
}

TEST_CASE("solve says when a score is optimal, and why points are left out") {
  const auto run = runCli({"solve", "p5.2.b", "--method", "exact", "--explain"});
  CHECK_THAT(run.out, ContainsSubstring("Score 20 (equals the optimum)") &&
                          ContainsSubstring("is optimal") &&
                          ContainsSubstring("Point 2 (score 35). Unreachable"));
}

TEST_CASE("solve scores 0 and says why when no vehicle can leave") {
  for (const char* method : {"auto", "scatter", "exact"}) {
    const auto run = runCli({"solve", "p6.2.a", "--method", method, "--seconds", "0.01"});
    CHECK(run.code == 0);
    CHECK_THAT(run.out, ContainsSubstring("Score 0"));
    CHECK_THAT(run.err, ContainsSubstring("no vehicle can leave"));
  }
}

TEST_CASE("solve never passes routes that miss a required point") {
  const std::string torn = R"({"format": "toplab", "version": 2, "instance": {
      "vehicles": 1, "tmax": 30, "start": 1, "end": null, "points": [
        {"x": 0, "y": 0, "score": 0},
        {"x": 5, "y": 0, "score": 2, "close": 6, "required": true},
        {"x": -5, "y": 0, "score": 1, "close": 6, "required": true, "name": "Mill"},
        {"x": 0, "y": 9, "score": 1, "close": 8}]}})";
  const auto text = runCli({"solve", "-", "--explain"}, torn);
  CHECK(text.code == 1);
  CHECK_THAT(text.out,
             ContainsSubstring("not valid. No valid routes exist") &&
                 ContainsSubstring("Point 3 (Mill) is required, but no route visits it") &&
                 ContainsSubstring("It closes at 8; the earliest arrival is 9.") &&
                 !ContainsSubstring("optimal"));
  const auto document = nlohmann::json::parse(runCli({"solve", "-", "--json"}, torn).out);
  CHECK(document["optimal"] == false);
  CHECK(document["conflict"] == nlohmann::json::array({2, 3}));
  CHECK(document["solutions"][0]["missed"] == nlohmann::json::array({3}));
  CHECK(document["solutions"][0]["routes"][0] == nlohmann::json::array({1, 2}));
  CHECK(runCli({"solve", "-", "--vehicles", "2"}, torn).code == 0);
}

TEST_CASE("solve gives a day's stops with their times") {
  CHECK_THAT(runCli({"solve", "town-day", "--method", "exact"}).out,
             ContainsSubstring("09:15 to 09:45  1. Fish market"));
}

TEST_CASE("solve --from improves a saved solution") {
  const auto routesOf = [](const toplab::testing::CliRun& run) {
    return nlohmann::json::parse(run.out)["solutions"][0]["routes"];
  };
  const auto built = runCli({"construct", "p5.2.r", "--method", "h4", "--json"});
  const auto improved =
      runCli({"solve", "p5.2.r", "--method", "improve", "--from", "-", "--json"}, built.out);
  CHECK(routesOf(improved) != routesOf(built));
  CHECK(routesOf(improved) ==
        routesOf(runCli({"construct", "p5.2.r", "--method", "h4+improve", "--json"})));
}

TEST_CASE("solve names what is wrong with its flags") {
  const auto refusal = [](std::vector<std::string> flags) {
    flags.insert(flags.begin(), {"solve", "p5.2.r"});
    const auto run = runCli(flags);
    CHECK(run.code == 2);
    CHECK(run.out.empty());
    return run.err;
  };
  CHECK_THAT(refusal({"--method", "h2"}),
             ContainsSubstring("h2 builds routes, but does not search"));
  CHECK_THAT(refusal({"--method", "improve"}), ContainsSubstring("solution to start from"));
  CHECK_THAT(refusal({"--seconds", "1", "--iterations", "5"}), ContainsSubstring("not both"));
  CHECK_THAT(refusal({"--seconds", "nan"}), ContainsSubstring("above 0"));
  CHECK_THAT(refusal({"--iterations", "0"}), ContainsSubstring("at least 1"));
  CHECK_THAT(refusal({"--threads", "999"}), ContainsSubstring("At most 256"));
}
