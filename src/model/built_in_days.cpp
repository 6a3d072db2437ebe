#include "model/built_in_days.hpp"

namespace toplab {
namespace {

constexpr double kTownDeparture = 9;

}  // namespace

InstanceData windowsToTeach() {
  constexpr double kVisit = 10;
  InstanceData data{.points = {{50, 50}}, .vehicles = 2, .tmax = 180};
  const auto add = [&](double x, double y, double score, double open, double close) {
    data.points.push_back(
        {.x = x, .y = y, .score = score, .duration = kVisit, .open = open, .close = close});
  };
  add(58, 56, 10, 110, 150);  // The nearest, but it opens late.
  add(35, 62, 15, 10, 40);
  add(20, 75, 25, 60, 90);
  add(42, 82, 20, 90, 130);
  add(70, 78, 15, 30, 60);
  add(85, 58, 30, 70, 100);
  add(74, 36, 20, 20, 50);
  add(56, 22, 15, 100, 140);
  add(30, 30, 25, 40, 70);
  add(16, 46, 10, 80, 120);
  add(92, 20, 30, 0, 40);  // It closes before anyone can be there.
  return data;
}

InstanceData dayInTown() {
  InstanceData data{.points = {{.x = 1.5, .y = 0.9, .name = "Hotel"}},
                    .tmax = 8,
                    .speed = 4,
                    .departure = kTownDeparture};
  // Places are in kilometres. A visit must start between the two hours of the day.
  const auto add = [&](const char* name, double x, double y, double score, double minutes,
                       double from = kTownDeparture, double until = HUGE_VAL) {
    data.points.push_back(
        {x, y, score, minutes / 60, name, from - kTownDeparture, until - kTownDeparture});
  };
  add("Fish market", 0.6, 0.45, 6, 30, 7, 10);
  add("Lighthouse", 0, 0.05, 7, 30, 10, 16);
  add("Ship museum", 0.35, 1.05, 8, 60, 10, 16);
  add("Cathedral", 1.25, 1.55, 9, 45, 10.5, 12);
  add("Clock tower", 1.8, 1.4, 6, 15, 11.75, 12);
  add("Lunch at the mill", 2.3, 1.75, 5, 60, 12.5, 13.5);
  data.points.back().required = true;
  add("Castle", 3, 2.2, 10, 75, 10, 15);
  add("Rose garden", 2.95, 1.35, 5, 30, 8, 18);
  add("Glassworks", 2.5, 0.75, 7, 40, 14, 16);
  add("Old bridge", 1.95, 0.45, 3, 10);
  add("Picture gallery", 1.55, 2.15, 8, 60, 11, 16);
  add("Town walls", 0.7, 1.9, 4, 25);
  add("Boat trip", 1.3, 0.05, 8, 50, 15, 15.25);
  add("Monks' bakery", 3.5, 0.3, 4, 15, 6, 9.25);
  add("Puppet theatre", 0.95, 1.1, 6, 45, 16, 16.25);
  return data;
}

}  // namespace toplab
