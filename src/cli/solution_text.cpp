#include "cli/solution_text.hpp"

#include <fmt/core.h>

#include "io/best_known.hpp"
#include "io/write/describe.hpp"
#include "model/itinerary.hpp"
#include "model/text.hpp"
#include "model/validator.hpp"

namespace toplab {

std::string scoreText(const Instance& instance, double score) {
  const std::optional<BestKnown> best = bestKnown(instance);
  if (!best) return shortNumber(score);
  std::string gap = gapText(*best, score);
  gap.front() = static_cast<char>(std::tolower(gap.front()));
  return fmt::format("{} ({})", shortNumber(score), gap);
}

std::string solutionText(const Instance& instance, const Solution& solution) {
  std::string text = fmt::format("Score {}\n", scoreText(instance, solution.score));
  for (size_t index = 0; index < solution.routes.size(); ++index) {
    if (solution.routes[index].empty()) {
      text += fmt::format("Route {}: unused\n", index + 1);
      continue;
    }
    text +=
        fmt::format("Route {} (score {}, length {} of {}{}):", index + 1,
                    shortNumber(solution.routeScores[index]), shortNumber(solution.lengths[index]),
                    instance.tmax(), budgetUnit(instance.data()));
    for (const int stop : stopsOf(instance, solution.routes[index])) {
      text += fmt::format(" {}", stop + 1);
    }
    text += '\n';
    for (const ItineraryStop& stop : itineraryOf(instance, solution.routes[index])) {
      text += hasTimetable(instance) ? fmt::format("  {}\n", itineraryLine(instance, stop))
                                     : fmt::format("{:>8}  {}\n", stop.arrival, stop.name);
    }
  }
  return text;
}

}  // namespace toplab
