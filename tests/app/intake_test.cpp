#include "io/reading_support.hpp"
#include "io/write/command_words.hpp"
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
