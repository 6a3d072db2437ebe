#include "formats/workbook_writer.hpp"
#include "io/results/answer_paths.hpp"
#include "io/results/results_table.hpp"
#include "io/results/stored_results.hpp"
#include "io/text/scan.hpp"
#include "results/results_support.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;

namespace {

ImportedResults resultsOfText(const std::string& text) {
  return readResults(std::vector<NamedFile>{{"mine.csv", text}}, {}).results;
}

// "method instance: scores;" for each sample, with "x" for a run without a score.
std::string outlineOfResults(const ImportedResults& results) {
  std::string text;
  for (const ImportedSample& sample : results.samples) {
    text += fmt::format("{} {}:", sample.method, sample.instance);
    for (const ImportedRun& run : sample.runs)
      text += run.hasScore() ? fmt::format(" {}", run.score) : " x";
    text += ';';
  }
  return text;
}

std::string sheetOfResults(std::string_view text) {
  std::string xml;
  for (std::string_view row; !(row = takeWord(text, "\n")).empty(); xml += "</row>") {
    xml += "<row>";
    for (std::string_view cell; !(cell = takeWord(row, "|")).empty();) {
      xml += isDigit(cell[0]) ? fmt::format("<c><v>{}</v></c>", cell)
                              : fmt::format("<c t='inlineStr'><is><t>{}</t></is></c>", cell);
    }
  }
  return xml;
}

}  // namespace

TEST_CASE("results: a table is read however it was saved", "[results]") {
  for (const char* text : {
           "instance,method,run,score\np5.2.r,ALNS,1,1200.5\np5.2.r,ALNS,2,1210\n",
           "\xEF\xBB\xBFInstance;Algorithm;Run;Score\r\nP5.2.R.txt;ALNS;2;1210\r\n"
           "data/p5.2.r;ALNS;1;1.200,5\r\n",
           "My study\n\nScore "
           "(points)\tSolver\tFile\npoints\t\t\n1200.5\tALNS\tp5.2.r.txt\n1210\tALNS\tp5.2.r",
           "# instance method seed score\np5.2.r   ALNS  7  1200.5\np5.2.r   ALNS  8  1210\n",
           "| instance | method | run | score |\n|---|---|--:|--:|\n| p5.2.r | ALNS | a | 1200.5 "
           "|\n"
           "| p5.2.r | ALNS | b | 1210 |\n",
           "instance,method,run,score\np5.2.r,ALNS,1,1200.5\ninstance,method,run,score\n"
           "p5.2.r,ALNS,2,\"1,210.0\"\np5.2.r,ALNS,mean,1205.25\n",
       }) {
    CAPTURE(text);
    CHECK(isResultsTable(text));
    CHECK(outlineOfResults(resultsOfText(text)) == "ALNS p5.2.r: 1200.5 1210;");
  }
}

TEST_CASE("results: every sheet of a workbook is read, and the others are named", "[results]") {
  const std::string workbook = testing::workbookOf(
      {.main = "<sheets><sheet name='About' r:id='s1'/><sheet name='A' r:id='s2'/>"
               "<sheet name='B' r:id='s3'/></sheets>",
       .sheets = {sheetOfResults("Run in 2 days"),
                  sheetOfResults("instance|algorithm|run|score\np5.2.r|A|1|1.234"),
                  sheetOfResults("instance|algorithm|run|score\np5.2.r|B|1|1200")}});
  const ImportedResults results = resultsOfText(workbook);
  CHECK(outlineOfResults(results) == "A p5.2.r: 1.234;B p5.2.r: 1200;");
  CHECK_THAT(results.remarks.at(0), ContainsSubstring("About"));
  CHECK_THROWS_WITH(resultsOfText(testing::workbookOf(
                        {.sheets = {sheetOfResults("instance|method|score\np5.2.r|A|high")}})),
                    ContainsSubstring("Row 2") && ContainsSubstring("\"high\""));
}

TEST_CASE("results: what is not used, or is in doubt, is said", "[results]") {
  const ImportedResults results = resultsOfText(
      "instance,method,run,score,feasible,seconds\n"
      "p5.2.r,A,1,\"1,200\",true,3\np5.2.r,A,2,9999,false,3\np5.2.r,A,3,NaN,true,3\n"
      "p5.2.r,A,1,\"1,200\",true,3\n");
  CHECK(outlineOfResults(results) == "A p5.2.r: 1200 x x;");
  REQUIRE(results.remarks.size() == 3);
  CHECK_THAT(results.remarks[0], ContainsSubstring("two ways, and was read as 1200"));
  CHECK_THAT(results.remarks[1], ContainsSubstring("seconds"));
  CHECK_THAT(results.remarks[2], ContainsSubstring("1 run had been listed before"));
}

