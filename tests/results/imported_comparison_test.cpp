#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>

#include "io/document/document.hpp"
#include "jobs/compare/across_figures.hpp"
#include "jobs/compare/analysis.hpp"
#include "jobs/compare/compare_document.hpp"
#include "jobs/compare/matrix_job.hpp"
#include "jobs/compare/report.hpp"
#include "jobs/compare/verdict.hpp"
#include "jobs/run_method.hpp"
#include "results/results_support.hpp"
#include "support/cli.hpp"
#include "support/rule_instances.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;
using testing::comparisonOfFiles;
using testing::notesTextOf;

namespace {

std::vector<NamedFile> answersOfH4(const std::string& folder, int runs) {
  const InstancePtr instance = builtInInstance("p5.2.r");
  std::vector<NamedFile> files;
  for (int run = 0; run < runs; ++run) {
    const Routes routes = runMethod(*instance, parseMethod("h4"), 1, run).routes;
    files.push_back({fmt::format("{}/p5.2.r_{}.txt", folder, run + 1),
                     testing::answerTextOf(*instance, routes)});
  }
  return files;
}

JointMatrix jointMatrixOf(const Comparison& study) {
  ThreadExecutor executor(2);
  JointMatrixJob job(executor);
  job.start(study.request, study.results[0], Measure::Difference);
  executor.wait();
  REQUIRE(job.result());
  return *job.result();
}

std::string everyOutputOf(const Comparison& study, ComparisonReading reading = {}) {
  std::string all = runsCsv(study) + briefReport({study, reading}) +
                    fullReport({study, reading}, TableFormat::Latex) +
                    jsonText(compareDocument(study, reading));
  for (const char* id : {"means", "paper"})
    all += writeTable(namedTable(id, {study, reading}), TableFormat::Text);
  for (const InstanceResults& results : study.results) {
    for (const Figure figure : {Figure::Boxes, Figure::Clouds, Figure::Tests})
      all += figureSvg(figure, {study, results, reading, figure == Figure::Boxes});
  }
  for (const Figure figure : {Figure::Gaps, Figure::Profile, Figure::Ranks}) {
    if (whyNoFigureAcross(figure, study).empty()) all += acrossSvg(figure, study);
  }
  return all;
}

// Its required point is beyond the budget.
InstancePtr instanceWithUnservablePoint() {
  InstanceData data{.name = "Far", .vehicles = 1, .tmax = 10};
  data.points = {{0, 0, 0}, {1, 0, 5}, {.x = 50, .y = 0, .score = 1, .required = true}};
  return makeInstance(std::move(data));
}

}  // namespace

TEST_CASE("imported: routes are rescored, and measured as our own runs are", "[results]") {
  std::vector<NamedFile> files = answersOfH4("mine", 4);
  files.push_back({"mine/p5.2.r_5.txt", "Score: 1260\n" + files[0].bytes});
  files.push_back({"mine/p5.2.r_6.txt", "1 2 9 58 65 3 64 10 57 66\n"});
  files.push_back({"mine/p5.2.r_7.txt", "Segmentation fault"});
  const Comparison study = comparisonOfFiles(files, {parseMethod("h4")}, 4);
  const Sample &ours = study.results[0].samples[0], &theirs = study.results[0].samples[1];
  CHECK(theirs.scores == ours.scores);
  CHECK(theirs.diversity == ours.diversity);
  CHECK(theirs.failed == std::vector{4, 5});
  CHECK((study.entrants[1].label == "mine" && study.entrants[1].isVerified));
  CHECK_THAT(notesTextOf(study), ContainsSubstring("2 of 6 of mine") &&
                                     ContainsSubstring("p5.2.r_5.txt") &&
                                     ContainsSubstring("1 file gave no result. mine/p5.2.r_7.txt"));
  const JointMatrix joint = jointMatrixOf(study);
  REQUIRE(joint.members.size() == 8);
  for (int run = 0; run < 4; ++run) CHECK(joint.matrix->at(run, 4 + run) == 0);
  CHECK(joint.matrix->at(0, 5) == joint.matrix->at(0, 1));
  CHECK(joint.matrix->at(0, 1) > 0);
}

