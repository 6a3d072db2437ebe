#include "io/link/content.hpp"

#include <algorithm>
#include <climits>
#include <nlohmann/json.hpp>

#include "io/answers/answers.hpp"
#include "io/document/document.hpp"
#include "io/link/envelope.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

constexpr size_t kMostLinkedAnswers = 1'000;

// Its number, with h2's and h1's exchanged so that the default takes no room.
void describeHeuristic(Fields& fields, Heuristic& heuristic) {
  const auto exchanged = [](int place) { return place < 2 ? 1 - place : place; };
  int stored = exchanged(static_cast<int>(heuristic) - 1);
  fields.whole(1, stored, 0, 0, INT_MAX - 1);
  heuristic = static_cast<Heuristic>(exchanged(stored) + 1);
  if (std::ranges::count(catalogue(), heuristic, &HeuristicInfo::heuristic) == 0) rejectNewerLink();
}

void describeRuns(Fields& fields, LinkedRuns& runs, int absentRuns, const Instance& instance,
                  InstanceCodec& codec) {
  fields.record(1, [&](Fields& method) { describeMethod(method, runs.method); });
  describeSeed(fields, 2, runs.seed);
  fields.whole(3, runs.runs, absentRuns, 1, kMaxPopulation);
  fields.list(4, runs.solutions, kMaxPopulation, [&](Fields& each, Solution& solution) {
    describeSolverResult(each, solution, instance, codec);
  });
  if (!runs.solutions.empty() && std::ssize(runs.solutions) != runs.runs) rejectDamagedLink();
}

void describeAnswer(Fields& fields, LinkedAnswer& answer, const Instance& instance,
                    InstanceCodec& codec) {
  fields.text(1, answer.name);
  std::vector<std::string> text(answer.text.empty() ? 0 : 1, answer.text);
  fields.blocks(2, text, 1);  // A file may have any encoding.
  if (!text.empty()) answer.text = std::move(text[0]);
  codec.solutions(fields, 3, answer.solutions, instance);
  fields.choice(4, answer.countFrom, {std::nullopt, 0, 1});
  fields.flag(5, answer.isForeign);
}

double workOfSearch(const Instance& instance, const Method& method) {
  constexpr double kWorkOfIteration = 500;
  if (method.heuristic == Heuristic::Automatic)
    return kWorkOfIteration * (iterationsOfRun(method) + instance.size());
  return std::pow(3, std::min<double>(instance.size(), 20));
}

}  // namespace

void describeMethod(Fields& fields, Method& method) {
  describeHeuristic(fields, method.heuristic);
  fields.choice(2, method.closing, {Closing::AtFirstMisfit, Closing::WhenNothingFits});
  fields.choice(3, method.keeping, {Keeping::Best, Keeping::First});
  fields.number(4, method.nearestProbability, 0.5, 0, 1);
  fields.whole(5, method.listSize, 5, 1, kMaxPoints);
  double alpha = method.alpha.value_or(-1);
  fields.number(6, alpha, -1, 0, 1);
  method.alpha = alpha < 0 ? std::nullopt : std::optional(alpha);
  fields.choice(7, method.greedy, {Greedy::ViaEnd, Greedy::AddedLength, Greedy::Step});
  fields.flag(8, method.improve);
  fields.flag(9, method.scatter);
  fields.whole(10, method.iterations, 0, 0, kMaxRunIterations);
  if (!fields.isReading() && !method.isRule()) return;
  fields.text(11, method.formula);
  fields.number(12, method.k, 1, -kMaxMagnitude, kMaxMagnitude);
  fields.text(13, method.name);
  if (!method.formula.empty()) fields.requireVersion(2);
  if (fields.isReading()) requireWellFormed(method);
}

void describeMeasure(Fields& fields, int tag, Measure& measure) {
  fields.choice(tag, measure,
                {Measure::Difference, Measure::Normalised, Measure::Edges, Measure::Jaccard});
}

void describeSeed(Fields& fields, int tag, std::uint64_t& seed) {
  fields.whole(tag, seed, 1, 0, (std::int64_t{1} << 53) - 1);
}

void describeSolverResult(Fields& fields, Solution& solution, const Instance& instance,
                          InstanceCodec& codec) {
  codec.solution(fields, solution, instance);
  if (!solution.canBeDriven()) rejectDamagedLink();
}

