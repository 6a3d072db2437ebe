#include "io/units/mixed_units.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "model/units.hpp"

namespace toplab {

std::string whyUnitsReachNothing(const Instance& instance) {
  if (!instance.reachable().empty() || instance.tmax() == 0) return "";
  double trip = HUGE_VAL, visit = HUGE_VAL;
  for (int point = 0; point < instance.size(); ++point) {
    if (instance.isDepot(point)) continue;
    trip = std::min(
        trip, instance.travel(instance.start(), point) + instance.travel(point, instance.end()));
    visit = std::min(visit, instance.point(point).duration);
  }
  if (trip == HUGE_VAL) return "";
  // Then a rule is in the way, and no unit.
  if (instance.hasRules() && instance.fits(trip + visit)) return "";
  const double speed = instance.data().speed;
  const std::string budget = fmt::format("{:g}{}", instance.tmax(), budgetUnit(instance.data()));
  if (!instance.fits(visit)) {
    return fmt::format(
        "Nothing is in reach: the shortest visit, {:g}, is over the budget of {}. Check their "
        "units.",
        visit, budget);
  }
  const bool isPlanar =
      instance.metric() != Metric::GreatCircle && instance.metric() != Metric::TsplibGeographic;
  if (isPlanar && speed > 0 && !instance.fits(trip / 3) && instance.fits(trip / 1000)) {
    return fmt::format(
        "Nothing is in reach. If the distances are in metres, the speed must be in the same unit: "
        "{:g} km/h is {:g} metres an hour.",
        speed, speed * 1000);
  }
  // A budget that is merely tight is no sign of a wrong unit.
  constexpr double kLeastMismatch = 10;
  if (instance.fits(trip / kLeastMismatch)) return "";
  return fmt::format(
      "Nothing is in reach: the shortest route takes {:.4g}, against a budget of {}. Check that "
      "they are in the same unit.",
      trip, budget);
}

}  // namespace toplab
