#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#include <nlohmann/json.hpp>

#include "app/export/captions.hpp"
#include "app/export/figure_exports.hpp"
#include "app/views/solution_summary.hpp"
#include "model/built_in.hpp"
#include "support/cli.hpp"
#include "support/data.hpp"
#include "support/random_edit.hpp"
#include "support/test_host.hpp"

namespace toplab {
namespace {

using Catch::Matchers::ContainsSubstring;

/// The words after "toplab" in a figure's caption. None if it says that no command repeats it.
std::vector<std::string> commandInFigure(const std::string& svg) {
  const size_t begin = svg.find("<desc>"), end = svg.find("</desc>");
  REQUIRE(begin < end);
  const std::string caption = svg.substr(begin, end - begin);
  constexpr std::string_view kLead = "Repeat with: toplab ";
  const size_t lead = caption.find(kLead);
  REQUIRE((lead == std::string::npos) == (caption.find("No command repeats") != std::string::npos));
  if (lead == std::string::npos) return {};
  std::istringstream words(caption.substr(lead + kLead.size()));
  return {std::istream_iterator<std::string>(words), {}};
}

/// Runs the command of the shown view's first figure. False when it has none.
bool captionRepeatsFigure(const App& app) {
  const std::string svg = figureExports(app).front().svg();
  std::vector<std::string> command = commandInFigure(svg);
  if (command.empty()) return false;
  CAPTURE(command);
  if (app.workspace.view == ViewId::Compare) {
    CHECK(testing::runCli(command).out == svg);
    return true;
  }
  command.emplace_back("--json");
  const testing::CliRun run = testing::runCli(command);
  REQUIRE(run.code == 0);
  CHECK(Json::parse(run.out)["solutions"] == app.shownState().document()["solutions"]);
  return true;
}

/// How many of the views' captions have a command.
int captionsThatRepeat(testing::TestPage& page) {
  App& app = page.app;
  app.population.settings.runs = app.compare.settings.runs = 3;
  app.compare.run();
  app.optimise.start({.instance = app.workspace.instance(), .iterations = 30});
  int count = 0;
  for (const ViewId view : {ViewId::Optimise, ViewId::Build, ViewId::Population, ViewId::Compare}) {
    app.workspace.view = view;
    page.settle();
    count += captionRepeatsFigure(app) ? 1 : 0;
  }
  return count;
}

}  // namespace

TEST_CASE("captions: after random edits, a command repeats its figure or there is none") {
  int with = 0, without = 0;
  for (int seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    testing::TestPage page;
    page.app.workspace.open(builtInInstance(seed % 2 == 0 ? "p5.3.r" : "teach-12"));
    for (int edits = 1 + seed % 3; edits > 0; --edits) testing::makeRandomEdit(page.app, random);
    const int count = captionsThatRepeat(page);
    (count == 0 ? without : with) += 1;
    CHECK(count % 4 == 0);
  }
  CHECK(with >= 5);
  CHECK(without >= 5);
}

TEST_CASE("captions: another depot is a flag, and a moved one has no command") {
  testing::TestPage page;
  page.app.edit.points.apply([](Draft& draft) { draft.makeStart(20); });
  CHECK(captionsThatRepeat(page) == 4);
  page.app.workspace.change([](InstanceData& data) { data.points[data.start].x += 1; });
  CHECK(captionsThatRepeat(page) == 0);
}

TEST_CASE("captions: a file has a command with the preview's answers, and pasted text has none") {
  const std::string path = testing::fixturePath("captions/untitled.csv");
  for (const std::string& name : {path, std::string("Pasted text")}) {
    testing::TestPage page;
    page.app.importer.open({{name, testing::contentOf(path)}});
    ImportPreview* preview = page.app.importer.preview();
    REQUIRE(preview);
    preview->setColumn(0, PointColumn::Score);
    preview->answer([](ReadOptions& options) { options.vehicles = 2; });
    page.app.importer.accept();
    page.app.workspace.change([](InstanceData& data) { data.tmax = 21; });
    CHECK(captionsThatRepeat(page) == (name == path ? 4 : 0));
  }
}

TEST_CASE("captions: a matrix of times has a command only with the budget that it was read with") {
  const std::string path = testing::fixturePath("captions/minutes.csv");
  testing::TestPage page;
  page.app.importer.open({{path, testing::contentOf(path)}});
  page.app.importer.preview()->answer([](ReadOptions& options) { options.tmax = 40; });
  page.app.importer.accept();
  page.app.workspace.change([](InstanceData& data) { data.vehicles = 2; });
  CHECK(captionsThatRepeat(page) == 4);
  // The reader would take a budget of 2 for hours.
  page.app.workspace.change([](InstanceData& data) { data.tmax = 2; });
  CHECK(captionsThatRepeat(page) == 0);
}

TEST_CASE("captions: a search by time, or one that went on, has no command") {
  testing::TestPage page;
  OptimiseState& optimise = page.app.optimise;
  optimise.start({.instance = page.app.workspace.instance(), .seconds = 0.01});
  page.settle();
  CHECK_FALSE(captionRepeatsFigure(page.app));
  optimise.resume({.instance = page.app.workspace.instance(), .iterations = 10});
  page.settle();
  CHECK_FALSE(captionRepeatsFigure(page.app));
  optimise.start({.instance = page.app.workspace.instance(), .iterations = 10});
  CHECK_FALSE(captionRepeatsFigure(page.app));
  page.settle();
  CHECK(captionRepeatsFigure(page.app));
}

TEST_CASE("captions: instances that need different flags have no command") {
  InstanceData changed = builtInInstance("p5.3.r")->data();
  changed.tmax = 11;
  const CompareRequest request{{builtInInstance("teach-12"), makeInstance(changed)}, {Method()}};
  const Comparison study(request);
  CHECK_THAT(howToRepeat(request, {&study.results[1]}, {}),
             ContainsSubstring("toplab compare p5.3.r --tmax 11 --methods h2"));
  CHECK_THAT(howToRepeat(request, {&study.results[0], &study.results[1]}, {}),
             ContainsSubstring("No command repeats it"));
}

TEST_CASE("reports: an unchanged score is not called improved, and H6 takes no p from H4") {
  CHECK(briefGainOfImproving(94, 94) == "No higher score");
  CHECK(briefGainOfImproving(0.3, 0.1 + 0.2) == "No higher score");
  CHECK(briefGainOfImproving(94, 94.001) == "Improved to 94.001");
  const Method wide = parseMethod("h4:p=30+improve");
  const Method viaH2 = withHeuristic(wide, Heuristic::NearestNeighbour);
  CHECK(methodId(withHeuristic(wide, Heuristic::BestRatioInsertion)) == "h6+improve");
  CHECK(methodId(withHeuristic(viaH2, Heuristic::BestRatioInsertion)) == "h6+improve");
  CHECK(withHeuristic(viaH2, Heuristic::GraspCardinality) == wide);
}

}  // namespace toplab