TEST_CASE("imported: a document brings its method and its instance", "[results]") {
  const std::string document = testing::runCli({"construct", "teach-12", "--tmax", "90", "--method",
                                                "h5", "--runs", "3", "--json"})
                                   .out;
  const Comparison study = comparisonOfFiles({{"a.json", document}}, {parseMethod("h5")});
  REQUIRE(study.results.size() == 1);
  CHECK(study.results[0].instance->tmax() == 90);
  CHECK(study.entrants[1].id == "h5 (imported)");
  CHECK(study.results[0].samples[1].scores == study.results[0].samples[0].scores);

  CompareRequest other = study.request;
  other.instances = {builtInInstance("teach-12")};
  CHECK_THAT(notesTextOf(testing::runComparison(other)), ContainsSubstring("another budget"));
}

TEST_CASE("imported: routes overrule a table of the same runs", "[results]") {
  std::vector<NamedFile> files = answersOfH4("mine", 2);
  files.push_back({"mine/all.csv", "instance,method,score\np5.2.r,mine,1260\np6.2.l,mine,900\n"});
  const Comparison study = comparisonOfFiles(files);
  CHECK(study.results[0].samples[0].scores.size() == 2);
  CHECK((study.results[0].samples[0].isVerified() && !study.entrants[0].isVerified));
  CHECK_THAT(notesTextOf(study),
             ContainsSubstring("not those of the valid routes for mine on p5.2.r"));
}

TEST_CASE("imported: an answer to an instance that we lack is not taken for another's",
          "[results]") {
  const InstancePtr instance = builtInInstance("p5.2.r");
  const ResultsContext context{.instances = {instance}, .isClosed = true, .ofUnnamed = instance};
  std::vector<NamedFile> files = answersOfH4("mine", 2);
  files[1].name = "mine/p4.2.a_1.txt";
  CHECK(readResults(files, context).results.samples.at(0).runs.size() == 1);
  files[0].name = "mine/1.txt";
  files[1].name = "mine/2.txt";
  const ImportedResults unnamed = readResults(files, context).results;
  CHECK(unnamed.samples.at(0).runs.size() == 2);
  CHECK(unnamed.remarks.at(0) == "2 files named no instance, and counted for p5.2.r.");
}

TEST_CASE("imported: forged routes and scores count for nothing", "[results]") {
  ImportedSample forged{.method = "A", .instance = "teach-12", .hasRoutes = true};
  forged.runs = {{.score = 999, .routes = {{1, 1, 500}}}, {.score = 999, .routes = {{1}}}};
  const InstancePtr instance = builtInInstance("teach-12");
  const Comparison study =
      testing::runComparison({.instances = {instance}, .imported = SharedResults({{forged}})});
  CHECK(study.results[0].samples[0].scores == std::vector{instance->score(1)});
  CHECK(study.results[0].samples[0].numberOf(0) == 1);
}

