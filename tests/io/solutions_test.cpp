#include "cli/solution_text.hpp"
#include "io/answers/answers.hpp"
#include "io/answers/read_solutions.hpp"
#include "io/reading_support.hpp"
#include "model/validator.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

/// Points 1 to 5 lie on a line and score 0, 1, 2, 4 and 0. Point 6, worth 8, is far off it.
Instance lineWithOutlier() {
  return Instance({.points = {{0, 0, 0}, {1, 0, 1}, {2, 0, 2}, {3, 0, 4}, {4, 0, 0}, {2, 9, 8}},
                   .vehicles = 2,
                   .tmax = 6,
                   .end = 4});
}

}  // namespace

TEST_CASE("routes are read as students and solvers write them") {
  const Instance instance = lineWithOutlier();
  const Routes expected{{1, 2}, {3}};
  for (const std::string& text : std::vector<std::string>{
           "1 2 3 5\n1 4 5\n",
           "1,2,3,5\r\n1,4,5,\r\n",
           "Ana García, group 2\n# my answer\n1-2-3-5\n\n1 -> 4 → 5 (length 4)\n",
           "[1, 2, 3, 5]\n[1, 4, 5]\n",
           "0 1 2 4\n0 3 4\n",
           "Route #1: 2 3\nRoute #2: 4\nCost 8\nScore: 7\n",
           "Route 1 1 2 3 5\nRoute 2 1 4 5\n",
           "Team name: Owls\nvehicle 1 = 1 2 3 5\nvehicle 1 length: 4.0\nvehicle 2 = 1 4 5\n",
           "vehicle;point\nA;1\nA;2\nA;3\nA;5\nB;1\nB;4\nB;5\n",
           "[[1,2,3,5],[1,4,5]]",
           R"({"routes": [[1,2,3,5],[1,4,5]]})",
           solutionText(instance, evaluate(instance, expected, "")),
       }) {
    CAPTURE(text);
    const Solution solution = readSolutions(text, "ana.txt", instance).solutions.at(0);
    CHECK(solution.routes == expected);
    CHECK(solution.valid());
    CHECK(solution.score == 7);
    CHECK(looksLikeSolution(text, instance));
  }
}

TEST_CASE("a table of whole numbers is not taken for routes") {
  for (const char* text : {"n 2\nm 1\ntmax 9\n1 2 0\n1 4 0\n", "x,y,score\n1,2,0\n1,4,5\n",
                           "0 0 0\n3 4 10\n5 1 20\n", "9 1\n1 1 0\n1 2 0\n", "0 0 0\n3 4 10\n"}) {
    CAPTURE(text);
    CHECK(!looksLikeSolution(text, lineWithOutlier()));
  }
}

TEST_CASE("each violation in a solution file is named") {
  for (const auto& [text, violation] : std::vector<std::pair<const char*, const char*>>{
           {"1 6 5", "over the budget"},
           {"1 2 5\n1 2 5", "Point 2 is in both route 1 and route 2"},
           {"1 2 2 5", "visits point 2 twice"},
           {"1 9 5", "lists point 9"},
           {"1 -2 5", "lists point -2"},
           {"1 2 5\n1 3 5\n1 4 5", "3 routes, but only 2 vehicles"},
           {"2 3 5", "not at the start"},
           {"1 2 3", "not at the end"},
           {"1 2 5\nScore 50", "states a score of 50, but it is 1"},
           {"DIMENSION: 9\nNODE_SEQUENCE_SECTION\n1 2 5 -1", "an instance of 9 points"},
           {"ROUTE_COST: 3\nNODE_SEQUENCE_SECTION\n1 2 5 -1",
            "states a length of 3, but it is 4"}}) {
    const Solution solution = readSolutions(text, "", lineWithOutlier()).solutions.at(0);
    REQUIRE(solution.violations.size() == 1);
    checkMentions(solution.violations[0], violation);
  }
}

TEST_CASE("a class's answers make one table, whatever is wrong with some") {
  const Instance instance = lineWithOutlier();
  const std::vector<NamedFile> files{{"class/ana.txt", "1 2 3 5"},
                                     {"class/=ben.txt", "1 4 5"},
                                     {"class/cy.txt", "1 2 2 5"},
                                     {"class/di.txt", "1 two 5"}};
  CHECK(answersCsv(instance, checkAnswers(instance, files)) ==
        "answer,status,score,gap_percent,length,problems,count_from,remarks\n"
        "ana.txt,valid,3,25,4,,1,\n"
        "'=ben.txt,valid,4,0,4,,1,\n"
        "cy.txt,invalid,1,,4,Route 1 visits point 2 twice.,1,\n"
        "di.txt,unreadable,,,,\"Line 1: \"\"two\"\" is not the number of a point.\",,\n");
}
