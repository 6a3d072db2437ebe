#include "jobs/exercise/marks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "io/text/scan.hpp"
#include "model/text.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

// Sums of the same scores in another order may differ in their last bits.
bool isHigherScore(double a, double b) { return a > b + 1e-12 * std::abs(b); }

bool holdsRule(const HandIn& handIn) { return handIn.rule && handIn.rule->isRule(); }

/// Each returns on how many instances the answer is not valid.
size_t scoreDrawing(const std::vector<InstancePtr>& instances, const HandIn& handIn, Mark& mark) {
  const std::vector<std::string> labels = instanceLabels(instances);
  size_t faulty = 0;
  for (size_t index = 0; index < instances.size(); ++index) {
    const Routes routes = index < handIn.routes.size() ? handIn.routes[index] : Routes();
    const Solution& solution =
        mark.solutions.emplace_back(evaluate(*instances[index], routes, handIn.name));
    mark.scores.push_back(solution.valid() ? solution.score : 0);
    const std::string place = instances.size() > 1 ? labels[index] + ": " : "";
    for (const std::string& violation : solution.violations)
      mark.notes.push_back(place + violation);
    if (countVisits(routes) == 0) mark.notes.push_back(place + "No routes were drawn.");
    if (!solution.valid()) ++faulty;
  }
  return faulty;
}

size_t scoreRule(const std::vector<InstancePtr>& instances, const Method& rule,
                 const RuleScorer& scorer, Mark& mark) {
  const std::vector<std::string> labels = instanceLabels(instances);
  size_t faulty = 0;
  for (size_t index = 0; index < instances.size(); ++index) {
    const RuleScore& found = *scorer.find(bareRule(rule), instances[index]);
    mark.scores.push_back(found.mean);
    mark.solutions.push_back(found.firstRun);
    if (found.fault.empty()) continue;
    mark.notes.push_back(labels[index] + ": " + found.fault);
    ++faulty;
  }
  if (rule.improve || rule.scatter) mark.notes.emplace_back("Marked without the search after it.");
  return faulty;
}

Mark markReceived(const Marking& marking, std::uint64_t key, const Received& received,
                  const RuleScorer& scorer) {
  if (!received.handIn)
    return {.status = MarkStatus::Unreadable, .notes = {received.fault}, .name = received.source};
  const HandIn& handIn = *received.handIn;
  Mark mark{.status = MarkStatus::OtherExercise};
  if (marking.exercise && handIn.exerciseKey == key) {
    mark = scoreAnswer(marking, handIn, scorer);
  } else if (marking.exercise && handIn.exerciseName == marking.name()) {
    mark.notes = {"It answers an exercise of this title with other instances or of another kind."};
  } else {
    mark.notes = {fmt::format("It answers \"{}\".", handIn.exerciseName)};
  }
  mark.name = handIn.name.empty() ? received.source : handIn.name;
  return mark;
}

bool isRanked(const Mark& mark) { return mark.status <= MarkStatus::PartlyValid; }

/// What can be said of an answer only beside the others. The marks are in the order of arrival.
class Classmates {
 public:
  Classmates(const Marking& marking, std::vector<Mark>& marks) : marking_(marking) {
    for (Mark& mark : marks) {
      if (mark.status <= MarkStatus::NotValid) answers_.push_back(&mark);
    }
  }

  void replaceEarlierTries() {
    const auto tryOf = [&](const Mark& mark) {
      return fmt::format("{} {}", handInOf(mark).sender, lowerCase(mark.name));
    };
    for (const auto& [key, tries] : groupedBy(tryOf)) {
      const Mark* last = tries.front();
      for (const Mark* mark : tries) {
        if (handInOf(*mark).seconds >= handInOf(*last).seconds) last = mark;
      }
      for (Mark* mark : tries) {
        if (mark == last) continue;
        mark->status = MarkStatus::Replaced;
        mark->notes.insert(mark->notes.begin(), "A later hand-in counts in its place.");
        std::erase(answers_, mark);
      }
    }
  }

  void noteNamesakes() {
    for (const auto& [key, same] : groupedBy([](const Mark& m) { return lowerCase(m.name); })) {
      if (same.size() == 1) continue;
      for (Mark* mark : same) {
        mark->notes.push_back(fmt::format(
            "This name came from {} browsers: namesakes, or one student's tries.", same.size()));
      }
    }
  }

  void noteEqualAnswers() {
    for (const auto& [key, same] : groupedBy([&](const Mark& mark) { return answerOf(mark); })) {
      if (same.size() == 1 || key.empty()) continue;
      for (Mark* mark : same) {
        const std::string& other = same[mark == same[0] ? 1 : 0]->name;
        mark->notes.push_back(same.size() == 2
                                  ? fmt::format("The same answer as {}.", other)
                                  : fmt::format("The same answer as {} and {}.", other,
                                                counted(std::ssize(same) - 2, "other")));
      }
    }
  }

 private:
  const HandIn& handInOf(const Mark& mark) const {
    return *marking_.received[mark.received].handIn;
  }

