#include "io/answers/judge/interpret.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "io/answers/claims.hpp"
#include "io/answers/layouts/stated_file.hpp"
#include "io/file_limits.hpp"
#include "io/formats/window_benchmark.hpp"
#include "io/text/scan.hpp"
#include "model/error.hpp"
#include "model/text.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

struct CountedReading {
  JoinedRoutes joined;
  Solution solution;
  ClaimFindings findings;

  CountedReading(const StatedAnswer& answer, const Instance& instance, const std::string& name,
                 int from)
      : joined(joinRoutes(answer, instance, from)),
        solution(evaluateStops(instance, joined.routes, name)),
        findings(checkClaims(answer, instance, joined, solution)) {}

  int depots() const { return joined.listedStarts + joined.listedEnds; }
  bool lists(int point) const {
    return std::ranges::any_of(joined.routes, [&](const std::vector<int>& route) {
      return std::ranges::count(route, point) > 0;
    });
  }
};

using BothReadings = std::array<CountedReading, 2>;

std::optional<CountingClue> clueOfFigure(Quantity quantity, int from) {
  switch (quantity) {
    case Quantity::Score:
      return CountingClue{from, kScoreClue, "the stated score fits"};
    case Quantity::Length:
      return CountingClue{from, kFigureClue, "the stated length fits"};
    case Quantity::Objective:
      return CountingClue{from, kFigureClue, "a stated figure fits"};
    case Quantity::X:
    case Quantity::Y:
      return CountingClue{from, kDeclaredClue, "the coordinates fit"};
    default:
      return std::nullopt;
  }
}

std::vector<CountingClue> cluesFor(int from, const StatedAnswer& answer, const Instance& instance,
                                   const BothReadings& readings) {
  const CountedReading& own = readings[from];
  const CountedReading& other = readings[1 - from];
  std::vector<CountingClue> clues;
  const int moreDepots = own.depots() - other.depots();
  if (moreDepots > 1) {
    clues.push_back({from, kDepotsClue, "the depots are in place"});
  } else if (other.lists(from == 0 ? -1 : instance.size())) {
    clues.push_back(
        {from, kRangeClue, fmt::format("a point {} is listed", from * instance.size())});
  } else if (moreDepots == 1 && own.joined.listedStarts == own.joined.usedRoutes) {
    clues.push_back({from, kFirstStopClue, "the first stop is the start"});
  }
  if (from == 0 && other.depots() == 0 && isWindowBenchmark(instance))
    clues.push_back({from, kFormatClue, "the benchmark numbers its depot 0"});
  for (const Claim& claim : answer.claims) {
    if (own.findings.verdicts[claim.source] != ClaimFindings::Verdict::True) continue;
    if (other.findings.verdicts[claim.source] != ClaimFindings::Verdict::Untrue) continue;
    const std::optional<CountingClue> clue = clueOfFigure(claim.quantity, from);
    if (clue && std::ranges::count(clues, clue->reason, &CountingClue::reason) == 0) {
      clues.push_back(*clue);
    }
  }
  for (const CountingClue& clue : answer.clues) {
    if (clue.from == from) clues.push_back(clue);
  }
  std::ranges::stable_sort(clues, std::greater(), &CountingClue::weight);
  return clues;
}

Counting decideCounting(const StatedAnswer& answer, const Instance& instance,
                        const BothReadings& readings, std::optional<int> asked) {
  std::array<int, 2> weights{};
  std::array<std::string, 2> reasons;
  for (const int from : {0, 1}) {
    std::vector<std::string> weightiest;
    for (const CountingClue& clue : cluesFor(from, answer, instance, readings)) {
      weights[from] += clue.weight;
      if (weightiest.size() < 2) weightiest.push_back(clue.reason);
    }
    if (!weightiest.empty()) reasons[from] = spokenList(weightiest);
  }
  const int from = asked.value_or(weights[0] > weights[1] ? 0 : 1);
  const int other = 1 - from;
  Counting counting{from, fmt::format("Points were counted from {}", from)};
  if (asked) {
    counting.text += ", as asked.";
    counting.isDoubtful = weights[other] > weights[from];
  } else if (weights[from] > 0) {
    counting.text += fmt::format(": {}.", reasons[from]);
    // A small figure may fit either way by chance.
    counting.isDoubtful = 3 * weights[other] >= weights[from] || weights[from] == kFirstStopClue;
  } else {
    counting.isDoubtful = answer.stopCount > 0;
    counting.text += counting.isDoubtful ? ", but nothing in the file shows that." : ".";
  }
  if (counting.isDoubtful) {
    if (weights[other] > 0) {
      counting.text += fmt::format(" In favour of {}: {}.", other, reasons[other]);
    }
    const Solution& alternative = readings[other].solution;
    counting.text +=
        fmt::format(" From {}, the answer is {} and scores {}.", other,
                    alternative.valid() ? "valid" : "invalid", shortNumber(alternative.score));
  }
  if (from == 0) counting.text += " They are shown from 1.";
  return counting;
}

}  // namespace

std::pair<Solution, AnswerNotes> interpretAnswer(const StatedAnswer& answer,
                                                 const Instance& instance, const std::string& name,
                                                 std::optional<int> countFrom) {
  const std::string& method = answer.method.empty() ? name : answer.method;
  BothReadings readings{{{answer, instance, method, 0}, {answer, instance, method, 1}}};
  AnswerNotes notes{.counting = decideCounting(answer, instance, readings, countFrom),
                    .warnings = answer.warnings,
                    .ignored = answer.ignored};
  CountedReading& taken = readings[notes.counting.from];
  if (taken.joined.routes.size() > kMaxListedRoutes) {
    throw InputError(fmt::format("There are more than {} routes.", kMaxListedRoutes));
  }
  const bool hasRoute =
      std::ranges::any_of(taken.joined.routes, [&](const std::vector<int>& route) {
        return route.size() > 1 || (route.size() == 1 && route[0] != instance.start());
      });
  if (!hasRoute && !answer.saysEmpty) failAsWithoutRoutes();
  // With a vehicle to spare it may well be one, and leaving it out could pass a faulty answer.
  if (taken.joined.strayLine > 0 && taken.joined.usedRoutes < instance.vehicles() &&
      taken.solution.valid()) {
    failAtLine(taken.joined.strayLine,
               "this looks like one more route, but its label does not say so. Label it \"Route\", "
               "or remove it.");
  }
  std::ranges::move(taken.joined.warnings, std::back_inserter(notes.warnings));
  std::ranges::move(taken.joined.ignored, std::back_inserter(notes.ignored));
  std::ranges::move(taken.findings.ignored, std::back_inserter(notes.ignored));
  std::ranges::stable_sort(notes.ignored, {}, &IgnoredPart::line);
  notes.ignored.erase(std::ranges::unique(notes.ignored).begin(), notes.ignored.end());
  return {std::move(taken.solution), std::move(notes)};
}

}  // namespace toplab