TEST_CASE("results: a faulty table is refused, with the cause", "[results]") {
  const std::string titles = "instance,method,run,score\n";
  std::string manyMethods = titles;
  for (int method = 0; method < 25; ++method) manyMethods += fmt::format("a,m{},1,1\n", method);
  for (const auto& [text, cause] : std::vector<std::pair<std::string, const char*>>{
           {titles, "no runs follow"},
           {titles + "a,A,1,12O0\n", "Line 2: the score is \"12O0\""},
           {titles + "a,A,1,-5\n", "negative"},
           {titles + "a,A,1,inf\n", "not a number"},
           {titles + "a,,1,5\n", "the method is missing"},
           {titles + "a,A,1,5\na,A,2", "Line 3: the row ends before its score"},
           {titles + "a,A,1,1200,5\n", "more cells than titles"},
           {"instance method run score time\na A 1 1200 3\na A 2 3\n", "Line 3: there are fewer"},
           {titles + "a,A,1,5\na,A,1,6\n", "Run 1 of \"A\" on \"a\" is listed twice"},
           {"instance,method,run,cost\na,A,1,5\n", "no column is titled \"score\""},
           {"instance,run,score\na,1,5\n", "no column is titled \"method\""},
           {"instance,method,score,score\na,A,1,5\n", "two columns"},
           {manyMethods, "25 methods"},
           {"x,y,score\n0,0,0\n1,1,5\n", "no table of instance, method and score"}}) {
    CHECK_THROWS_WITH(resultsOfText(text), ContainsSubstring(cause));
  }
}

TEST_CASE("results: a table may have a column for each method, as in a paper", "[results]") {
  const ImportedResults results = resultsOfText(
      "Instance;n;BKS;ALNS;Time (s);Gap %;GA best;GA CPU;Notes\n"
      "p5.2.r;66;1260;1255,5;3;0,4;1200;9;easy\n"
      "p5.3.r;66;1125;-;;;NaN;9;\n"
      "p6.2.l;64;1116;1110;4;0,5\n"
      "Average;;1167;1182,75\n");
  CHECK(outlineOfResults(results) ==
        "ALNS p5.2.r: 1255.5;GA best p5.2.r: 1200;GA best p5.3.r: x;ALNS p6.2.l: 1110;");
  REQUIRE(results.remarks.size() == 2);
  CHECK_THAT(results.remarks[0], ContainsSubstring("a method: \"ALNS\" and \"GA best\"."));
  for (const char* unused : {"BKS", "Time (s)", "Average"})
    CHECK_THAT(results.remarks[1], ContainsSubstring(unused));

  CHECK(outlineOfResults(resultsOfText("instance,run,TS,MS-LS\np5.2.r,1,5,6\np5.2.r,2,7,8\n")) ==
        "TS p5.2.r: 5 7;MS-LS p5.2.r: 6 8;");
  const ImportedResults grouped = resultsOfText(",Year,GA,Instance,TS\n0,1996,4,p5.2.r,5\n");
  CHECK(outlineOfResults(grouped) == "GA p5.2.r: 4;TS p5.2.r: 5;");
  CHECK_THAT(grouped.remarks.at(1), ContainsSubstring("Year"));
  CHECK(outlineOfResults(resultsOfText(testing::workbookOf(
            {.sheets = {sheetOfResults("Instance|A\np5.2.r|5")}}))) == "A p5.2.r: 5;");
}

TEST_CASE("results: a list of instances that cannot be read is refused", "[results]") {
  for (const auto& [text, cause] : std::vector<std::pair<std::string, const char*>>{
           {"Instance,Best,Best\np5.2.r,1,2\n", "two columns are titled \"Best\""},
           {"Instance,A\np5.2.r,1\np5.3.r,12O0\n", "Line 3: the score is \"12O0\""},
           {"Instance,A\np5.2.r,1200,5\n", "column 3 holds numbers, but has no title"},
           {"Instance,A,,B\n,Time,Best,Time\np5.2.r,3,1200,4\n", "Put all titles in one row"},
           {"Instance,Gap,Time\np5.2.r,1,2\n", "no column is titled \"method\""},
           {"Instance,Score,Time\np5.2.r,1,2\n", "no column is titled \"method\""},
           {"Instance,Method,Best,Mean\np5.2.r,A,2,1\n", "no column is titled \"score\""}}) {
    CHECK_THROWS_WITH(resultsOfText(text), ContainsSubstring(cause));
  }
}

TEST_CASE("results: a list of instances beside the runs does not get in their way", "[results]") {
  const std::string runs = "instance,method,score\np5.2.r,A,5\n";
  const std::vector<NamedFile> files{{"runs.csv", runs}, {"bks.csv", "instance,BKS\np5.2.r,9\n"}};
  const ImportedResults ofFiles = readResults(files, {}).results;
  CHECK(outlineOfResults(ofFiles) == "A p5.2.r: 5;");
  CHECK_THAT(ofFiles.remarks.at(0), ContainsSubstring("bks.csv"));
  CHECK(outlineOfResults(resultsOfText("Instance,Best\np5.2.r,9\n\n" + runs)) == "A p5.2.r: 5;");

  const ImportedResults ofSheets = resultsOfText(testing::workbookOf(
      {.main = "<sheets><sheet name='Summary' r:id='s1'/><sheet name='Runs' r:id='s2'/></sheets>",
       .sheets = {sheetOfResults("Instance|Best\np5.2.r|9"),
                  sheetOfResults("instance|method|score\np5.2.r|A|5")}}));
  CHECK(outlineOfResults(ofSheets) == "A p5.2.r: 5;");
  CHECK_THAT(ofSheets.remarks.at(0), ContainsSubstring("Summary"));
}

