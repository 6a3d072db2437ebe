#include "app/compare/study_work.hpp"

#include "io/link/content.hpp"

namespace toplab {

double workOfStudy(const CompareRequest& study, const CompareDisplay& display) {
  // Each sample is kept and tested against the others, however small its instance is.
  constexpr double kWorkOfKeepingRun = 2'000;
  std::vector<Method> methods = study.methods;
  if (display.tab == CompareTab::Sweep) {
    for (const Method& method : display.sweptMethods(study)) methods.push_back(method);
  }
  double work = 0;
  for (const InstancePtr& instance : study.instances) {
    for (const Method& method : methods) {
      work += workOf(*instance, method, study.runs) + kWorkOfKeepingRun * study.runs;
    }
    if (study.boundIterations > 0 && !bestKnown(*instance)) {
      // An iteration of a bound is about as long as one of the optimiser's.
      work += workOf(*instance,
                     {.heuristic = Heuristic::Automatic, .iterations = study.boundIterations}, 1);
    }
  }
  const auto rivals = static_cast<double>(study.imported->methods().size() + study.methods.size());
  for (const ImportedSample& sample : study.imported->samples) {
    const auto runs = static_cast<double>(sample.runs.size());
    work += kWorkOfKeepingRun / 5 * rivals * runs;
    if (!sample.hasRoutes) continue;
    for (const ImportedRun& run : sample.runs) work += 4.0 * countVisits(run.routes) * runs;
  }
  return work;
}

bool restoreStudy(CompareState& compare, const CompareRequest& study,
                  std::optional<RunRef> chosen) {
  CompareDisplay& display = compare.settings.display;
  const bool isQuick = workOfStudy(study, display) <= kMostWorkOfLink;
  if (compare.recall(study, chosen)) {
    // A sweep and a matrix are not kept, and would start by themselves.
    const bool startsRuns = display.tab == CompareTab::Sweep || display.tab == CompareTab::Matrix;
    if (!isQuick && startsRuns) display.tab = CompareTab::Summary;
    return true;
  }
  if (isQuick) compare.repeat(study, chosen);
  return isQuick;
}

}  // namespace toplab
