#pragma once

#include <cstdint>

#include "model/instance.hpp"

namespace toplab {

/// Instance p5.<vehicles>.<letter> of Chao, Golden and Wasil, for the letters a to z.
InstanceData squareGridInstance(int vehicles, char letter);
/// Instance p6.<vehicles>.<letter> of Chao, Golden and Wasil, for the letters a to n.
InstanceData diamondGridInstance(int vehicles, char letter);
/// That of those instances, for the set 5 or 6.
double budgetOfGrid(int set, int vehicles, char letter);

enum class Scatter { Uniform, Clustered, Corridor };

struct RandomInstanceRecipe {
  Scatter scatter = Scatter::Uniform;
  int points = 100;  ///< Both depots included.
  int vehicles = 3;
  double tmax = 150;
  std::uint64_t seed = 1;
};

/// Points in a field 100 wide. The first is the start and the last the end.
InstanceData randomInstance(const RandomInstanceRecipe& recipe);

}  // namespace toplab
