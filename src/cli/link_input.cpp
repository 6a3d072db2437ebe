#include "cli/link_input.hpp"

#include <fmt/core.h>

#include <ostream>

#include "io/link/content.hpp"
#include "io/read_instance.hpp"
#include "jobs/run_method.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

std::vector<Solution> solutionsOfLink(const LinkContent& content, Console& console) {
  std::vector<Solution> solutions = content.shownRoutes();
  const LinkedRuns* runs = content.shownRuns();
  if (!runs || !solutions.empty()) return solutions;
  const Instance& instance = *content.instance();
  if (workOf(instance, runs->method, runs->runs) > kMostWorkOfLink) {
    console.err << fmt::format(
        "warning: the link's runs would take long, so they were left out. construct repeats them "
        "with --method {} --runs {} --seed {}.\n",
        methodId(runs->method), runs->runs, runs->seed);
    return solutions;
  }
  for (int run = 0; run < runs->runs; ++run) {
    solutions.push_back(runMethod(instance, runs->method, runs->seed, run));
  }
  return solutions;
}

}  // namespace

Reading readLinkedInstance(std::string_view link, const ReadOptions& options, Console& console) {
  const LinkContent content = readLink(link);
  Reading reading{.format = "TOP Lab link",
                  .instance = makeInstance(withOptions(content.instance()->data(), options)),
                  .solutions = solutionsOfLink(content, console)};
  if (reading.instance->data() == content.instance()->data()) return reading;
  for (Solution& solution : reading.solutions) {
    solution = evaluate(*reading.instance, solution.routes, solution.method);
  }
  return reading;
}

}  // namespace toplab
