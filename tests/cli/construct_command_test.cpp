#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#include <nlohmann/json.hpp>

#include "support/cli.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;

TEST_CASE("construct --json gives the document of the interface") {
  const auto document =
      nlohmann::json::parse(testing::runCli({"construct", "p5.2.r", "--runs", "3", "--seed", "010",
                                             "--diversity", "--json"})
                                .out);
  CHECK(document["format"] == "toplab");
  CHECK(document["version"] == 1);
  CHECK(document["seed"] == 10);
  CHECK(document["instance"]["best_known"] == 1260);
  CHECK(document["instance"]["points"][0] == nlohmann::json{{"x", -0.5}, {"y", 0}, {"score", 0}});
  CHECK(document["solutions"][2]["routes"][0].front() == 1);
  CHECK(document["solutions"][2]["routes"][0].back() == 66);
  CHECK(document["diversity"]["matrix"][1][2] == document["diversity"]["matrix"][2][1]);
  CHECK(document["diversity"]["mean"].size() == 3);
}

TEST_CASE("construct says why nothing can be visited, and succeeds") {
  const testing::CliRun run = testing::runCli({"construct", "p6.2.a", "--json"});
  CHECK(run.code == 0);
  CHECK_THAT(run.err, ContainsSubstring("14 long, more than the budget of 7.5"));
  CHECK(nlohmann::json::parse(run.out)["solutions"][0]["routes"].dump() == "[[],[]]");
}

TEST_CASE("construct refuses bad flags with exit code 2") {
  for (const auto& [flag, value] : {std::pair{"--runs", "0"},
                                    {"--runs", "many"},
                                    {"--seed", "-1"},
                                    {"--method", "h7"},
                                    {"--tmax", "nan"},
                                    {"--vehicles", "201"},
                                    {"--colour", "red"}}) {
    const testing::CliRun run = testing::runCli({"construct", "p5.2.r", flag, value});
    CAPTURE(flag, run.err);
    CHECK(run.code == 2);
    CHECK(run.out.empty());
    CHECK_THAT(run.err, ContainsSubstring(value));
  }
}

TEST_CASE("construct never passes routes that miss a required point as valid") {
  std::vector<std::string> words{"construct", "windows-12", "--runs", "2", "--require", "3,6"};
  CHECK(testing::runCli(words).code == 0);
  words.insert(words.end(), {"--vehicles", "1"});
  const testing::CliRun run = testing::runCli(words);
  CHECK(run.code == 1);
  CHECK_THAT(run.out,
             ContainsSubstring("  not valid\n") && ContainsSubstring("Point 6 is required"));
}
