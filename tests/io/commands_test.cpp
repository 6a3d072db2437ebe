#include <nlohmann/json.hpp>

#include "io/document/json.hpp"
#include "io/reading_support.hpp"
#include "support/cli.hpp"

using namespace toplab;
using namespace toplab::testing;

TEST_CASE("info names the flag that it needs, and warns of the reading that it took") {
  const std::string table = "x,y,score\n0,0,0\n3,4,5\n";
  const CliRun without = runCli({"info", "-"}, table);
  CHECK(without.code == 2);
  checkMentions(without.err, "--tmax; 10 reaches every point");

  const CliRun guessed = runCli({"info", "-", "--tmax", "10"}, table);
  CHECK(guessed.code == 0);
  checkMentions(guessed.err, "--vehicles");
  checkMentions(guessed.err, "--end");

  const CliRun told =
      runCli({"info", "-", "--tmax", "10", "--vehicles", "3", "--end", "2", "--json"}, table);
  CHECK(told.err.empty());
  const Json instance = Json::parse(told.out)["instance"];
  CHECK(instance["vehicles"].get<int>() == 3);
  CHECK(instance["end"].get<int>() == 2);
  CHECK(instance["best_known"].is_null());
}

TEST_CASE("commands read a whole zip, or one file inside it") {
  const std::string zip = "tests/fuzz/seeds/archive/set.zip";
  const CliRun all = runCli({"info", zip});
  checkMentions(all.out, "Classic OP");
  checkMentions(all.out, "Chao");
  checkMentions(all.err, "skipped " + zip + "/set/README");
  checkMentions(runCli({"construct", zip}).err,
                "Name one, such as " + zip + "/more.zip/classic.txt");
  CHECK(runCli({"convert", zip + "/set/chao.txt", "--to", "chao"}).out ==
        contentOf("tests/fuzz/seeds/table/chao.txt"));
}

TEST_CASE("check exits 0 when valid, 1 on a violation and 2 on bad input") {
  const std::string document = runCli({"construct", "p5.2.r", "--json"}).out;
  CHECK(runCli({"check", "p5.2.r", "-"}, document).code == 0);
  CHECK(runCli({"check", "-"}, document).code == 0);
  const CliRun tighter = runCli({"check", "p5.2.r", "-", "--tmax", "20", "--json"}, document);
  CHECK(tighter.code == 1);
  checkMentions(Json::parse(tighter.out)["solutions"][0]["violations"][0], "over the budget");
  CHECK(runCli({"check", "p5.2.r", "-"}, "no routes here").code == 2);
  CHECK(runCli({"check", "p5.2.r", "no-such-file.txt"}).code == 2);
}

TEST_CASE("a converted benchmark is still recognised, and an unsuitable format is refused") {
  for (const char* format : {"chao", "csv", "json"}) {
    const CliRun converted = runCli({"convert", "p5.2.r", "--to", format});
    checkMentions(runCli({"info", "-"}, converted.out).out, "1260 (p5.2.r");
  }
  for (const char* format : {"oplib", "gpx", "geojson", "routes", "doc"}) {
    const CliRun refused = runCli({"convert", "p5.2.r", "--to", format});
    CHECK((refused.code == 2 && refused.out.empty()));
  }
}

TEST_CASE("the command on an export finds the instance's file") {
  checkMentions(runCli({"info", "tests/fuzz/seeds/table/chao"}).err, "table/chao.txt was read");
}

TEST_CASE("a mistyped subcommand and a missing format are named") {
  checkMentions(runCli({"slove", "p5.2.r"}).err, "no subcommand \"slove\". They are info, ");
  checkMentions(runCli({"convert", "p5.2.r"}).err, "--to is required");
}

TEST_CASE("routes in hours are written with a time of arrival and the minutes of each visit") {
  const std::string table = "x,y,score,visit (min)\n0,0,0,0\n3,4,5,20\n";
  const CliRun solved = runCli({"solve", "-", "--tmax", "3", "--speed", "4", "--json"}, table);
  // 5 away at a speed of 4.
  checkMentions(runCli({"convert", "-", "--to", "routes"}, solved.out).out, ",5,1.25,1:15,20\n");
}
