#include "model/built_in.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "model/built_in_days.hpp"
#include "model/generators.hpp"

namespace toplab {
namespace {

std::vector<BuiltIn> listBuiltIns() {
  std::vector<BuiltIn> list;
  const auto addExample = [&](const char* name, const char* description,
                              RandomInstanceRecipe recipe) {
    list.push_back({name, "Examples", description, [recipe] { return randomInstance(recipe); }});
  };
  addExample("teach-12", "12 points, to follow by hand", {Scatter::Uniform, 12, 2, 125, 11});
  list.push_back({"windows-12", "Examples", "12 points with time windows", windowsToTeach});
  list.push_back({"town-day", "Examples", "A day out, with opening hours", dayInTown});
  addExample("clustered-100", "100 points in 8 clusters", {Scatter::Clustered, 100, 3, 130, 2});
  addExample("uniform-100", "100 points, spread evenly", {Scatter::Uniform, 100, 3, 150, 3});
  addExample("corridor-80", "80 points between two depots", {Scatter::Corridor, 80, 2, 135, 4});
  addExample("uniform-1000", "1,000 points, spread evenly", {Scatter::Uniform, 1000, 4, 250, 5});
  addExample("clustered-5000", "5,000 points in 8 clusters", {Scatter::Clustered, 5000, 8, 200, 6});

  const auto addGridSet = [&](int set, const char* group, char lastLetter, auto generate) {
    for (int vehicles = 2; vehicles <= 4; ++vehicles) {
      for (char letter = 'a'; letter <= lastLetter; ++letter) {
        list.push_back({fmt::format("p{}.{}.{}", set, vehicles, letter), group,
                        fmt::format("{} vehicles, each may travel {}", vehicles,
                                    budgetOfGrid(set, vehicles, letter)),
                        [=] { return generate(vehicles, letter); }});
      }
    }
  };
  addGridSet(5, "Chao set 5 (square, 66 points)", 'z', squareGridInstance);
  addGridSet(6, "Chao set 6 (diamond, 64 points)", 'n', diamondGridInstance);
  return list;
}

}  // namespace

const std::vector<BuiltIn>& builtIns() {
  static const std::vector<BuiltIn> list = listBuiltIns();
  return list;
}

bool isBuiltInName(std::string_view name) {
  return std::ranges::count(builtIns(), name, &BuiltIn::name) > 0;
}

InstancePtr builtInInstance(std::string_view name) {
  for (const BuiltIn& builtIn : builtIns()) {
    if (builtIn.name != name) continue;
    InstanceData data = builtIn.generate();
    data.name = builtIn.name;
    return makeInstance(std::move(data));
  }
  return nullptr;
}

}  // namespace toplab
