#include "io/answers/claims.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "io/answers/judge/claim_scopes.hpp"
#include "io/answers/judge/figures.hpp"

namespace toplab {
namespace {

std::string untrueFigure(std::string_view what, std::string_view stated, int route, double actual) {
  return fmt::format("The file states a {} of {}{}, but it is {:.10g}.", what, stated,
                     route < 0 ? "" : fmt::format(" for route {}", route + 1), actual);
}

class ClaimChecker {
 public:
  ClaimChecker(const StatedAnswer& answer, const Instance& instance, const JoinedRoutes& joined,
               Solution& solution)
      : answer_(answer),
        instance_(instance),
        joined_(joined),
        solution_(solution),
        figures_(instance, joined, solution),
        scopes_(answer, joined) {}

  ClaimFindings check() && {
    using enum ClaimFindings::Verdict;
    findings_.verdicts.resize(answer_.sources.size());
    for (const Claim& claim : answer_.claims) {
      if (claim.isListItself && joined_.places[claim.list].route >= 0) continue;
      ClaimFindings::Verdict& verdict = findings_.verdicts[claim.source];
      const std::vector<int> routes = scopes_.routesMeant(claim);
      const StatedNumber number(claim.number);
      if (std::ranges::any_of(routes, [&](int route) { return holds(claim, number, route); })) {
        if (verdict == Unchecked) verdict = True;
        continue;
      }
      const bool binds = !routes.empty() && isBinding(claim);
      if (binds && (verdict != Untrue || claim.scope != Scope::Stop))
        addViolation(claim, routes[0]);
      if (!binds && verdict != Untrue) leaveOut(claim, routes);
      verdict = Untrue;
    }
    return std::move(findings_);
  }

 private:
  using Scope = Claim::Scope;
  using Force = Claim::Force;

  bool holds(const Claim& claim, const StatedNumber& number, int route) {
    const bool isOfStop = claim.scope == Scope::Stop;
    const int stop = isOfStop ? joined_.places[claim.list].offset + claim.stop : 0;
    switch (claim.quantity) {
      case Quantity::Score:
        return isOfStop ? figures_.isScoreAt(number, route, stop) : figures_.isScore(number, route);
      case Quantity::Length:
        return isOfStop ? figures_.isLengthAt(number, route, stop)
                        : figures_.isLength(number, route);
      case Quantity::Objective:
        if (!isOfStop) return figures_.isObjective(number, route, claim.force == Force::Hint);
        return figures_.isScoreAt(number, route, stop) || figures_.isLengthAt(number, route, stop);
      case Quantity::Budget:
        return number.isRoundingOf(instance_.tmax());
      case Quantity::Points:
        return number.value() == instance_.size();
      case Quantity::Stops:
        // With either depot, both or none.
        return std::abs(number.value() - (countVisits(solution_.routes) + 1)) <= 1;
      case Quantity::Start:
        return number.value() == instance_.start() + 1;
      case Quantity::X:
      case Quantity::Y:
        break;
    }
    const int point = joined_.routes[route][stop];
    if (point < 0 || point >= instance_.size()) return false;
    const Point& place = instance_.point(point);
    return number.isRoundingOf(claim.quantity == Quantity::X ? place.x : place.y);
  }

  bool isBinding(const Claim& claim) const {
    // On the Earth, a length may be by road, or in any unit.
    const bool hasUnits = instance_.metric() == Metric::GreatCircle || instance_.data().speed > 0;
    return !(claim.quantity == Quantity::Length && hasUnits) && scopes_.isBinding(claim);
  }

  void addViolation(const Claim& claim, int route) {
    std::vector<std::string>& violations = solution_.violations;
    if (claim.quantity == Quantity::Points) {
      violations.insert(violations.begin(),
                        fmt::format("The file is for an instance of {} points, not {}.",
                                    claim.number, instance_.size()));
      return;
    }
    if (claim.scope == Scope::Stop && claim.quantity == Quantity::Score) {
      const int point = joined_.routes[route][joined_.places[claim.list].offset + claim.stop];
      if (point < 0 || point >= instance_.size()) return;
      violations.push_back(
          fmt::format("The file states a score of {} at point {}, but it is {:.10g}.", claim.number,
                      point + 1, instance_.score(point)));
      return;
    }
    const int named = joined_.routes.size() == 1 ? -1 : route;
    std::string text = claim.quantity == Quantity::Length
                           ? untrueFigure("length", claim.number, named, figures_.length(named))
                           : untrueFigure("score", claim.number, named, figures_.score(named));
    if (said_.insert(text).second) violations.push_back(std::move(text));
  }

  void leaveOut(const Claim& claim, const std::vector<int>& routes) {
    IgnoredPart& part = findings_.ignored.emplace_back(answer_.sources[claim.source]);
    if (routes.empty()) return;
    const double score = figures_.score(routes[0]);
    const double length = figures_.length(routes[0]);
    if (claim.scope == Scope::Stop) {
      if (part.kind == "line") part.reason = "the figures beside its stops";
    } else if (claim.quantity == Quantity::Score) {
      part.reason = fmt::format("the score is {:.10g}", score);
    } else if (claim.quantity == Quantity::Length) {
      part.reason = fmt::format("the length is {:.6g}", length);
    } else if (claim.quantity == Quantity::Objective) {
      part.reason =
          fmt::format("neither the score, {:.10g}, nor the length, {:.6g}", score, length);
    } else if (claim.quantity == Quantity::Budget) {
      part.reason = fmt::format("the budget is {}", instance_.tmax());
    }
  }

  const StatedAnswer& answer_;
  const Instance& instance_;
  const JoinedRoutes& joined_;
  Solution& solution_;
  TrueFigures figures_;
  ClaimScopes scopes_;
  ClaimFindings findings_;
  std::set<std::string> said_;
};

}  // namespace

ClaimFindings checkClaims(const StatedAnswer& answer, const Instance& instance,
                          const JoinedRoutes& joined, Solution& solution) {
  return ClaimChecker(answer, instance, joined, solution).check();
}

void checkClaimedScore(Solution& solution, double claimed) {
  if (std::abs(claimed - solution.score) <= 0.005 + 1e-9 * solution.score) return;
  solution.violations.push_back(untrueFigure("score", fmt::to_string(claimed), -1, solution.score));
}

}  // namespace toplab
