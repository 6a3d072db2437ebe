#include <nlohmann/json.hpp>

#include "app/export/file_exports.hpp"
#include "io/document/document.hpp"
#include "io/reading_support.hpp"
#include "io/table/columns.hpp"
#include "model/validator.hpp"
#include "support/test_host.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

const std::string kLineOfFour = "n 4\nm 2\ntmax 5\n0 0 0\n1 0 3\n2 0 4\n3 0 0\n";
const std::string kUntitledCells = "Mühle\t14.48319\t40.74852\t0\nPont\t14.49521\t40.75121\t5\n";

}  // namespace

TEST_CASE("a bad file gets a notice and leaves the work alone, but not its good neighbours") {
  TestPage page;
  const InstancePtr before = page.app.workspace.instance();
  const NamedFile bad{"bad.txt", withReplaced(kLineOfFour, "1 0 3", "1 0 NaN")};
  page.app.importer.open({bad});
  CHECK(page.app.workspace.instance() == before);
  checkMentions(page.app.workspace.notices.all().at(0).text, "bad.txt: Line 5");

  page.app.importer.open({bad, {"good.txt", kLineOfFour}});
  CHECK(page.app.workspace.instance()->name() == "good");
  CHECK(!page.app.importer.admits(1, 65 << 20));
}

TEST_CASE("of several instances, the first that reaches its points is shown") {
  const auto withBudget = [](const std::string& name, const std::string& tmax) {
    // Point 2 needs a budget of 3, and point 3 one of 7.7.
    return NamedFile{name, withReplaced(withReplaced(kLineOfFour, "2 0 4", "2 3.5 4"), "tmax 5",
                                        "tmax " + tmax)};
  };
  TestPage page;
  page.app.importer.open({withBudget("a.txt", "1"), withBudget("b.txt", "4"),
                          withBudget("c.txt", "8"), withBudget("d.txt", "9")});
  CHECK(page.app.workspace.instance()->name() == "c");
  page.app.importer.open({withBudget("a.txt", "1"), withBudget("b.txt", "4")});
  CHECK(page.app.workspace.instance()->name() == "b");
}

TEST_CASE("opened instances are stored once, told apart by name, restored and removed") {
  TestPage page;
  page.app.importer.open({{"a.txt", kLineOfFour}});
  page.app.importer.open({{"a.txt", kLineOfFour}});
  page.app.importer.open({{"a.txt", withReplaced(kLineOfFour, "tmax 5", "tmax 6")}});
  REQUIRE(page.app.opened.size() == 2);
  CHECK(page.app.workspace.instance()->name() == "a (2)");

  TestPage later;
  later.host.keptInstances = page.host.keptInstances;
  later.app.importer.openEmbedded({{"course.txt", kLineOfFour}});
  for (const auto& stored : page.host.keptInstances) later.app.library.restore(stored.second);
  CHECK(later.app.opened.size() == 3);
  later.app.library.removeAll();
  CHECK(later.host.keptInstances.empty());
  CHECK(later.app.opened.size() == 1);
}

TEST_CASE("a preview changes nothing until it is accepted") {
  TestPage page;
  Importer& importer = page.app.importer;
  const InstancePtr before = page.app.workspace.instance();
  importer.open(
      {{"one.txt", kUntitledCells}, {"two.txt", kUntitledCells}, {"xy.csv", "x,y,score\n0,0,0\n"}});
  REQUIRE(importer.preview());
  CHECK(page.app.workspace.instance() == before);

  ImportPreview& preview = *importer.preview();
  preview.setColumn(1, PointColumn::Y);
  CHECK(columnList(preview.reading().table.columns) == "name,y,x,score");
  preview.setColumn(3, PointColumn::Ignored);
  checkMentions(preview.reading().warnings.at(0), "no scores");
  preview.setColumn(3, PointColumn::Score);
  preview.setDegrees(true);
  preview.answer([](ReadOptions& options) { options.tmax = 7; });
  importer.acceptAll();
  CHECK(page.app.opened.size() == 2);
  CHECK(page.app.workspace.instance()->tmax() == 7);
  CHECK(page.app.workspace.instance()->point(0).y == 14.48319);
  CHECK(importer.preview()->name == "xy");
}

TEST_CASE("a class's answers are checked against the instance that comes with them") {
  TestPage page;
  const Instance generous(dataOfText(kLineOfFour, {.vehicles = 3, .tmax = 50}));
  const std::vector cheating{evaluate(generous, {{2, 1}}, "mine")};
  page.app.importer.open({{"class/ana.txt", "1 2 3 4"},
                          {"class/ben.json", jsonText(makeDocument(generous, cheating))},
                          {"class/cy.txt", "sorry"},
                          {"class/task.txt", withReplaced(kLineOfFour, "tmax 5", "tmax 4")}});
  const std::vector<CheckedAnswer>& answers = page.app.check.answers();
  CHECK(page.app.workspace.view == ViewId::Check);
  REQUIRE(answers.size() == 3);
  CHECK(answers[0].solution->score == 7);
  checkMentions(answers[1].problems().at(0), "over the budget of 4");
  CHECK(!answers[2].solution);

  page.app.workspace.change([](InstanceData& data) { data.tmax = 5; });
  page.settle();
  CHECK(answers[1].isValid());
  page.app.importer.open({{"next.txt", kLineOfFour}});
  page.settle();
  CHECK(answers.empty());
}

TEST_CASE("a saved document brings its instance and its routes back") {
  TestPage page;
  page.app.importer.open({{"a.txt", kLineOfFour}});
  const Solution solution = evaluate(*page.app.workspace.instance(), {{2}, {1}}, "mine");
  exportFile(page.app.workspace, routeExports(*page.app.workspace.instance())[1], solution);

  TestPage later;
  later.app.importer.open({{"saved.json", page.host.downloads.at("a-routes.json")}});
  CHECK(later.app.workspace.instance()->data() == page.app.workspace.instance()->data());
  CHECK(*later.app.shownState().shownSolution() == solution);
}

TEST_CASE("places that were previewed go to the optimiser, and plain points stay in Build") {
  TestPage page;
  page.app.importer.open({{"xy.csv", "x,y,score\n0,0,0\n1,1,4\n"}});
  page.app.importer.accept();
  CHECK(page.app.workspace.instance()->name() == "xy");
  CHECK(page.app.workspace.view == ViewId::Build);

  page.app.importer.open({{"walk.csv", "lat,lon,score\n40.74,14.48,0\n40.75,14.49,5\n"}});
  page.app.importer.accept();
  page.settle();
  CHECK(page.app.workspace.view == ViewId::Optimise);
  CHECK(page.app.optimise.shownSolution()->score == 5);
}
