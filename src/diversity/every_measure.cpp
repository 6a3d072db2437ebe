#include <algorithm>

#include "diversity/matrix.hpp"

namespace toplab {

std::vector<std::vector<double>> diversityByEveryMeasure(const Instance& instance,
                                                         std::span<const Routes> population) {
  DiversityMatrix matrix = diversityMatrix(instance, population, Measure::Difference);
  std::vector<std::vector<double>> means{matrix.means()};
  // Matching routes is the costly part, so the normalised difference reuses the plain one.
  std::vector<int> visits(population.size());
  std::ranges::transform(population, visits.begin(), countVisits);
  size_t cell = 0;
  for (int row = 1; row < matrix.size; ++row) {
    for (int column = 0; column < row; ++column, ++cell) {
      matrix.triangle[cell] = normalised(matrix.triangle[cell], visits[row] + visits[column]);
    }
  }
  means.push_back(matrix.means());
  for (const Measure measure : {Measure::Edges, Measure::Jaccard}) {
    means.push_back(diversityMatrix(instance, population, measure).means());
  }
  return means;
}

}  // namespace toplab