TEST_CASE("imported: bare scores are marked, and unequal runs get the rank-sum test", "[results]") {
  const Comparison study = comparisonOfFiles(
      {{"t.csv", "instance,method,score\np5.2.r,A,1250\np5.2.r,A,1300\np4.2.a,A,200\n"}},
      {parseMethod("h1"), parseMethod("h2")});
  const ComparisonReading paired{Wilcoxon::SignedRank};
  const std::vector<PairTest> tests = pairTests(study.results[0], kScore, paired.test);
  CHECK((tests[0].kind == Wilcoxon::SignedRank && tests[1].kind == Wilcoxon::RankSum));
  CHECK(pairTests(study.results[0], Measure::Edges, paired.test).size() == 1);
  CHECK_THAT(notesTextOf(study), ContainsSubstring("Unverified: A") &&
                                     ContainsSubstring("3 for H1 and H2; 2 for A*") &&
                                     ContainsSubstring("Results on p4.2.a are left out"));
  for (const TableFormat format : {TableFormat::Csv, TableFormat::Latex})
    CHECK_THAT(writeTable(namedTable("score", {study}), format), ContainsSubstring("Unverified"));
  CHECK_THAT(acrossSvg(Figure::Gaps, study), ContainsSubstring("Unverified"));
  const Json result = compareDocument(study, {})["results"][2];
  CHECK((result["method"] == "A" && result["verified"] == false && result["diversity"].empty()));
  CHECK_THAT(everyOutputOf(study, paired), !ContainsSubstring("nan"));
  CHECK_THAT(notesTextOf(comparisonOfFiles({{"t.csv", "instance,method,score\np1.2.a,A,5\n"}})),
             ContainsSubstring("above the proven optimum"));
  CHECK_THAT(notesTextOf(comparisonOfFiles({{"t.csv", "instance,method,score\np5.2.r,A,12550\n"}})),
             ContainsSubstring("cannot be right: A* on p5.2.r"));
}

TEST_CASE("imported: one name with several numbers of vehicles is told apart by them",
          "[results]") {
  const Comparison study = comparisonOfFiles(
      {{"t.csv", "instance,method,m,score\nc101,A,4,1020\nc101,A,1,320\nc102,A,1,360\n"}});
  CHECK(study.results.at(0).name == "c101 (m=4)");
  CHECK(study.results.at(1).name == "c101 (m=1)");
  CHECK(study.results.at(2).name == "c102");
  CHECK_THAT(runsCsv(study), ContainsSubstring("\nc101,4,") && ContainsSubstring("\nc101,1,"));
}

TEST_CASE("compare: a run that misses a required point has no score", "[results]") {
  const Comparison study = testing::runComparison(
      {{instanceWithUnservablePoint()}, {parseMethod("h2"), parseMethod("auto:iterations=5")}, 3});
  for (const Sample& sample : study.results[0].samples)
    CHECK((sample.scores.empty() && sample.failed == std::vector{0, 1, 2}));
  CHECK(verdictOf(study, {}).headline == "No method has a valid run.");
  CHECK_THAT(notesTextOf(study),
             ContainsSubstring("miss a required point") && ContainsSubstring("3 of 3 of H2"));
  CHECK_THAT(runsCsv(study), ContainsSubstring("\nFar,1,10,h2,1,2,,,,,,,,\n"));
  CHECK(comparisonOfFiles({{"t.csv", runsCsv(study)}}).results[0].samples[0].failed.size() == 3);
}

TEST_CASE("compare: under any rules, the scores are those of the valid runs", "[results]") {
  int failures = 0;
  for (int mix = 0; mix < testing::kRuleMixes; ++mix) {
    Random random(mix);
    CompareRequest request{.methods = {parseMethod("h1"), parseMethod("h6")}, .runs = 3};
    for (int each = 0; each < 2; ++each)
      request.instances.push_back(testing::instanceWithRules(random, testing::ruleMix(mix)));
    const Comparison study = testing::runComparison(request);
    const Sample& sample = study.results[0].samples[0];
    std::vector<double> valid;
    for (int run = 0; run < request.runs; ++run) {
      const Solution solution = runMethod(*request.instances[0], request.methods[0], 1, run);
      if (solution.valid()) valid.push_back(solution.score);
    }
    CHECK(sample.scores == valid);
    failures += static_cast<int>(sample.failed.size());
    if (mix % 4 == 2)
      CHECK_THAT(everyOutputOf(study, {Wilcoxon::SignedRank}), !ContainsSubstring("nan"));
  }
  CHECK(failures > 0);
}

