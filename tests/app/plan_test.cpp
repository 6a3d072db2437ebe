#include <catch2/matchers/catch_matchers_string.hpp>

#include "model/validator.hpp"
#include "share/share_support.hpp"
#include "support/random_edit.hpp"

namespace toplab {
namespace {

using testing::TestTab;

Solution optimiseInTab(TestTab& tab, std::uint64_t iterations = 200) {
  OptimiseState& optimise = tab.app.optimise;
  // The seconds are those of the searches that follow a change.
  optimise.settings = {.countsIterations = true, .seconds = 0.01, .iterations = iterations};
  optimise.start(optimise.request());
  tab.settle();
  return *optimise.shownSolution();
}

std::unique_ptr<TestTab> reloaded(TestTab& tab) {
  tab.app.visit.save();
  return std::make_unique<TestTab>(Visit::Arrival{"", tab.browser().mark, true},
                                   tab.browser().profile);
}

void showInstance(TestTab& tab, const char* name) {
  tab.app.workspace.open(builtInInstance(name));
  tab.settle();
}

std::vector<Point> pointsVisited(const Workspace& workspace) {
  std::vector<Point> points;
  for (const Route& route : workspace.plan().routes()->routes) {
    for (const int point : route) points.push_back(workspace.instance()->point(point));
  }
  return points;
}

Routes routesOfPlan(const Workspace& workspace) {
  return workspace.plan().search ? workspace.plan().routes()->routes : Routes();
}

double scoreOfPlan(const Workspace& workspace) {
  return workspace.plan().search ? workspace.plan().routes()->score : -1;
}

/// Anything that a user can do, short of changing the instance and starting afresh.
void searchAtRandom(TestTab& tab, Random& random) {
  App& app = tab.app;
  OptimiseState& optimise = app.optimise;
  optimise.settings = {.method = parseMethod(random.below(3) == 0 ? "scatter" : "auto"),
                       .countsIterations = true,
                       .seconds = 0.002,
                       .iterations = 1U + random.below(20),
                       .seed = 1U + random.below(99)};
  const std::vector<std::function<void()>> actions{
      [&] { optimise.start(optimise.request()); },
      [&] { optimise.resume(optimise.request()); },
      [&] { optimise.improve(app.edit.drawing.solution()); },
      [&] { optimise.stop(); },
      [&] { optimise.showPlan(); },
      [&] { app.workspace.view = ViewId::Edit; },
      [&] { app.workspace.view = ViewId::Optimise; },
      [&] { app.workspace.view = ViewId::Build; },
      [&] { app.visit.save(); }};
  actions[random.below(static_cast<int>(actions.size()))]();
}

}  // namespace

TEST_CASE("plan: undo brings the routes back with the budget, and so does typing it again") {
  TestTab tab;
  Workspace& workspace = tab.app.workspace;
  showInstance(tab, "uniform-1000");
  const Solution found = optimiseInTab(tab);
  const std::string document = tab.document();
  workspace.change([](InstanceData& data) { data.tmax = 20; });
  tab.settle();
  const Solution small = *tab.app.optimise.shownSolution();
  CHECK(small.score < found.score);

  workspace.undo();
  tab.app.update();
  CHECK_FALSE(tab.app.isBusy());
  CHECK(tab.document() == document);
  workspace.redo();
  tab.settle();
  CHECK(*tab.app.optimise.shownSolution() == small);
  workspace.change([](InstanceData& data) { data.tmax = 250; });
  tab.settle();
  CHECK(tab.document() == document);
}

TEST_CASE("plan: an instance keeps its best and its drawn routes across switching and reloading") {
  TestTab tab;
  optimiseInTab(tab);
  const std::string document = tab.document();
  tab.app.workspace.draw({{30}, {}, {}});
  showInstance(tab, "teach-12");
  CHECK(tab.app.optimise.status() == "No search yet.");
  CHECK(tab.app.edit.drawing.isEmpty());
  const auto again = reloaded(tab);
  tab.browser().profile = std::make_shared<testing::TestProfile>(*tab.browser().profile);
  for (TestTab* each : {&tab, again.get()}) {
    showInstance(*each, "p5.3.r");
    CHECK(each->document() == document);
    CHECK(each->app.workspace.drawnRoutes() == Routes{{30}, {}, {}});
  }
}

TEST_CASE("plan: without storage, routes still outlast a switch") {
  TestTab tab;
  tab.browser().profile->quota = 0;
  const Solution found = optimiseInTab(tab);
  showInstance(tab, "teach-12");
  tab.app.visit.save();
  CHECK(tab.app.workspace.notices.all().size() == 1);
  showInstance(tab, "p5.3.r");
  CHECK(*tab.app.optimise.shownSolution() == found);
}

TEST_CASE("plan: routes and the selection keep to their points when one goes and another comes") {
  TestTab tab;
  Workspace& workspace = tab.app.workspace;
  showInstance(tab, "uniform-100");
  const Solution found = optimiseInTab(tab);
  const std::vector<Point> visited = pointsVisited(workspace);
  int unvisited = 1;
  while (std::ranges::count(visited, workspace.instance()->point(unvisited)) > 0) ++unvisited;

  workspace.view = ViewId::Build;
  PointEditor& points = tab.app.edit.points;
  points.select({unvisited + 1});
  points.remove({unvisited});
  points.apply([](Draft& draft) { draft.add({-500, -500, 1}); });
  CHECK(points.selection() == std::vector{unvisited});
  CHECK(pointsVisited(workspace) == visited);
  CHECK(pointsVisited(reloaded(tab)->app.workspace) == visited);
  workspace.view = ViewId::Optimise;
  tab.settle();
  CHECK(tab.app.optimise.shownSolution()->score >= found.score);
}

TEST_CASE("plan: a lesser search is shown beside the best, and only Start afresh forgets that") {
  TestTab tab;
  OptimiseState& optimise = tab.app.optimise;
  showInstance(tab, "uniform-100");
  const Solution best = optimiseInTab(tab, 2'000);
  optimise.improve(evaluate(*tab.app.workspace.instance(), {{1}}, "by hand"));
  tab.settle();
  REQUIRE(optimise.shownSolution()->score < best.score);
  CHECK(optimise.isBehindPlan());
  const auto again = reloaded(tab);
  CHECK(again->document() == tab.document());
  again->app.optimise.showPlan();
  CHECK(*again->app.optimise.shownSolution() == best);

  optimise.settings.iterations = 1;
  optimise.startAfresh(optimise.request());
  tab.settle();
  const Solution fresh = *optimise.shownSolution();
  REQUIRE(fresh.score < best.score);
  CHECK(*reloaded(tab)->app.workspace.plan().routes() == fresh);
}

TEST_CASE("plan: a link shows its own routes, and costs the reader none of theirs") {
  TestTab sender, reader;
  showInstance(sender, "uniform-100");
  const Solution sent = optimiseInTab(sender, 1);
  showInstance(reader, "uniform-100");
  const Solution own = optimiseInTab(reader, 2'000);
  REQUIRE(sent.score < own.score);
  reader.app.visit.arrive({sender.link()});
  reader.settle();
  CHECK(*reader.app.optimise.shownSolution() == sent);
  CHECK(*reader.app.workspace.plan().routes() == own);

  TestTab embedded({sender.app.sharing.link(true).address}, reader.browser().profile);
  CHECK(*embedded.app.workspace.plan().routes() == sent);
}

TEST_CASE("plan: a new name changes no search, and the automatic method proves 15 points") {
  TestTab tab;
  tab.app.edit.points.generate({.points = 17, .vehicles = 2, .tmax = 150});
  REQUIRE(tab.app.workspace.instance()->reachable().size() > 12);
  const Solution found = optimiseInTab(tab);
  REQUIRE(found.score < tab.app.workspace.instance()->reachableScore());
  CHECK(tab.app.optimise.status() == "Optimal: no solution scores more.");
  tab.app.workspace.change([](InstanceData& data) { data.points[3].name = "Mill"; });
  tab.app.update();
  CHECK_FALSE(tab.app.isBusy());
  CHECK(tab.app.optimise.status() == "Optimal: no solution scores more.");
  // Any other change takes the proof away.
  tab.app.workspace.change([](InstanceData& data) { data.points[3].score = 500; });
  CHECK_FALSE(tab.app.workspace.plan().search->isOptimal);
}

TEST_CASE("plan: undo restores the routes exactly, and only a change lowers the best score") {
  int undone = 0;
  for (int seed = 0; seed < 6; ++seed) {
    Random random(seed);
    TestTab tab;
    Workspace& workspace = tab.app.workspace;
    for (int step = 0; step < 120; ++step) {
      CAPTURE(seed, step);
      const InstancePtr instance = workspace.instance();
      const Routes best = routesOfPlan(workspace), drawn = workspace.drawnRoutes();
      const double score = scoreOfPlan(workspace);
      if (random.below(2) == 0) {
        searchAtRandom(tab, random);
      } else {
        testing::makeRandomEdit(tab.app, random);
      }
      for (int messages = random.below(4); messages >= 0; --messages) {
        tab.app.update();
        if (messages > 0) tab.host.executor().deliverNext();
      }
      if (const Solution* routes = workspace.plan().routes())
        REQUIRE(*routes == certify(*workspace.instance(), routes->routes, routes->method));
      if (problemKey(*workspace.instance()) == problemKey(*instance)) {
        REQUIRE(scoreOfPlan(workspace) >= score);
      } else if (random.below(2) == 0) {
        workspace.undo();
        REQUIRE(workspace.instance() == instance);
        REQUIRE(routesOfPlan(workspace) == best);
        REQUIRE(workspace.drawnRoutes() == drawn);
        undone += best.empty() ? 0 : 1;
      }
    }
  }
  CHECK(undone > 50);
}

TEST_CASE("study: each instance keeps its finished comparison across switching and reloading") {
  TestTab tab;
  CompareState& compare = tab.app.compare;
  tab.app.workspace.view = ViewId::Compare;
  // With the seconds that the runs took, which a repeat would change.
  const auto studyOn = [&](const char* name, int runs) {
    showInstance(tab, name);
    compare.settings.runs = runs;
    compare.run();
    tab.settle();
    return compare.document();
  };
  const Json first = studyOn("teach-12", 7), second = studyOn("p6.2.l", 4);
  const auto again = reloaded(tab);
  CHECK(again->app.compare.document() == second);
  for (TestTab* each : {&tab, again.get()}) {
    showInstance(*each, "teach-12");
    CHECK(each->app.compare.document() == first);
    showInstance(*each, "p6.2.l");
    CHECK(each->app.compare.document() == second);
    CHECK(isSameStudy(each->app.compare.request(), each->app.compare.job().comparison().request));
  }
}

TEST_CASE("study: one too long for a link to start comes back after a reload") {
  TestTab tab;
  showInstance(tab, "clustered-5000");
  tab.app.workspace.view = ViewId::Compare;
  tab.app.compare.settings.methods = {parseMethod("h1"), parseMethod("h2")};
  tab.app.compare.settings.runs = 11;
  tab.app.compare.run();
  REQUIRE_THAT(TestTab({tab.link()}).notices(), Catch::Matchers::ContainsSubstring("wait for you"));
  const auto again = reloaded(tab);
  CHECK(again->notices().empty());
  CHECK(again->app.compare.document() == tab.app.compare.document());
}

TEST_CASE("results: minor ones make room first, and one that is damaged is passed over") {
  testing::TestShareHost host;
  ResultStore store(host);
  const auto keep = [&](const std::string& key, ResultStore::Worth worth) {
    std::string text = key;
    store.write(key, worth, [&](Fields& f) { f.text(1, text); });
  };
  const auto kept = [&](const std::string& key) {
    std::string text;
    ResultStore(host).read(key, [&](Fields& f) { f.text(1, text); });
    return text;
  };
  keep("old", ResultStore::Worth::Major);
  for (size_t count = 1; count <= ResultStore::kMostRecords + 9; ++count) {
    keep(std::to_string(count), ResultStore::Worth::Minor);
    if (count % 100 == 9) REQUIRE(store.flush());
  }
  CHECK(host.profile->storage.size() == ResultStore::kMostRecords);
  CHECK(kept("old") == "old");
  CHECK(kept("1").empty());
  CHECK(kept("509") == "509");
  host.profile->storage["toplab.results.old"].pop_back();
  CHECK(kept("old").empty());
}

}  // namespace toplab