  /// "" for no answer at all.
  std::string answerOf(const Mark& mark) const {
    const HandIn& handIn = handInOf(mark);
    if (marking_.exercise->asksForRule()) {
      std::string id = holdsRule(handIn) ? methodId(bareRule(*handIn.rule)) : "";
      std::erase(id, ' ');
      return id;
    }
    std::string text;
    for (size_t instance = 0; instance < mark.solutions.size(); ++instance) {
      Routes routes = mark.solutions[instance].routes;
      std::ranges::sort(routes);
      for (const Route& route : routes) {
        for (const int point : route) text += fmt::format("{} ", point);
        if (!route.empty()) text += fmt::format("on {}. ", instance);
      }
    }
    return text;
  }

  std::map<std::string, std::vector<Mark*>> groupedBy(
      const std::function<std::string(const Mark&)>& keyOf) const {
    std::map<std::string, std::vector<Mark*>> groups;
    for (Mark* mark : answers_) groups[keyOf(*mark)].push_back(mark);
    return groups;
  }

  const Marking& marking_;
  std::vector<Mark*> answers_;
};

void sortAndRank(std::vector<Mark>& marks) {
  const auto orderOf = [](const Mark& mark) {
    return std::tuple(std::max(mark.status, MarkStatus::PartlyValid),
                      isRanked(mark) ? -mark.total() : 0, lowerCase(mark.name), mark.received);
  };
  std::ranges::sort(marks, {}, orderOf);
  for (size_t place = 0; place < marks.size() && isRanked(marks[place]); ++place) {
    const bool isTie = place > 0 && !isHigherScore(marks[place - 1].total(), marks[place].total());
    marks[place].rank = isTie ? marks[place - 1].rank : static_cast<int>(place) + 1;
  }
}

}  // namespace

const char* wordsFor(MarkStatus status) {
  constexpr std::array kWords{"valid",    "partly valid",   "not valid",
                              "replaced", "other exercise", "unreadable"};
  return kWords.at(static_cast<size_t>(status));
}

ScoringRequest runsToMark(const Marking& marking) {
  if (!marking.exercise || !marking.exercise->asksForRule()) return {};
  ScoringRequest request{marking.instances(), {}, marking.seed, marking.runs};
  const std::uint64_t key = marking.key();
  for (const Received& received : marking.received) {
    if (received.handIn && received.handIn->exerciseKey == key && holdsRule(*received.handIn))
      request.methods.push_back(bareRule(*received.handIn->rule));
  }
  return request;
}

Mark scoreAnswer(const Marking& marking, const HandIn& handIn, const RuleScorer& scorer) {
  const Exercise& exercise = *marking.exercise;
  if (exercise.asksForRule() && !holdsRule(handIn))
    return {.status = MarkStatus::NotValid, .notes = {"It holds no rule."}};
  Mark mark;
  const std::vector<InstancePtr> instances = marking.instances();
  const size_t faulty = exercise.asksForRule() ? scoreRule(instances, *handIn.rule, scorer, mark)
                                               : scoreDrawing(instances, handIn, mark);
  for (size_t index = 0; index < instances.size(); ++index)
    (index < exercise.instances.size() ? mark.score : mark.unseen) += mark.scores[index];
  if (faulty > 0) mark.status = mark.total() > 0 ? MarkStatus::PartlyValid : MarkStatus::NotValid;
  mark.beats = exercise.toBeat && isHigherScore(mark.score, *exercise.toBeat);
  return mark;
}

std::vector<Mark> markClass(const Marking& marking, const RuleScorer& scorer) {
  std::vector<Mark> marks;
  const std::uint64_t key = marking.key();
  for (size_t index = 0; index < marking.received.size(); ++index) {
    marks.push_back(markReceived(marking, key, marking.received[index], scorer));
    marks.back().received = index;
  }
  Classmates classmates(marking, marks);
  classmates.replaceEarlierTries();
  classmates.noteNamesakes();
  classmates.noteEqualAnswers();
  sortAndRank(marks);
  return marks;
}

std::vector<Solution> rankedSolutions(const std::vector<Mark>& marks, size_t instance) {
  std::vector<Solution> solutions;
  for (const Mark& mark : marks) {
    if (mark.rank > 0) solutions.push_back(mark.solutions[instance]);
  }
  return solutions;
}

ScoringRequest runsOfRivals(const Exercise& exercise) {
  ScoringRequest request{exercise.instances, {}, kUsualMarkingSeed, kUsualMarkingRuns};
  for (const HeuristicInfo& info : heuristics())
    request.methods.push_back({.heuristic = info.heuristic});
  // It is the best of them on some instances, and merely opening the link must not win.
  if (exercise.asksForRule()) request.methods.push_back(startingRule());
  return request;
}

void adoptBestRival(Exercise& exercise, const RuleScorer& scorer) {
  exercise.toBeat.reset();
  for (const Method& method : runsOfRivals(exercise).methods) {
    double total = 0;
    for (const InstancePtr& instance : exercise.instances)
      total += scorer.find(method, instance)->mean;
    if (exercise.toBeat && total <= *exercise.toBeat) continue;
    exercise.toBeat = total;
    exercise.rival = method.isRule() ? "the starting rule, " + method.formula : methodName(method);
  }
}

}  // namespace toplab
