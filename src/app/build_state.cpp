#include "app/build_state.hpp"

#include <nlohmann/json.hpp>

#include "app/solution_summary.hpp"
#include "io/document.hpp"
#include "jobs/population_document.hpp"

namespace toplab {

void BuildState::update(bool isShown) {
  runner.keepOnly(workspace_.instance());
  if (isShown) runner.follow(request());
}

const Solution* BuildState::shownSolution() const {
  const auto& result = runner.result();
  const bool isCurrent = result && result->request.instance == workspace_.instance();
  return isCurrent ? &result->solutions.front() : nullptr;
}

Json BuildState::document() const {
  return shownSolution() ? populationDocument(*runner.result())
                         : makeDocument(*workspace_.instance());
}

std::string BuildState::summary() const {
  const Solution* solution = shownSolution();
  if (!solution) return "No routes yet.";
  return methodName(runner.result()->request.method) + ". " +
         solutionSummary(workspace_, *solution);
}

}  // namespace toplab
