#include <nlohmann/json.hpp>

#include "answers/answer_support.hpp"
#include "support/cli.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

std::string pathOfAnswerCase(const char* name) { return (fixturePath("cases") / name).string(); }

}  // namespace

TEST_CASE("answers: check gives the score and the counting of each kept case") {
  for (const auto& [instance, answer, score, from] :
       {std::tuple{"six.txt", "label_then_stops.txt", 50, 0},
        {"six.txt", "scores_in_brackets.txt", 30, 1},
        {"one_depot.csv", "vrplib_solution.sol", 35, 0},
        {"six.txt", "python_list_from_0.txt", 50, 0},
        {"closed_six.txt", "back_to_first_depot.txt", 50, 0},
        {"six.txt", "profit_on_own_line.txt", 50, 0}}) {
    CAPTURE(answer);
    const CliRun run =
        runCli({"check", pathOfAnswerCase(instance), pathOfAnswerCase(answer), "--json"});
    CHECK(run.code == 0);
    const Json solution = Json::parse(run.out)["solutions"][0];
    CHECK(solution["score"].get<int>() == score);
    CHECK(solution["count_from"].get<int>() == from);
  }
  const CliRun bad =
      runCli({"check", pathOfAnswerCase("six.txt"), pathOfAnswerCase("label_then_bad_stops.txt")});
  CHECK(bad.code == 1);
  for (const char* part : {"over the budget", "point 2 twice", "point 99", "counted from 1"}) {
    checkMentions(bad.out, part);
  }
}

TEST_CASE("answers: check names what it left out, on standard error and in its JSON") {
  const CliRun run = runCli({"check", pathOfAnswerCase("six.txt"), "-", "--json"}, "1 2 6\nSeed 7");
  checkMentions(run.err, "Left out: line 2 \"Seed 7\".");
  CHECK(Json::parse(run.out)["ignored"].dump() ==
        R"([{"kind":"line","name":"Seed 7","line":2,"file":"-"}])");
}

TEST_CASE("answers: --count-from overrules the evidence in each command that reads routes") {
  const std::string six = pathOfAnswerCase("six.txt");
  const auto firstRoute = [](std::vector<std::string> words, const char* from) {
    words.insert(words.end(), {"--json", "--count-from", from});
    return Json::parse(runCli(words, "2 3").out)["solutions"][0]["routes"][0].dump();
  };
  for (const auto& words :
       std::vector<std::vector<std::string>>{{"check", six, "-"},
                                             {"convert", six, "--solution", "-"},
                                             {"link", six, "--solution", "-"}}) {
    CHECK(firstRoute(words, "0") == "[1,3,4,6]");
    CHECK(firstRoute(words, "1") == "[1,2,3,6]");
  }
  const CliRun solved =
      runCli({"solve", six, "--method", "improve", "--from", "-", "--count-from", "0"}, "3 4");
  checkMentions(solved.err, "counted from 0, as asked");
  const CliRun refused = runCli({"check", six, "-", "--count-from", "2"}, "2 3");
  CHECK(refused.code == 2);
  checkMentions(refused.err, "takes 0 or 1");
}

TEST_CASE("answers: what solve and check print can be checked again") {
  const std::string table = "name,x,y,score\nGate 1,0,0,0\n,3,4,5\nPier 39,6,0,2\nFar,90,0,1\n";
  const Instance named(dataOfText(table, {.tmax = 20, .end = 0}));
  const std::string printed =
      runCli({"solve", "-", "--tmax", "20", "--end", "1", "--method", "exact", "--explain"}, table)
          .out;
  const CheckedAnswer answer = answerOfText(printed, named);
  CAPTURE(printed, allSaidOf(answer));
  CHECK((answer.isValid() && answer.solution->score == 7));
  const std::string checked = runCli({"check", pathOfAnswerCase("six.txt"), "-"}, "0 1 2 5").out;
  const CheckedAnswer again = answerOfText(checked);
  CHECK((again.isValid() && again.solution->score == 30));
}
