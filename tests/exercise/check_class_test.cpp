#include <fmt/core.h>

#include <catch2/catch_approx.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "exercise/exercise_support.hpp"
#include "jobs/run_method.hpp"
#include "support/cli.hpp"
#include "support/data.hpp"

namespace toplab::testing {
namespace {

using Catch::Matchers::ContainsSubstring;

CliRun checkHandIns(const Exercise& exercise, const std::vector<HandIn>& handIns,
                    const std::vector<std::string>& flags, const std::string& more = "") {
  std::string mails;
  for (const HandIn& handIn : handIns) mails += "Hello,\n" + linkOfHandIn(handIn) + "\nBye\n";
  std::vector<std::string> words{"check", linkForClass(exercise), "-"};
  words.insert(words.end(), flags.begin(), flags.end());
  return runCli(words, mails + more);
}

/// "rank name status total" for each row.
std::vector<std::string> rowsOfClass(const CliRun& run) {
  const Json document = Json::parse(run.out);
  std::vector<std::string> rows;
  for (const Json& row : document["hand_ins"]) {
    rows.push_back(fmt::format("{} {} {} {}", row["rank"].dump(), row["name"].get<std::string>(),
                               row["status"].get<std::string>(), row["total"].dump()));
  }
  return rows;
}

double meanOfRule(const char* instance, const char* rule, std::uint64_t seed, int runs) {
  double sum = 0;
  for (int run = 0; run < runs; ++run)
    sum += runMethod(*builtInInstance(instance), parseMethod(rule), seed, run).score;
  return sum / runs;
}

}  // namespace

TEST_CASE("check ranks a class, and says why each other row has no rank", "[exercise]") {
  const Exercise set = exerciseOnLine(ExerciseKind::DrawRoutes);
  Exercise longer = set;
  longer.instances = {exerciseLine(100)};
  const std::vector<HandIn> handIns{
      handInOfRoute(set, "student a", {4}, 1, 200),  // The second try is worse, and counts.
      handInOfRoute(set, "Student A", {1, 2, 3}, 1, 100),
      handInOfRoute(set, "Student B", {3, 2, 1}, 2),
      handInOfRoute(set, "Student B", {1}, 3),
      handInOfRoute(set, "Student C", {4}, 4),
      handInOfRoute(set, "Student D", {1, 2, 3, 4}, 5),  // 14 long.
      handInOfRoute(set, "Student E", {3, 3}, 6),
      handInOfRoute(set, "Student F", {99}, 7),
      handInOfRoute(longer, "Student G", {1, 2, 3, 4}, 8),
      handInOfRoute(exerciseOnLine(set.kind, "Week 2"), "Student H", {1}, 9)};
  const CliRun run = checkHandIns(set, handIns, {"--json"}, "#top2-cutShort");
  CHECK(run.code == 2);
  CHECK(rowsOfClass(run) ==
        std::vector<std::string>{
            "1 Student B valid 60", "2 student a valid 50", "2 Student C valid 50",
            "4 Student B valid 10", "null Student D not valid 0", "null Student E not valid 0",
            "null Student F not valid 0", "null Student A replaced 60",
            "null Student G other exercise null", "null Student H other exercise null",
            "null -, line 31 unreadable null"});
  const Json rows = Json::parse(run.out)["hand_ins"];
  CHECK(rows[0]["beats"] == true);
  CHECK(rows[1]["beats"] == false);  // To equal it is not to beat it.
  CHECK_THAT(rows[0]["notes"].dump(), ContainsSubstring("came from 2 browsers"));
  CHECK(rows[2]["notes"][0] == "The same answer as student a.");
  CHECK_THAT(rows[8]["notes"].dump(), ContainsSubstring("with other instances"));
  CHECK(rows[9]["notes"][0] == "It answers \"Week 2\".");
  CHECK_THAT(checkHandIns(set, handIns, {}).out,
             ContainsSubstring("4 ranked, 1 above 50. Not ranked: 3 not valid, 1 replaced, 2 for "
                               "another exercise."));
  CHECK(checkHandIns(set, {handIns[0], handIns[1]}, {}).code == 0);
  CHECK(checkHandIns(set, {handIns[0], handIns[5]}, {}).code == 1);
}

TEST_CASE("routes that break one instance of several lose only that one", "[exercise]") {
  Exercise set = exerciseOnLine(ExerciseKind::DrawRoutes);
  set.instances.push_back(exerciseLine(4));
  HandIn over = handInOfRoute(set, "Student A", {1, 2, 3}, 1), within = over;
  over.routes.push_back({{4}});
  within.name = "Student B";
  within.routes.push_back({{1, 2}});
  CHECK(
      rowsOfClass(checkHandIns(set, {over, within, handInOfRoute(set, "C", {4}, 3)}, {"--json"})) ==
      std::vector<std::string>{"1 Student B valid 90", "2 Student A partly valid 60",
                               "3 C valid 50"});
}

TEST_CASE("rules run on the teacher's seed and on unseen instances, without search", "[exercise]") {
  const Exercise set{.title = "Week 4", .instances = {builtInInstance("p5.3.r")}};
  constexpr const char* kRule = "h4:p=3:g=(score / step)";
  HandIn search = handInOfRule(set, "Student C", "auto", 3);
  const CliRun run =
      checkHandIns(set,
                   {handInOfRule(set, "Student A", std::string(kRule) + "+improve", 1),
                    handInOfRule(set, "Student B", "h4:p=1:g=(step)", 2), search},
                   {"--json", "--seed", "9", "--runs", "7", "--unseen", "teach-12", "p6.2.k"});
  const Json rows = Json::parse(run.out)["hand_ins"];
  const double seen = meanOfRule("p5.3.r", kRule, 9, 7);
  const double unseen = meanOfRule("teach-12", kRule, 9, 7) + meanOfRule("p6.2.k", kRule, 9, 7);
  CHECK(seen != meanOfRule("p5.3.r", kRule, 1, 7));
  CHECK(rows[0]["name"] == "Student A");
  CHECK(rows[0]["rule"] == kRule);
  CHECK(rows[0]["score"].get<double>() == Catch::Approx(seen));
  CHECK(rows[0]["unseen"].get<double>() == Catch::Approx(unseen));
  CHECK(rows[0]["total"].get<double>() == Catch::Approx(seen + unseen));
  CHECK(rows[1]["score"].get<double>() < seen / 2);  // It always goes to the furthest point.
  CHECK(rows[2]["notes"][0] == "It holds no rule.");
}

TEST_CASE("the class's matrix is that of its ranked answers", "[exercise]") {
  const Exercise set = exerciseOnLine(ExerciseKind::DrawRoutes);
  const CliRun run =
      checkHandIns(set,
                   {handInOfRoute(set, "C", {1, 2}, 1), handInOfRoute(set, "A", {1, 2, 3}, 2),
                    handInOfRoute(set, "B", {4}, 3), handInOfRoute(set, "D", {3, 4}, 4)},
                   {"--json", "--measure", "jaccard"});
  const Json matrix = Json::parse(run.out)["exercise"]["instances"][0]["diversity"]["matrix"];
  REQUIRE(matrix.size() == 3);
  CHECK(matrix[0][1] == 1);                                     // A and B share no point.
  CHECK(matrix[0][2].get<double>() == Catch::Approx(1.0 / 3));  // A and C share two of three.
}

TEST_CASE("no name becomes a formula or another cell in the CSV", "[exercise]") {
  const Exercise set = exerciseOnLine(ExerciseKind::DrawRoutes);
  const CliRun run = checkHandIns(set,
                                  {handInOfRoute(set, " =1+1", {1, 2, 3}, 1),
                                   handInOfRoute(set, "A, \"B\";\n@C", {4}, 2, 86'399)},
                                  {"--csv"});
  CHECK(run.out ==
        "rank,name,status,score,beats,unseen,total,score on line,rule,handed_in,source,notes\n"
        "1,'=1+1,valid,60,yes,,60,60,,2027-01-15 08:00:00 UTC,\"'-, line 2\",\n"
        "2,\"A, \"\"B\"\"; @C\",valid,50,no,,50,50,,1970-01-01 23:59:59 UTC,\"'-, line 5\",\n");
}

TEST_CASE("check says what is missing for an exercise", "[exercise]") {
  const Exercise set = exerciseOnLine(ExerciseKind::DrawRoutes);
  const std::string link = linkForClass(set), handIn = linkOfHandIn(handInOfRoute(set, "A", {}, 1));
  const auto refuses = [](const std::vector<std::string>& words, const char* cause) {
    const CliRun run = runCli(words);
    CHECK(run.code == 2);
    CHECK_THAT(run.err, ContainsSubstring(cause));
  };
  refuses({"check", "p5.3.r", handIn}, "These are hand-ins for \"Week 3\"");
  refuses({"check", handIn}, "These are hand-ins for \"Week 3\"");
  refuses({"check", link}, "Name the hand-ins");
  refuses({"check", link.substr(0, 80), handIn}, "cut short");
  refuses({"check", link, handIn, "--unseen", "teach-12"}, "are for rules");
  refuses({"check", link, handIn, "--tmax", "20"}, "The exercise fixes");
  refuses({"check", "p5.3.r", "--seed", "2"}, "need an exercise");
}

TEST_CASE("the stored files of version 2 are marked as they were", "[exercise]") {
  const auto check = [](const char* exercise, const char* handIn) {
    return rowsOfClass(
        runCli({"check", fixturePath(exercise).string(), fixturePath(handIn).string(), "--json"}));
  };
  CHECK(check("v2/exercise.link", "v2/hand_in_routes.txt") ==
        std::vector<std::string>{"1 Student A valid 25"});
  CHECK(check("v2/teachers_copy.txt", "v2/hand_in_rule.txt") ==
        std::vector<std::string>{"1 Student C valid 1748", "2 Student A valid 1682"});
}

}  // namespace toplab::testing