TEST_CASE("compare: a study's own CSV reads back, in any order of its parts", "[results]") {
  const std::string methods = "h2,h4:g=(max(score, 1) / step):name=(=It's mine)";
  const auto part = [&](const std::vector<std::string>& instances, const char* output) {
    std::vector<std::string> words{"compare", "--methods", methods, "--runs", "4", output};
    words.insert(words.end(), instances.begin(), instances.end());
    return testing::runCli(words).out;
  };
  const std::string parts = part({"p5.2.r"}, "--csv") + part({"p6.2.l"}, "--csv");
  CHECK(testing::runCli({"compare", "--results", "-", "--csv"}, parts).out ==
        part({"p5.2.r", "p6.2.l"}, "--csv"));
  const Json whole = Json::parse(part({"p5.2.r", "p6.2.l"}, "--json"));
  const Json joined =
      Json::parse(testing::runCli({"compare", "--results", "-", "--json"}, parts).out);
  for (const char* field : {"tests", "friedman", "gaps", "profiles", "pairs", "version"})
    CHECK(joined[field] == whole[field]);
  CHECK(whole["version"] == 2);
}

TEST_CASE("compare: --results takes a folder, and figures name it", "[results]") {
  const auto folder = std::filesystem::temp_directory_path() / "toplab-results" / "mine";
  std::filesystem::create_directories(folder);
  for (const NamedFile& file : answersOfH4(folder.string(), 3))
    std::ofstream(file.name) << file.bytes;
  const std::vector<std::string> line{"compare", "p5.2.r", "--methods", "h2",
                                      "--runs",  "3",      "--results", folder.string()};
  const auto with = [&](const std::vector<std::string>& flags) {
    std::vector<std::string> words = line;
    words.insert(words.end(), flags.begin(), flags.end());
    return testing::runCli(words);
  };
  const auto plain = with({}), matrix = with({"--figure", "matrix"}),
             ranks = with({"--figure", "ranks"});
  const auto other = testing::runCli({"compare", "p6.2.l", "--results", folder.string()});
  std::filesystem::remove_all(folder.parent_path());
  CHECK_THAT(plain.out, ContainsSubstring("\nmine ") && !ContainsSubstring("Unverified"));
  CHECK_THAT(matrix.out, ContainsSubstring(">mine<") && ContainsSubstring("--results"));
  CHECK((ranks.code == 2 && other.code == 2));
  CHECK_THAT(ranks.err, ContainsSubstring("two instances"));
  CHECK_THAT(other.err, ContainsSubstring("The first is for p5.2.r"));
}

TEST_CASE("compare: the plain output fits a screen, and --full has the rest", "[results]") {
  std::vector<std::string> words{"compare", "--runs", "3"};
  for (const char* name : {"p5.2.r", "p5.3.r", "p5.4.r", "p6.2.l", "p6.3.l", "p6.4.l"}) {
    words.emplace_back(name);
    std::istringstream lines(testing::runCli(words).out);
    int count = 0;
    for (std::string line; std::getline(lines, line); ++count) CHECK(line.size() <= 80);
    CHECK((count > 8 && count <= 24));
  }
  words.emplace_back("--full");
  CHECK_THAT(testing::runCli(words).out,
             ContainsSubstring("Holm p") && ContainsSubstring("Median"));
}

TEST_CASE("compare: a sweep of k goes round the rule's own, which its caption gives", "[results]") {
  const std::vector<Method> listed{parseMethod("h4:g=(score / step)"),
                                   parseMethod("h4:k=0.1:g=(score/step^k)")};
  const std::vector<Method> swept = sweepMethods(Sweep::Constant, listed);
  REQUIRE(swept.size() == 11);
  CHECK((swept[0].k == 0 && swept[4] == listed[1] && swept[9].k == 0.3 && swept[10].k == 0.4));
  CHECK(sweepMethods(Sweep::Constant, {listed[0]}).empty());
  CHECK_THAT(testing::runCli({"compare", "teach-12", "--methods", methodId(listed[1]), "--sweep",
                              "k", "--runs", "2", "--figure", "sweep"})
                 .out,
             ContainsSubstring("--methods &apos;h4:k=0.1:g=(score/step^k)&apos; --sweep k"));
  CHECK_THAT(testing::runCli({"compare", "teach-12", "--sweep", "k"}).err,
             ContainsSubstring("list a rule"));
}
