#include "model/generators.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "model/error.hpp"
#include "model/limits.hpp"
#include "model/random.hpp"

namespace toplab {
namespace {

InstanceData gridInstance(int set, int vehicles, char letter, std::vector<Point> points) {
  const int last = static_cast<int>(points.size()) - 1;
  return {.name = fmt::format("p{}.{}.{}", set, vehicles, letter),
          .points = std::move(points),
          .vehicles = vehicles,
          .tmax = budgetOfGrid(set, vehicles, letter),
          .end = last};
}

double toHundredths(double value) { return std::floor(value * 100 + 0.5) / 100; }

double bellShaped(Random& random) {
  double sum = 0;
  for (int draw = 0; draw < 4; ++draw) sum += random.unit();
  return sum - 2;
}

Point scatteredPoint(Scatter scatter, const std::vector<Point>& centres, Random& random) {
  if (scatter == Scatter::Corridor) return {random.between(2, 98), 50 + 15 * bellShaped(random)};
  if (scatter == Scatter::Uniform) return {random.between(0, 100), random.between(0, 100)};
  const Point& centre = centres[random.below(static_cast<int>(centres.size()))];
  return {centre.x + 9 * bellShaped(random), centre.y + 9 * bellShaped(random)};
}

// One centre in each outer cell of a 3 x 3 grid, so that clusters stay apart.
std::vector<Point> clusterCentres(Random& random) {
  std::vector<Point> centres;
  for (const double x : {16, 50, 84}) {
    for (const double y : {16, 50, 84}) {
      if (x == 50 && y == 50) continue;
      centres.push_back({x + random.between(-8, 8), y + random.between(-8, 8)});
    }
  }
  return centres;
}

}  // namespace

double budgetOfGrid(int set, int vehicles, char letter) {
  const int total = (set == 5 ? 5 : 15) + 5 * (letter - 'a');
  // nearbyint rounds halves to even, as the published files do.
  return std::nearbyint(10.0 * total / vehicles) / 10;
}

InstanceData squareGridInstance(int vehicles, char letter) {
  std::vector<Point> points{{-0.5, 0}};
  for (int x = -7; x <= 7; x += 2) {
    for (int y = -7; y <= 7; y += 2) {
      points.push_back({1.0 * x, 1.0 * y, 5.0 * std::max(std::abs(x), std::abs(y))});
    }
  }
  points.push_back({0.5, 0});
  return gridInstance(5, vehicles, letter, std::move(points));
}

InstanceData diamondGridInstance(int vehicles, char letter) {
  std::vector<Point> points;
  for (int y = -7; y <= 7; ++y) {
    for (int x = std::abs(y) - 7; x <= 7 - std::abs(y); x += 2) {
      points.push_back({1.0 * x, 1.0 * y, 3.0 * (std::abs(x) + 7 - std::abs(y))});
    }
  }
  return gridInstance(6, vehicles, letter, std::move(points));
}

InstanceData randomInstance(const RandomInstanceRecipe& recipe) {
  if (recipe.points < 2 || recipe.points > kMaxPoints) {
    throw InputError(
        fmt::format("A random instance has 2 to {} points, not {}.", kMaxPoints, recipe.points));
  }
  Random random(recipe.seed);
  const std::vector<Point> centres = clusterCentres(random);
  const double depotOffset = recipe.scatter == Scatter::Corridor ? 50 : 8;
  std::vector<Point> points{{50 - depotOffset, 50}};
  for (int count = 2; count < recipe.points; ++count) {
    const Point place = scatteredPoint(recipe.scatter, centres, random);
    points.push_back({toHundredths(place.x), toHundredths(place.y), 1.0 + random.below(30)});
  }
  points.push_back({50 + depotOffset, 50});
  return {.name = fmt::format("random-{}", recipe.points),
          .points = std::move(points),
          .vehicles = recipe.vehicles,
          .tmax = recipe.tmax,
          .end = recipe.points - 1};
}

}  // namespace toplab