TEST_CASE("results: an answer that names its instance is not taken for results", "[results]") {
  CHECK_FALSE(isResultsTable("Instance,p5.2.r\nScore,1200\nRoute 1,1,5,66\n"));
  CHECK_FALSE(isResultsTable("Instance,p5.2.r\nRoute 1,1,5,66\n"));
  CHECK_FALSE(isResultsTable("Instance,p5.2.r\n1,5,66\n"));
  CHECK_FALSE(isResultsTable("instance,vehicle,node\np5.2.r,1,5\n"));
  CHECK_FALSE(isResultsTable("instance,x,y\np1,1,5\n"));
}

TEST_CASE("results: places are not taken for results", "[results]") {
  CHECK_FALSE(isResultsTable("file,method,score,x,y\na,walk,5,1,2\n"));
  CHECK_FALSE(isResultsTable("This instance has a method to score points\n0 0 0\n1 1 5\n"));
  CHECK_FALSE(isResultsTable("n 3\nm 1\ntmax 5\n0 0 0\n1 1 5\n2 2 0\n"));
}

TEST_CASE("results: a table may have more rows than an instance has points", "[results]") {
  std::string text = "instance,method,run,score\n";
  for (int run = 0; run < 61'000; ++run) text += fmt::format("a,A,{},1\n", run);
  CHECK(readResultsTable(text).samples.at(0).runs.size() == 61'000);
  CHECK_THROWS_WITH(readResultsTable(text + "a,A,x,y\n"), ContainsSubstring("Line 61002"));
}

TEST_CASE("results: a path tells the instance and the method", "[results]") {
  const auto methodsOf = [](const std::vector<std::string>& paths) {
    std::vector<std::vector<std::string>> words;
    words.reserve(paths.size());
    for (const std::string& path : paths) words.push_back(methodWordsOfPath(path, "p5.2.r"));
    return methodsOfPaths(words);
  };
  using Names = std::vector<std::string>;
  CHECK(methodsOf({"out/alns/p5.2.r_run3.sol", "out/ga-2/p5.2.r/7.txt", "out/p5.2.r/ils/a.txt"}) ==
        Names{"alns", "ga-2", "ils"});
  CHECK(methodsOf({"mine.zip/p5.2.r.txt.sol", "mine.zip/seed_4/p5.2.r"}) == Names{"mine", "mine"});
  CHECK(methodsOf({"alns_p5.2.r_1.sol", "p5.2.r-ga-seed2.sol"}) == Names{"alns", "ga"});
  CHECK(methodsOf({"a0.1/p5.2.r_best.sol", "a0.5/p5.2.r_best.sol"}) ==
        Names{"a0.1/best", "a0.5/best"});
  CHECK(methodsOf({"p5.2.r.sol"}) == Names{"Imported"});
  CHECK(instanceOfPath("x/uniform-1000_1.sol", {})->name() == "uniform-1000");
  CHECK(instanceOfPath("p5.2.r-vs/p6.2.l.sol", {})->name() == "p6.2.l");
  CHECK(instanceOfPath("xp5.2.r.sol", {}) == nullptr);
}

TEST_CASE("results: later runs join the earlier ones, or replace them", "[results]") {
  const auto table = [](const char* rows) {
    return resultsOfText(std::string("instance,method,run,score\n") + rows);
  };
  const ImportedResults joined = joinResults(table("a,A,1,5\n"), table("a.txt,A,2,6\nb,A,1,7\n"));
  CHECK(outlineOfResults(joined) == "A a: 5 6;A b: 7;");
  CHECK(joined.remarks.empty());
  const ImportedResults replaced = joinResults(joined, table("a,A,1,9\n"));
  CHECK(outlineOfResults(replaced) == "A a: 9;A b: 7;");
  CHECK_THAT(replaced.remarks.at(0), ContainsSubstring("replaced"));
}

TEST_CASE("results: those too large for a link leave a remark in it", "[results]") {
  ImportedResults large{{{.method = "A", .instance = "a"}}};
  large.samples[0].runs.assign(30'000, {.score = 1, .figures = {1, 1, 1, 1, 1, 1}});
  SharedResults written(large), read;
  CHECK_FALSE(canBeStored(large));
  Fields::read(Fields::write([&](Fields& f) { describeImportedResults(f, 1, written); }),
               [&](Fields& f) { describeImportedResults(f, 1, read); });
  CHECK(read->samples.empty());
  CHECK_THAT(read->remarks.at(0), ContainsSubstring("of A were too large"));
}
