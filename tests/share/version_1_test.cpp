#include "share/share_support.hpp"
#include "support/data.hpp"

// The files in tests/fixtures/v1 were written by version 1. Every later version must open them, so
// they are never written again.
namespace toplab {
namespace {

using testing::TestTab;

std::string fixtureOfVersion1(const std::string& name) {
  return testing::contentOf(testing::fixturePath("v1/" + name));
}

void checkTourOfVersion1(const App& app) {
  const InstanceData expected{.name = "Café tour",
                              .points = {{23.7275, 37.9838, 0, 0, "Αθήνα"},
                                         {23.6469, 37.942, 10, 0.25, "Piraeus"},
                                         {23.81, 38.074, 1.0 / 3, 0, ""},
                                         {23.543, 38.041, 7.5, 0.5, "Elefsina"}},
                              .vehicles = 2,
                              .tmax = 13.3,
                              .metric = Metric::GreatCircle,
                              .speed = 4.5};
  CHECK(app.workspace.instance()->data() == expected);
  CHECK(app.workspace.view == ViewId::Edit);
  CHECK(app.edit.settings ==
        EditSettings{EditMode::Routes, EditTool::Select, false, true, 1, false, 4});
  CHECK(app.workspace.drawnRoutes() == Routes{{1, 3}, {2}});
}

}  // namespace

TEST_CASE("version 1: a link to Build") {
  const TestTab tab({fixtureOfVersion1("build.link")});
  const Workspace& workspace = tab.app.workspace;
  CHECK(workspace.instance()->name() == "p5.2.r");
  CHECK(workspace.instance()->tmax() == 40.0 / 3);
  CHECK(workspace.original()->tmax() == 45);
  CHECK(workspace.camera == Camera{{1.5, -2.0 / 3}, 7, 7});
  CHECK(workspace.chrome == Chrome::Presentation);
  CHECK(workspace.lesson == 2);
  CHECK(tab.app.build.settings ==
        BuildSettings{parseMethod("h5:alpha=0.35:greedy=added:keep=first"), 7, 5, true});
  CHECK(tab.app.build.shownSolution()->score == 90);
}

TEST_CASE("version 1: a link to an embedded Population") {
  const TestTab tab({fixtureOfVersion1("population.link")});
  CHECK(tab.app.sharing.isEmbedded);
  CHECK(tab.app.workspace.view == ViewId::Population);
  CHECK(tab.app.population.settings ==
        PopulationSettings{parseMethod("h3:probability=0.1:close=full+improve"),
                           kMaxSeed,
                           4,
                           Measure::Jaccard,
                           Ordering::Similarity,
                           PopulationPicture::Matrix,
                           {3, 1},
                           2});
  CHECK(tab.app.population.shownSolution()->score == 1050);
}

TEST_CASE("version 1: a link to Compare") {
  const TestTab tab({fixtureOfVersion1("compare.link")});
  const CompareState& compare = tab.app.compare;
  CHECK(compare.settings.display ==
        CompareDisplay{
            CompareTab::Boxes, {Wilcoxon::SignedRank, Measure::Edges}, 1, true, Sweep::Alpha});
  CHECK_FALSE(compare.settings.withCurrentInstance);
  CHECK(compare.settings.runs == 9);
  const CompareRequest& study = compare.job().comparison().request;
  CHECK(study.instances.at(1)->name() == "teach-12");
  CHECK(study.methods == std::vector{parseMethod("h1"), parseMethod("h4:p=2")});
  CHECK(study.runs == 6);
  CHECK(*compare.openedRun().solution() == runMethod(*study.instances[1], study.methods[1], 3, 4));
}

TEST_CASE("version 1: a link to Optimise") {
  const TestTab tab({fixtureOfVersion1("optimise.link")});
  const OptimiseState& optimise = tab.app.optimise;
  CHECK(optimise.settings == OptimiseSettings{parseMethod("h4+scatter"), true, 5, 60, 9, 2});
  CHECK(optimise.shownMember == 1);
  const SolveOutcome& search = *optimise.outcome();
  CHECK(search.best->score == 94);
  CHECK(search.history.back().score == search.best->score);
  CHECK(search.iterations == 120);
  CHECK(search.request.seed == 9);
  CHECK(search.referenceSet->members.size() == 3);
}

TEST_CASE("version 1: a link to opened solutions") {
  const TestTab tab({fixtureOfVersion1("check.link")});
  const CheckState& check = tab.app.check;
  CHECK(tab.app.workspace.view == ViewId::Check);
  CHECK(check.chosen == 1);
  CHECK(check.answers().at(0).name == "ana.json");
  CHECK(check.answers().at(0).solution->routes[0] == Route{29, 30});
  CHECK_FALSE(check.answers().at(1).isValid());
}

TEST_CASE("version 1: a link, a saved document and an autosave of Edit") {
  checkTourOfVersion1(TestTab({fixtureOfVersion1("edit.link")}).app);
  checkTourOfVersion1(TestTab({stateInFile(fixtureOfVersion1("document.json"))}).app);
  const auto profile = std::make_shared<testing::TestProfile>();
  profile->storage["toplab.autosave.1x2y"] = fixtureOfVersion1("autosave.txt");
  const TestTab resumed({}, profile);
  checkTourOfVersion1(resumed.app);
  CHECK(resumed.app.population.settings.runs == 7);
  CHECK(resumed.app.visit.store.all().at(0).title == "Café tour, Edit");
}

TEST_CASE("version 1: what an instance keeps") {
  const auto profile = std::make_shared<testing::TestProfile>();
  const Json stored = Json::parse(fixtureOfVersion1("results.json"));
  for (const auto& [key, line] : stored.items()) profile->storage[key] = line;
  TestTab tab({}, profile);
  Workspace& workspace = tab.app.workspace;
  workspace.open(builtInInstance("teach-12"));
  workspace.view = ViewId::Compare;
  tab.app.update();
  CHECK(workspace.plan().routes()->score == 94);
  CHECK(workspace.plan().search->isOptimal);
  CHECK(countVisits(workspace.drawnRoutes()) == 1);
  REQUIRE(tab.app.compare.job().isComplete());
  const Comparison& study = tab.app.compare.job().comparison();
  CHECK(study.request.methods == std::vector{parseMethod("h1"), parseMethod("h4:p=2")});
  CHECK(study.results.at(0).samples.at(1).scores.at(2) ==
        runMethod(*workspace.instance(), parseMethod("h4:p=2"), 5, 2).score);
}

}  // namespace toplab
