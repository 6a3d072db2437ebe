#include <catch2/catch_test_macros.hpp>
#include <cstdio>

#include "support/cli.hpp"
#include "support/data.hpp"

using namespace toplab;

namespace {

// The shell block of the manual that follows a marker, so that what users copy is what is tested.
std::string recipeAfter(const std::string& marker) {
  const std::string manual = testing::contentOf("docs/comparing.md");
  REQUIRE(manual.find(marker) != std::string::npos);
  const size_t start = manual.find("```sh\n", manual.find(marker)) + 6;
  return manual.substr(start, manual.find("```", start) - start);
}

std::string studyCsvAfter(const std::string& recipe) {
  const std::string script =
      "set -e; PATH=\"$PWD/build/native:$PATH\"; folder=$(mktemp -d); cd \"$folder\"\n" + recipe +
      "cat study.csv; rm -r \"$folder\"";
  FILE* shell = popen(script.c_str(), "r");
  REQUIRE(shell != nullptr);
  std::string output;
  for (int letter = 0; (letter = std::fgetc(shell)) != EOF;) output += static_cast<char>(letter);
  CHECK(pclose(shell) == 0);
  return output;
}

}  // namespace

TEST_CASE("The GNU parallel recipe gives the rows of one process", "[slow]") {
  const auto whole = testing::runCli({"compare", "p5.2.r", "p5.3.r", "p6.2.l", "--methods",
                                      "h2,h4,h4:p=30", "--runs", "200", "--seed", "7", "--csv"});
  REQUIRE(whole.code == 0);
  CHECK((studyCsvAfter(recipeAfter("### Splitting a large study")) == whole.out));
}
