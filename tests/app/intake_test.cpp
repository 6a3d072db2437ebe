#include <fmt/core.h>

#include <catch2/catch_approx.hpp>

#include "io/reading_support.hpp"
#include "io/write/command_words.hpp"
#include "model/built_in.hpp"
#include "support/test_host.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

std::string longInstanceText(int points) {
  std::string text = "n " + std::to_string(points) + "\nm 2\ntmax 300\n";
  for (int point = 0; point < points - 1; ++point)
    text += std::to_string(point % 97) + ".25 " + std::to_string(point / 97) + ".75 3\n";
  return text + "5 5 0\n";
}

/// Without a budget, and long enough to come back in several pieces.
NamedFile longSheet() {
  std::string text = "name,x,y,score,notes\n";
  for (int row = 0; row < 600; ++row) {
    text += "P" + std::to_string(row) + "," + std::to_string(row % 31) + "," +
            std::to_string(row / 31) + ",2," + std::string(2000, 'n') + "\n";
  }
  return {"places.csv", text};
}

constexpr int kManyPlaces = 400;

NamedFile manyPlaces() {
  std::string text = "name,x,y,score\n";
  for (int row = 0; row < kManyPlaces; ++row)
    text += fmt::format("P{},{},{},2\n", row, row % 31, row / 31);
  return {"places.csv", text};
}

/// Its instance has more than a megabyte of trips.
NamedFile manyTrips() {
  std::string text = "minutes";
  for (int to = 0; to < kManyPlaces; ++to) text += fmt::format(",P{}", to);
  for (int from = 0; from < kManyPlaces; ++from) {
    text += fmt::format("\nP{}", from);
    for (int to = 0; to < kManyPlaces; ++to)
      text += fmt::format(",{}", from == to ? 0 : 6 + to % 5);
  }
  return {"trips.csv", text};
}

std::vector<NamedFile> manyAnswers() {
  std::vector<NamedFile> files(120);
  for (size_t index = 0; index < files.size(); ++index) {
    const char* stops = index % 2 == 0 ? "1 29 66" : "1 29 29 66";
    files[index] = {fmt::format("{:03}.txt", index), stops + std::string(2000, '\n')};
  }
  return files;
}

}  // namespace

TEST_CASE("a large drop opens later, but just as it would at once") {
  const std::vector<NamedFile> files{{"a.txt", longInstanceText(6000)},
                                     {"b.txt", longInstanceText(5)},
                                     {"bad.txt", "n 4\nm 2\ntmax 5\n0 0 NaN\n"}};
  TestPage direct, page;
  direct.app.open(files);
  direct.settle();
  page.app.intake.take(files);
  CHECK(page.app.opened.empty());
  CHECK(page.app.isBusy());
  page.settle();

  REQUIRE(page.app.opened.size() == 2);
  const Instance& shown = *page.app.workspace.instance();
  CHECK(shown.data() == direct.app.workspace.instance()->data());
  CHECK(commandWordsFor(shown).value().file == "a.txt");
  CHECK(page.host.keptInstances.size() == 2);
  CHECK(page.host.keptInstances == direct.host.keptInstances);
  checkMentions(page.app.workspace.notices.all().back().text, "bad.txt");
}

TEST_CASE("a small drop waits for the large one before it") {
  TestPage page;
  page.app.intake.take({{"large.txt", longInstanceText(6000)}});
  page.app.intake.take({{"small.txt", longInstanceText(5)}});
  page.settle();
  CHECK(page.app.opened.size() == 2);
  CHECK(page.app.workspace.instance()->name() == "small");
}

TEST_CASE("a large instance that is removed on its way to storage is not stored") {
  TestPage page;
  page.app.open({{"large.txt", longInstanceText(6000)}});
  REQUIRE(page.app.library.isBusy());
  page.app.library.removeAll();
  page.settle();
  CHECK(page.host.keptInstances.empty());
}

