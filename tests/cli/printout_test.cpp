#include <catch2/catch_test_macros.hpp>
#include <catch2/generators/catch_generators.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "support/cli.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;

TEST_CASE("check reads what construct and solve print") {
  using Words = std::vector<std::string>;
  const Words command = GENERATE(Words{"construct", "p5.2.r"},
                                 Words{"construct", "p6.2.l", "--runs", "3", "--diversity"},
                                 Words{"solve", "p5.2.r", "--iterations", "100"},
                                 Words{"solve", "teach-12", "--method", "exact", "--explain"},
                                 Words{"solve", "town-day", "--iterations", "100"},
                                 Words{"solve", "windows-12", "--iterations", "100"});
  const std::string printed = testing::runCli(command).out;
  const testing::CliRun check = testing::runCli({"check", command[1], "-"}, printed);
  CAPTURE(printed, check.out, check.err);
  CHECK(check.code == 0);
  const size_t route = printed.find("Route 1 (");
  CHECK_THAT(check.out,
             ContainsSubstring(printed.substr(route, printed.find('\n', route) - route)));
}

TEST_CASE("a printout that was changed is judged by its routes") {
  const std::string printed = testing::runCli({"construct", "p5.2.r"}).out;
  const testing::CliRun check =
      testing::runCli({"check", "p5.2.r", "-"}, printed + "  Route 3: 1 2 66\n");
  CHECK(check.code == 1);
  CHECK_THAT(check.out, ContainsSubstring("There are 3 routes"));
}

TEST_CASE("the letter that ends an instance's name is no label") {
  const std::string title =
      GENERATE("My run on p5.2.r, seed 1", "Instance p5.2.r 2", "p5.2.r", "p5.2.v.txt: 1 try");
  const testing::CliRun check =
      testing::runCli({"check", "p5.2.r", "-"}, title + "\nRoute 1: 1 43 66\n");
  CAPTURE(title, check.err);
  CHECK_THAT(check.out, ContainsSubstring("is valid") && ContainsSubstring("Route 1 (score 25"));
}
