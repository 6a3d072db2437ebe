#include <catch2/matchers/catch_matchers_string.hpp>

#include "model/error.hpp"
#include "model/validator.hpp"
#include "share/share_support.hpp"

namespace toplab {
namespace {

using Catch::Matchers::ContainsSubstring;
using testing::TestTab;

/// Opens the tab's link in a fresh profile, and requires the same document and view.
std::unique_ptr<TestTab> openedElsewhere(TestTab& tab) {
  const std::string link = tab.link();
  auto other = std::make_unique<TestTab>(Visit::Arrival{link});
  CHECK(other->notices().empty());
  CHECK_FALSE(other->app.workspace.canUndo());
  CHECK(other->app.workspace.view == tab.app.workspace.view);
  CHECK(other->app.workspace.camera == tab.app.workspace.camera);
  CHECK(other->document() == tab.document());
  CHECK(other->link() == link);
  return other;
}

void solveInTab(TestTab& tab, const std::string& solver) {
  tab.app.optimise.settings = {.method = parseMethod(solver),
                               .countsIterations = true,
                               .iterations = 60,
                               .seed = 9,
                               .workers = 1};
  tab.app.optimise.start(tab.app.optimise.request());
}

}  // namespace

TEST_CASE("share: Build comes back, in under 200 characters") {
  TestTab tab;
  Workspace& workspace = tab.app.workspace;
  workspace.open(builtInInstance("clustered-100"));
  workspace.change([](InstanceData& data) { data.tmax = 400.0 / 3; });
  workspace.camera.zoom(1.7, {1.0 / 3, 7});
  workspace.lesson = 2;
  tab.app.build.settings = {parseMethod("h5:alpha=0.35:greedy=added:keep=first"), kMaxSeed, 17,
                            true};
  const auto other = openedElsewhere(tab);
  CHECK(other->app.build.settings == tab.app.build.settings);
  CHECK(other->app.workspace.lesson == 2);
  CHECK(other->app.workspace.original()->tmax() == 130);
  CHECK(tab.link().size() < 200);
}

TEST_CASE("share: Population comes back, in under 200 characters") {
  TestTab tab;
  tab.app.workspace.view = ViewId::Population;
  tab.app.workspace.camera.zoom(1.7, {1.0 / 3, 7});
  tab.app.population.settings = {parseMethod("h3:probability=0.1:close=full"),
                                 12345,
                                 20,
                                 Measure::Jaccard,
                                 Ordering::Similarity,
                                 PopulationPicture::Matrix,
                                 {3, 11},
                                 2};
  CHECK(openedElsewhere(tab)->app.population.settings == tab.app.population.settings);
  CHECK(tab.link().size() < 200);
}

TEST_CASE("share: Compare comes back as it was run, with its chosen dot") {
  TestTab tab;
  CompareState& compare = tab.app.compare;
  tab.app.workspace.view = ViewId::Compare;
  compare.settings = {
      false,
      {builtInInstance("p6.2.l"), testing::customInstance(10)},
      {parseMethod("h1"), parseMethod("h4:p=2")},
      6,
      3,
      {CompareTab::Boxes, {Wilcoxon::SignedRank, Measure::Edges}, 1, true, Sweep::Alpha}};
  compare.run();
  tab.settle();
  compare.choose(RunRef{1, 4});
  compare.settings.runs = 9;
  const auto other = openedElsewhere(tab);
  CHECK(other->app.compare.settings.display == compare.settings.display);
  CHECK(other->app.compare.settings.runs == 9);
  CHECK(*other->app.compare.openedRun().solution() == *compare.openedRun().solution());
}

TEST_CASE("share: a search comes back without being run again") {
  for (const std::string solver : {"auto", "scatter", "exact", "improve"}) {
    TestTab tab;
    tab.app.workspace.open(builtInInstance("teach-12"));
    if (solver == "improve") {
      tab.app.optimise.improve(evaluate(*tab.app.workspace.instance(), {{1}}, "by hand"));
    } else {
      solveInTab(tab, solver);
    }
    const auto other = openedElsewhere(tab);
    CHECK(other->app.optimise.settings == tab.app.optimise.settings);
    CHECK(other->app.optimise.status() == tab.app.optimise.status());
    other->app.visit.arrive({tab.link()});
    other->app.update();
    CHECK_FALSE(other->app.isBusy());
  }
}

TEST_CASE("share: Edit comes back with hand-drawn routes, and never starts the optimiser") {
  TestTab tab;
  Workspace& workspace = tab.app.workspace;
  workspace.view = ViewId::Edit;
  workspace.change([](InstanceData& data) { data.points[3].x = 1.0 / 3; });
  const EditSettings drawn{EditMode::Routes, EditTool::Add, false, true, 2};
  tab.app.edit.settings = drawn;
  workspace.draw({{1, 64, 8}, {}, {30}});
  const auto other = openedElsewhere(tab);
  CHECK(other->app.edit.settings == drawn);
  CHECK(other->app.workspace.drawnRoutes() == workspace.drawnRoutes());

  tab.app.edit.settings.mode = EditMode::Points;
  tab.app.edit.settings.resolves = true;
  const std::string unsolved = tab.app.sharing.link().address;
  const Solution found = evaluate(*workspace.instance(), {{30}}, "auto");
  workspace.offer(outcomeOfRoutes(workspace.instance(), found, true));
  workspace.settlePlan();
  CHECK(*openedElsewhere(tab)->app.edit.shownSolution() == found);
  tab.app.visit.arrive({unsolved});
  tab.app.update();
  CHECK_FALSE(tab.app.isBusy());
}

TEST_CASE("share: opened solutions come back, with their faults") {
  TestTab tab;
  tab.app.check.add({{"ana.json", tab.document()}, {"ben.txt", "1 30 30 99 66"}, {"cai.txt", "?"}});
  tab.app.check.chosen = 1;
  const auto other = openedElsewhere(tab);
  CHECK(other->app.check.chosen == 1);
  CHECK(other->app.check.answers().size() == 3);
  CHECK(tab.link().size() < 300);
}

TEST_CASE("share: 100 custom points with their routes take under 2,000 characters") {
  for (const double extent : {100, 100'000}) {
    TestTab tab;
    tab.app.workspace.open(testing::customInstance(100, extent));
    solveInTab(tab, "auto");
    openedElsewhere(tab);
    CHECK(countVisits(tab.app.optimise.shownSolution()->routes) == 98);
    CHECK(tab.link().size() < 2'000);
  }
}

TEST_CASE("share: results that seeds do not pin travel as routes, where they fit") {
  TestTab tab;
  tab.app.build.settings.method = parseMethod("h2+improve");
  LinkContent content = readLink(tab.link());
  REQUIRE(content.build.solutions == std::vector{*tab.app.build.shownSolution()});
  // Routes that this version would never build show that they are not built again.
  content.build.solutions[0].routes = {{5}};
  CHECK(TestTab({writeLink(content)}).app.build.shownSolution()->routes[0] == Route{5});

  tab.app.workspace.view = ViewId::Population;
  tab.app.population.settings = {parseMethod("h6"), 1, 5};
  CHECK(readLink(tab.link()).population.solutions.size() == 5);
  openedElsewhere(tab);
  tab.app.population.settings.runs = 200;
  CHECK(readLink(tab.link()).population.solutions.empty());
  CHECK_THAT(tab.app.sharing.link().omission, ContainsSubstring("seed"));
}

TEST_CASE("share: a link leaves long work for the user to start") {
  StoredState state{.content = {.original = builtInInstance("clustered-5000")}};
  state.content.build.method = parseMethod("h2+scatter");
  state.content.population.runs = 2'000;
  state.study.emplace();
  for (const LinkedView view : {LinkedView::Build, LinkedView::Population, LinkedView::Compare}) {
    state.content.view = view;
    InstanceCodec codec;
    testing::TestPage page;
    page.app.visit.arrive({sealRecord(encodeState(state, codec))});
    page.app.update();
    CHECK_FALSE(page.app.isBusy());
    CHECK(page.app.population.settings.runs == 2'000);
    CHECK_THAT(page.app.workspace.notices.all().at(0).text, ContainsSubstring("wait for you"));
  }
}

TEST_CASE("share: links lead to the host address when others cannot reach the page") {
  TestTab tab;
  Sharing& sharing = tab.app.sharing;
  CHECK(sharing.reach() == Reach::Anyone);
  tab.browser().address = "http://localhost:8000/";
  CHECK(sharing.reach() == Reach::ThisComputer);
  tab.browser().address = "file:///index.html";
  CHECK(sharing.reach() == Reach::LocalFile);
  CHECK_THROWS_AS(sharing.setHostAddress("ftp://example.org"), InputError);
  sharing.setHostAddress(" example.org/lab/?a&b#old");
  CHECK_THAT(sharing.snippet(), ContainsSubstring("src=\"https://example.org/lab/?a&amp;b#top1-"));
  CHECK(TestTab({}, tab.browser().profile).app.sharing.hostAddress() ==
        "https://example.org/lab/?a&b");
}

TEST_CASE("share: a document's state counts only while instance and routes are as saved") {
  TestTab tab;
  tab.app.sharing.saveDocument();
  Json document = Json::parse(tab.host.downloads.at("p5.3.r.json"));
  CHECK(stateInFile(document.dump()) == document["state"].get<std::string>());
  Json rerouted = document;
  rerouted["solutions"][0]["routes"][0] = {1, 30, 66};
  CHECK(stateInFile(rerouted.dump()).empty());
  document["instance"]["tmax"] = 12;
  CHECK(stateInFile(document.dump()).empty());
}

}  // namespace toplab
