

#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#include <numeric>

#include "chart/clipping.hpp"
#include "chart/label_placer.hpp"
#include "chart/map_figure.hpp"
#include "chart/matrix_figure.hpp"
#include "jobs/run_method.hpp"
#include "model/validator.hpp"
#include "support/cli.hpp"
#include "support/instances.hpp"

using namespace toplab;
using Catch::Matchers::ContainsSubstring;

namespace {

std::vector<Colour> rectangleFills(const DiversityMatrix& matrix, const std::vector<int>& order) {
  std::vector<Colour> fills;
  for (const shape::Shape& each : drawMatrixFigure(matrix, order, "", "").shapes) {
    if (const auto* box = std::get_if<shape::Rectangle>(&each)) fills.push_back(box->fill);
  }
  return fills;
}

}  // namespace

TEST_CASE("Figures of the matrix colour each cell in the order given") {
  // Runs 0-1 are 1 apart, 0-2 are 2 apart and 1-2 are 4 apart. The first row is run 2.
  std::vector<Colour> fills = rectangleFills({Measure::Difference, 3, {1, 2, 4}}, {2, 0, 1});
  fills.resize(3);
  CHECK(fills == std::vector{lightPalette().control, heatColour(1 / 3.0), heatColour(1)});
}

TEST_CASE("Figures of a large matrix show the means of blocks") {
  std::vector<int> order(200);
  std::iota(order.begin(), order.end(), 0);
  const std::vector<Colour> fills = rectangleFills(
      {Measure::Edges, 200, std::vector<double>(DiversityMatrix::offsetOf(200), 0.5)}, order);
  CHECK(std::ranges::count(fills, heatColour(0)) == 100 * 100);
}

TEST_CASE("Figures of the map are finite on degenerate instances") {
  Random random(3);
  for (int trial = 0; trial < 60; ++trial) {
    const InstancePtr instance = testing::awkwardInstance(random, 4);
    const Solution solution = runMethod(*instance, {}, 1, 0);
    CHECK_THAT(mapSvg(*instance, solutionFigure(*instance, &solution), ""),
               !ContainsSubstring("nan") && !ContainsSubstring("inf"));
  }
}

TEST_CASE("Figures from convert --to svg show a document's routes") {
  const auto built = testing::runCli({"construct", "p5.3.r", "--json"});
  const auto drawn = testing::runCli({"convert", "-", "--to", "svg"}, built.out);
  REQUIRE(drawn.code == 0);
  CHECK_THAT(drawn.out, ContainsSubstring("<title>p5.3.r: 3 vehicles, budget 30, score ") &&
                            ContainsSubstring("Route 3: score "));
  CHECK_THAT(testing::runCli({"convert", "p5.3.r", "--to", "svg"}).out,
             ContainsSubstring("<circle") && !ContainsSubstring("Route 1"));
}

TEST_CASE("a map figure shows what its camera does, and lists named stops in order") {
  const Instance instance(
      {.points = {{0, 0, 0, 0, "Hotel"}, {3, 4, 5, 0.5, "Market"}, {300, 400, 5, 0, "Lighthouse"}},
       .tmax = 200.5,
       .speed = 5});
  const Solution solution = certify(instance, {{1, 2}}, "");
  MapFigure figure = solutionFigure(instance, &solution);
  // The market is an hour away, and the lighthouse 99 more after half an hour there.
  CHECK(figure.notes ==
        std::vector<std::string>{
            "Route 1: Hotel (0:00), Market (1:00), Lighthouse (100:30), Hotel (200:30)."});
  CHECK_THAT(mapSvg(instance, figure, ""),
             ContainsSubstring(">Lighthouse<") && ContainsSubstring("budget 200:30 hours"));
  figure.camera = Camera{{1.5, 2}, 3, 4};
  CHECK_THAT(mapSvg(instance, figure, ""),
             ContainsSubstring(">Market<") && !ContainsSubstring(">Lighthouse<"));
}

TEST_CASE("a line is cut where it leaves a box") {
  const shape::Box box{{0, 0}, {10, 10}};
  const auto part = clippedLine({5, 5}, {25, 15}, box);
  CHECK((part->first.x == 5 && part->second.x == 10 && part->second.y == 7.5));
  CHECK_FALSE(clippedLine({-5, 4}, {4, -5}, box));
  CHECK_FALSE(clippedLine({11, 0}, {11, 9}, box));
}

TEST_CASE("a label avoids what is taken, and the edge") {
  LabelPlacer placer({{0, 0}, {100, 40}});
  placer.keepClear({50, 10}, 4);
  // Above the marker is outside the room, so it goes below: from 10 + 4 + 2 on.
  CHECK(placer.place({50, 10}, 4, {30, 10})->topLeft.y == 16);
  CHECK(placer.place({50, 10}, 4, {30, 10})->topLeft.x == 56);
  CHECK_FALSE(placer.place({50, 10}, 4, {99, 30}));
}