TEST_CASE("a large table of results still goes to Compare") {
  std::string table = "instance,method,score\n";
  for (int run = 0; run < 4000; ++run) table += "p5.2.r,mine,1200\n";
  TestPage page;
  page.app.intake.take({{"results.csv", table}});
  CHECK(page.app.workspace.view == ViewId::Build);
  while (page.app.intake.isBusy()) page.host.executor().deliverNext();
  CHECK(page.app.workspace.view == ViewId::Compare);
}

TEST_CASE("many results are read as they are at once, and with the page's own instances") {
  std::string table = "instance,method,run,score\n";
  for (int run = 0; run < 3000; ++run)
    table += fmt::format("small,a method with a long name {},{},3\n", run % 3, run);
  TestPage direct, page;
  for (TestPage* each : {&direct, &page}) each->app.open({{"small.txt", longInstanceText(5)}});
  CompareState& compare = page.app.compare;
  direct.app.compare.addResults({{"results.csv", table}}, direct.app.compare.resultsContext());
  page.app.open({{"results.csv", table}});
  page.app.update();
  CHECK(compare.isReadingResults());
  page.settle();
  CHECK(compare.settings.imported->samples.size() == 3);
  CHECK(compare.settings.imported == direct.app.compare.settings.imported);
  CHECK(compare.settings.instances == page.app.opened);

  page.app.open({{"results.csv", table + "small,mine,1,many\n"}});
  page.settle();
  checkMentions(page.app.workspace.notices.all().back().text, "results.csv: Line 3002");
  CHECK(compare.settings.imported->samples.size() == 3);
}

TEST_CASE("many answers are checked by a worker, and never shown for another budget") {
  TestPage page;
  CheckState& check = page.app.check;
  page.app.open({{"first.txt", "1 29 66"}});
  page.app.open(manyAnswers());
  CHECK(check.tally() == "Checking 121 files…");
  page.settle();
  checkMentions(check.tally(), "61 of 121 valid");
  CHECK(check.answers().at(check.chosen).name == "000.txt");

  page.app.workspace.change([](InstanceData& data) { data.tmax = 1; });
  page.app.update();
  CHECK(check.answers().empty());
  page.settle();
  CHECK(check.tally() == "0 of 121 valid.");
}

TEST_CASE("a large matrix finds its places, whenever they came") {
  TestPage page;
  Importer& importer = page.app.importer;
  Intake& intake = page.app.intake;
  SECTION("together") { intake.take({manyPlaces(), manyTrips()}); }
  SECTION("onto their preview") {
    intake.take({manyPlaces()});
    intake.take({manyTrips()});
  }
  SECTION("before them") {
    intake.take({manyTrips()});
    intake.take({manyPlaces()});
  }
  SECTION("after they were opened and edited") {
    intake.take({manyPlaces()});
    importer.accept();
    page.app.workspace.change([](InstanceData& data) { data.vehicles = 3; });
    intake.take({manyTrips()});
  }
  page.settle();
  REQUIRE(importer.preview());
  CHECK(importer.waiting() == 0);
  CHECK(importer.preview()->name == "places");
  const InstancePtr instance = importer.preview()->reading().instance;
  REQUIRE(instance);
  CHECK(instance->point(399).x == 399 % 31);
  CHECK(instance->travel(399, 1) / instance->travel(399, 0) == Catch::Approx(7.0 / 6));
}

TEST_CASE("the answers for one large sheet go to those that they suit") {
  TestPage page;
  Importer& importer = page.app.importer;
  const std::string sheet = longSheet().bytes;
  page.app.intake.take({{"a.csv", sheet},
                        {"b.csv", withReplaced(sheet, "name,x,y,score", "name,score,x,y")},
                        {"c.csv", sheet}});
  page.settle();
  importer.preview()->answer([](ReadOptions& options) { options.tmax = 77; });
  importer.acceptAll();
  page.settle();
  REQUIRE(page.app.opened.size() == 2);
  for (const InstancePtr& instance : page.app.opened) CHECK(instance->tmax() == 77);
  CHECK(page.app.workspace.instance()->name() == "a");
  REQUIRE(importer.preview());
  CHECK(importer.preview()->name == "b");
}

