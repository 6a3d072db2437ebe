#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <nlohmann/json.hpp>

#include "support/cli.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;

namespace {

testing::CliRun runCompareLine(const std::string& line) {
  std::istringstream words("compare " + line);
  return testing::runCli({std::istream_iterator<std::string>(words), {}});
}

}  // namespace

TEST_CASE("compare --json lists results and every pair of methods") {
  const auto run =
      runCompareLine("p5.2.r p6.2.l --methods h2,h4,h4:p=30 --runs 9 --test signed-rank --json");
  REQUIRE(run.code == 0);
  const auto document = nlohmann::json::parse(run.out);
  REQUIRE(document["results"].size() == 6);
  CHECK(document["results"][5]["instance"] == "p6.2.l");
  CHECK(document["results"][5]["method"] == "h4:p=30");
  CHECK(document["results"][5]["scores"].size() == 9);
  CHECK(document["results"][5]["diversity"].size() == 9);
  REQUIRE(document["tests"].size() == 2 * 2 * 3);
  const auto& test = document["tests"][1];
  CHECK((test["on"] == "score" && test["a"] == "h2" && test["b"] == "h4:p=30"));
  CHECK(test["test"] == "signed-rank");
  CHECK(test["a12"] == 1);
  CHECK(document["friedman"][0]["mean_ranks"]["h2"] == 1);
}

TEST_CASE("compare's figures carry a command that makes them again") {
  for (const char* flags : {"--figure box --on diversity --measure edges --tmax 99.5",
                            "--figure cloud --methods h1,h5:alpha=0.3 --vehicles 1",
                            "--figure tests --test signed-rank",
                            "--figure sweep --sweep alpha --methods h5:greedy=step"}) {
    const std::string svg = runCompareLine(std::string("teach-12 --runs 4 --seed 8 ") + flags).out;
    const std::string_view lead = "Repeat with: toplab compare ";
    REQUIRE(svg.find(lead) != std::string::npos);
    const size_t start = svg.find(lead) + lead.size();
    CHECK(runCompareLine(svg.substr(start, svg.find("</desc>") - start)).out == svg);
  }
}

TEST_CASE("compare names the cause of bad input") {
  for (const auto& [flags, cause] : {std::pair{"--methods h4,h4:p=5", "listed twice"},
                                     {"--methods h9", "no method"},
                                     {"--runs 0", "from 1 to 2000"},
                                     {"--test t", "rank-sum and signed-rank"},
                                     {"--table x", "no table"},
                                     {"--format csv", "add --table"},
                                     {"--csv --json", "Choose one output"},
                                     {"--figure sweep", "needs --sweep"},
                                     {"p5.2.r --figure box", "one instance"},
                                     {"--threads 0", "--threads must"}}) {
    const auto run = runCompareLine(std::string("teach-12 ") + flags);
    CHECK(run.code == 2);
    CHECK(run.out.empty());
    CHECK_THAT(run.err, ContainsSubstring(cause));
  }
}

TEST_CASE("compare takes every instance of a folder") {
  const auto folder = std::filesystem::temp_directory_path() / "toplab-compare-folder";
  std::filesystem::create_directories(folder);
  for (const std::string name : {"p5.2.r", "p6.2.l"}) {
    std::ofstream(folder / (name + ".txt"))
        << testing::runCli({"convert", name, "--to", "chao"}).out;
  }
  const auto run = testing::runCli({"compare", folder.string(), "--runs", "3", "--json"});
  const auto figure = testing::runCli({"compare", folder.string(), "--figure", "box"});
  std::filesystem::remove_all(folder);
  REQUIRE(run.code == 0);
  CHECK(nlohmann::json::parse(run.out)["results"].size() == 2 * 5);
  CHECK_THAT(figure.err, ContainsSubstring("one instance"));
}
