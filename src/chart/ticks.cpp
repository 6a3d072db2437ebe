#include "chart/ticks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "model/text.hpp"

namespace toplab {
namespace {

// Forgives the rounding in quotients such as 0.3 / 0.1.
constexpr double kTickSlack = 1e-9;

std::string tickLabel(double value, double step) {
  if (value == 0) return "0";
  if (step >= 1e7 || step < 1e-6) return fmt::format("{:.10g}", value);
  const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(step) - kTickSlack)));
  return fmt::format("{:.{}f}", value, decimals);
}

}  // namespace

double roundStep(double least) {
  const double power = std::pow(10.0, std::floor(std::log10(least)));
  for (const double factor : {1.0, 2.0, 5.0}) {
    if (factor * power >= least * (1 - kTickSlack)) return factor * power;
  }
  return 10 * power;
}

std::vector<Tick> roundTicks(double low, double high, int most, double leastStep) {
  if (!(high > low) || !std::isfinite(high - low)) return {{low, shortNumber(low)}};
  const double step = roundStep(std::max((high - low) / std::max(1, most), leastStep));
  const double first = std::ceil(low / step - kTickSlack);
  const double last = std::floor(high / step + kTickSlack);
  std::vector<Tick> ticks;
  for (int index = 0; index <= last - first; ++index) {
    const double value = (first + index) * step;
    ticks.push_back({value, tickLabel(value, step)});
  }
  return ticks;
}

}  // namespace toplab
