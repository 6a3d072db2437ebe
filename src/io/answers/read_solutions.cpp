#include "io/answers/read_solutions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "io/answers/claims.hpp"
#include "io/answers/route_lists.hpp"
#include "io/document/read_document.hpp"
#include "io/read_instance.hpp"
#include "io/text/decode.hpp"
#include "model/error.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

using StopLists = std::vector<std::vector<int>>;

bool listsPoint(const StopLists& routes, int point) {
  return std::any_of(routes.begin(), routes.end(), [&](const std::vector<int>& route) {
    return std::find(route.begin(), route.end(), point) != route.end();
  });
}

bool allBeginAt(const StopLists& routes, int point) {
  return std::all_of(routes.begin(), routes.end(), [&](const std::vector<int>& route) {
    return route.empty() || route.front() == point;
  });
}

void numberFromZero(StopLists& routes, const Instance& instance,
                    std::vector<std::string>& warnings) {
  if (listsPoint(routes, 0) && allBeginAt(routes, instance.start())) {
    warnings.emplace_back("The routes list a point 0, so points were counted from 0.");
    return;
  }
  for (std::vector<int>& route : routes) {
    for (int& stop : route) --stop;
  }
}

void addOmittedDepots(RouteLists& lists, const Instance& instance,
                      std::vector<std::string>& warnings) {
  const bool omitsBoth =
      !listsPoint(lists.routes, instance.start()) && !listsPoint(lists.routes, instance.end());
  bool hasAdded = false;
  for (std::vector<int>& route : lists.routes) {
    if (route.empty()) continue;
    const bool isOpenTour = instance.start() == instance.end() && route.back() != instance.end();
    if (omitsBoth) route.insert(route.begin(), instance.start());
    if (omitsBoth || isOpenTour) route.push_back(instance.end());
    hasAdded |= omitsBoth || (isOpenTour && !lists.omitsReturn);
  }
  if (hasAdded) {
    warnings.emplace_back(omitsBoth
                              ? "The routes list no depots, so the start and the end were added."
                              : "The return to the start was added.");
  }
}

Solution solutionOfLists(RouteLists lists, const Instance& instance, std::string name,
                         std::vector<std::string>& warnings) {
  numberFromZero(lists.routes, instance, warnings);
  addOmittedDepots(lists, instance, warnings);
  Solution solution = evaluateStops(instance, std::move(lists.routes), std::move(name));
  if (lists.dimension && *lists.dimension != instance.size()) {
    solution.violations.insert(solution.violations.begin(),
                               fmt::format("The file is for an instance of {} points, not {}.",
                                           *lists.dimension, instance.size()));
  }
  if (lists.score) checkClaimedScore(solution, *lists.score);
  if (lists.length) checkClaimedLength(solution, *lists.length);
  return solution;
}

void warnOfOtherInstance(const DocumentReader& document, const Instance& instance,
                         std::vector<std::string>& warnings) {
  if (!document.hasInstance()) return;
  try {
    std::vector<Question> questions;
    InstanceData saved = document.instance(questions);
    const std::string savedName = std::exchange(saved.name, instance.name());
    if (saved == instance.data()) return;
    warnings.push_back(fmt::format("The file was saved with a different instance ({}, budget {}).",
                                   savedName, saved.tmax));
  } catch (const InputError&) {
    warnings.emplace_back("The instance saved in the file is incomplete and was ignored.");
  }
}

}  // namespace

SolutionFile readSolutions(std::string_view bytes, std::string_view fileName,
                           const Instance& instance) {
  SolutionFile file;
  const std::string text = decodeText(bytes, file.warnings);
  file.warnings.clear();  // The encoding does not matter to numbers.
  const std::string name = nameFromPath(fileName);
  if (looksLikeJson(text)) {
    const DocumentReader document(text);
    file.solutions = document.solutions(instance, name);
    if (file.solutions.empty()) throw InputError("This JSON holds no solutions.");
    warnOfOtherInstance(document, instance, file.warnings);
  } else {
    file.solutions = {solutionOfLists(parseRouteLists(text), instance, name, file.warnings)};
  }
  return file;
}

bool looksLikeSolution(std::string_view bytes, const Instance& current) {
  try {
    std::vector<std::string> warnings;
    const std::string text = decodeText(bytes, warnings);
    if (looksLikeJson(text)) {
      const DocumentReader document(text);
      return !document.hasInstance() && !document.solutions(current, "").empty();
    }
    const RouteLists lists = parseRouteLists(text);
    if (lists.isLabelled) return true;
    const Reading reading = proposeReading(bytes, "");
    if (reading.format != "Table" && !reading.table.rows.empty()) return false;
    if (!reading.table.header.empty() && (reading.instance || lists.routes.size() > 1))
      return false;
    const bool beginAlike =
        allBeginAt(lists.routes, current.start() + 1) || allBeginAt(lists.routes, current.start());
    const size_t few = std::max(2, current.vehicles());
    const size_t rows = lists.routes.size();
    // Rows that would also make a table of points must show more to pass for routes.
    const bool couldBePoints = reading.instance && rows > 1;
    return (rows <= few && !couldBePoints) || (beginAlike && rows <= 2 * few);
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace toplab