TEST_CASE("a large instance comes back from storage, though it went there in parts") {
  InstanceData data{.name = "long names", .tmax = 9};
  data.points.assign(6000, {.x = 1, .score = 2, .name = std::string(900, 'n')});
  TestPage page, later;
  page.app.library.add(makeInstance(data));
  page.settle();
  REQUIRE(page.host.keptInstances.size() == 1);
  const std::string& document = page.host.keptInstances.begin()->second;
  CHECK(document.size() > 5'000'000);
  later.app.library.restore(document);
  later.settle();
  REQUIRE(later.app.opened.size() == 1);
  CHECK((later.app.opened[0]->data() == data));
  CHECK(later.app.library.isRemovable(later.app.opened[0]));
}

TEST_CASE("a large sheet is accepted with answers that its reading has yet to follow") {
  TestPage page;
  Importer& importer = page.app.importer;
  page.app.intake.take({longSheet()});
  page.settle();
  REQUIRE(importer.preview());
  CHECK(importer.preview()->file().bytes == longSheet().bytes);
  CHECK(importer.preview()->hasAsked(Topic::Budget));

  importer.preview()->answer([](ReadOptions& options) { options.tmax = 77; });
  importer.preview()->answer([](ReadOptions& options) { options.vehicles = 5; });
  CHECK(importer.preview()->isReading());
  importer.accept();
  CHECK(page.app.opened.empty());
  page.settle();
  CHECK(!importer.preview());
  CHECK(page.app.workspace.instance()->size() == 600);
  CHECK(page.app.workspace.instance()->tmax() == 77);
  CHECK(page.app.workspace.instance()->vehicles() == 5);
}

TEST_CASE("the search on thousands of real places begins in a turn of its own") {
  std::string text = "lat,lon,score\n";
  for (int row = 0; row < 4100; ++row) text += fmt::format("46.{:04},14.{:04},2\n", row, row % 89);
  TestPage page;
  page.app.optimise.settings.seconds = 0.01;
  page.app.intake.take({{"places.csv", text}});
  page.settle();
  page.app.importer.accept();
  CHECK(page.app.workspace.view == ViewId::Optimise);
  CHECK(!page.app.optimise.isBusy());
  bool isWanted = true;
  SECTION("if they are still open") {}
  SECTION("but not on another instance") {
    page.app.workspace.open(builtInInstance("p6.2.l"));
    isWanted = false;
  }
  page.settle();
  CHECK((page.app.optimise.outcome() != nullptr) == isWanted);
}

TEST_CASE("skipping a large sheet takes back its acceptance") {
  TestPage page;
  Importer& importer = page.app.importer;
  page.app.intake.take({longSheet(), {"second.csv", longSheet().bytes}});
  page.settle();
  importer.preview()->answer([](ReadOptions& options) { options.tmax = 77; });
  importer.accept();
  importer.skip();
  page.settle();
  CHECK(page.app.opened.empty());
  REQUIRE(importer.preview());
  CHECK(importer.preview()->name == "second");
}

TEST_CASE("a notice stays for as long as a large drop is read, and can cancel it") {
  TestPage page;
  const Notices& notices = page.app.workspace.notices;
  page.app.intake.take({longSheet()});
  page.host.clock += 60;
  page.app.update();
  page.app.update();
  REQUIRE(notices.all().size() == 1);
  CHECK(notices.all()[0].text == "Reading 1 file…");
  notices.all()[0].action();
  page.settle();
  CHECK(notices.all().empty());
  CHECK(!page.app.importer.preview());
}