void describeContent(Fields& fields, LinkContent& content, InstanceCodec& codec) {
  codec.begin();
  codec.instance(fields, 1, content.original);
  if (!content.original) rejectDamagedLink();
  codec.instance(fields, 2, content.changed, content.original);
  const Instance& instance = *content.instance();
  fields.choice(3, content.view,
                {LinkedView::Build, LinkedView::Population, LinkedView::Compare,
                 LinkedView::Optimise, LinkedView::Edit, LinkedView::Check});
  fields.flag(4, content.isEmbedded);
  fields.record(5, [&](Fields& f) { describeRuns(f, content.build, 1, instance, codec); });
  if (content.build.runs != 1) rejectDamagedLink();
  fields.record(6, [&](Fields& f) { describeRuns(f, content.population, 51, instance, codec); });
  const auto result = [&](Fields& f, Solution& s) { describeSolverResult(f, s, instance, codec); };
  fields.optional(7, content.optimised, result);
  fields.optional(8, content.drawn,
                  [&](Fields& f, Solution& s) { codec.solution(f, s, instance); });
  fields.optional(9, content.resolved, result);
  fields.list(10, content.answers, kMostLinkedAnswers,
              [&](Fields& f, LinkedAnswer& answer) { describeAnswer(f, answer, instance, codec); });
}

std::string writeLink(LinkContent content) {
  InstanceCodec codec;
  return sealRecord(Fields::write([&](Fields& f) { describeContent(f, content, codec); }));
}

LinkContent readLink(std::string_view link) {
  LinkContent content;
  InstanceCodec codec;
  Fields::read(unsealRecord(link), [&](Fields& f) { describeContent(f, content, codec); });
  return content;
}

const LinkedRuns* LinkContent::shownRuns() const {
  if (view == LinkedView::Build) return &build;
  return view == LinkedView::Population ? &population : nullptr;
}

std::vector<Solution> LinkContent::shownRoutes() const {
  if (shownRuns()) return shownRuns()->solutions;
  std::vector<Solution> solutions;
  if (view == LinkedView::Optimise && optimised) solutions.push_back(*optimised);
  if (view == LinkedView::Edit && drawn) solutions.push_back(*drawn);
  if (view == LinkedView::Edit && resolved) solutions.push_back(*resolved);
  if (view != LinkedView::Check) return solutions;
  for (const LinkedAnswer& answer : answers) {
    const NamedFile file = fileOfAnswer(answer, *instance());
    for (CheckedAnswer& checked : checkAnswers(*instance(), {&file, 1}, {&answer.countFrom, 1})) {
      if (checked.solution) solutions.push_back(std::move(*checked.solution));
    }
  }
  return solutions;
}

bool isPinnedBySeed(const Method& method) {
  return infoOf(method.heuristic).isFromPaper && !method.improve && !method.scatter;
}

double workOf(const Instance& instance, const Method& method, int runs) {
  const double points = instance.size();
  if (method.isSearch()) return runs * (workOfSearch(instance, method) + points * runs);
  // Searches and insertions look at every place in every route, which a long budget makes many.
  const double places = isPinnedBySeed(method) ? 1 : 10 + points / 20;
  const double searches = method.scatter ? iterationsOfRun(method) : 1;
  // A long formula takes longer, and one for the cheapest place is worked out at every step.
  const double valuing = method.isRule() ? 2 + static_cast<double>(method.formula.size()) / 8 : 1;
  return runs * points * (points * places * searches * valuing + runs);
}

LinkedAnswer compactAnswer(const NamedFile& file, const Instance& instance) {
  const std::vector<CheckedAnswer> checked = checkAnswers(instance, {&file, 1});
  LinkedAnswer compact{.name = file.name};
  for (const CheckedAnswer& answer : checked) {
    // Faults such as a wrong claim of the score would be lost with the text.
    if (!answer.isValid() || !answer.remarks().empty()) return {file.name, file.bytes};
    compact.solutions.push_back(*answer.solution);
    compact.isForeign = !answer.notes.counting.isFixed;
  }
  // So would the way in which it counts.
  const NamedFile restored = fileOfAnswer(compact, instance);
  const auto countingOf = [](const CheckedAnswer& answer) { return answer.notes.counting; };
  if (!std::ranges::equal(checked, checkAnswers(instance, {&restored, 1}), {}, countingOf,
                          countingOf)) {
    return {file.name, file.bytes};
  }
  return compact;
}

NamedFile fileOfAnswer(const LinkedAnswer& answer, const Instance& instance) {
  if (answer.solutions.empty()) return {answer.name, answer.text};
  Json list = Json::array();
  for (const Solution& solution : answer.solutions) {
    list.push_back(solutionToJson(instance, solution));
    for (const char* key : {"score", "lengths", "missed", "schedule"}) list.back().erase(key);
  }
  Json document = answer.isForeign ? Json::object() : emptyDocument();
  document["solutions"] = std::move(list);
  return {answer.name, jsonText(document)};
}

}  // namespace toplab
