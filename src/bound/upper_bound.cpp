#include "bound/upper_bound.hpp"

#include <algorithm>
#include <memory>

#include "bound/knapsack.hpp"
#include "bound/links/branch_and_cut.hpp"
#include "bound/routes/branch_and_price.hpp"

namespace toplab {
namespace bound {
namespace {

constexpr size_t kMostPointsForPricing = 400;
// A prover that is behind may yet overtake, so it gets one part of the time for this many.
constexpr double kLaggardsRate = 8;

/// Shares the allowance among the provers, and keeps the lowest of their bounds.
class Campaign {
 public:
  Campaign(Record& record, Effort& effort, const BoundControl& control)
      : record_(record), effort_(effort), control_(control) {}

  void lowerTo(double bound) {
    bound_ = std::min(bound_, bound);
    const std::optional<double> highest = highestScore();
    if (highest && *highest < told_) control_.onBound(told_ = *highest);
  }
  std::optional<double> highestScore() const { return record_.highestScore(bound_); }
  bool isSettled() const {
    const std::optional<double> highest = highestScore();
    return !highest || (record_.best() && *highest <= record_.best()->score);
  }

  void enlist(std::unique_ptr<Prover> prover) { members_.push_back({std::move(prover)}); }

  void run() {
    while (!isSettled()) {
      std::erase_if(members_, [](const Member& member) { return !member.prover->canGoOn(); });
      if (members_.empty()) return;
      Member& member = *std::ranges::min_element(members_, {}, &Member::debt);
      const double before = effort_.share();
      try {
        member.prover->step();
      } catch (const AllowanceSpent&) {
        return lowerTo(member.prover->bound());
      }
      member.debt += (effort_.share() - before + 1e-9) * member.prover->slowness() *
                     (leads(member) ? 1 : kLaggardsRate);
      for (const Member& each : members_) lowerTo(each.prover->bound());
    }
  }

 private:
  struct Member {
    std::unique_ptr<Prover> prover;
    double debt = 0;  // Its time so far, which counts for more while another is ahead.
  };

  bool leads(const Member& member) const {
    return std::ranges::none_of(members_, [&](const Member& other) {
      return other.prover->bound() < member.prover->outlook();
    });
  }

  Record& record_;
  Effort& effort_;
  const BoundControl& control_;
  std::vector<Member> members_;
  double bound_ = HUGE_VAL;
  double told_ = HUGE_VAL;
};

bool areAllWaysKnown(const Instance& instance) {
  return !canHaveShortcuts(instance.metric()) || areShortcutsWorthSeeking(instance);
}

// Where shortcuts would take too long to rule out, every point may be in reach.
std::vector<int> pointsThatMayBeVisited(const Instance& instance, const ShortestWays& ways) {
  if (areAllWaysKnown(instance)) return ways.visitable();
  std::vector<int> points;
  for (int point = 0; point < instance.size(); ++point) {
    if (!instance.isDepot(point) && !instance.isExcluded(point)) points.push_back(point);
  }
  return points;
}

}  // namespace
}  // namespace bound

BoundResult lowerUpperBound(const Instance& instance, const Routes& start,
                            const BoundControl& control) {
  using namespace bound;
  const ShortestWays ways(instance, areShortcutsWorthSeeking(instance));
  const std::vector<int> points = pointsThatMayBeVisited(instance, ways);
  if (!std::ranges::includes(points, instance.required())) return {};

  Record record(instance, points, control.onImprovement);
  record.offer(start);
  record.offer({});
  Effort effort(control.spent);
  std::optional<Legs> legs;
  Campaign campaign(record, effort, control);
  campaign.lowerTo(points.empty() ? 0 : knapsackBound(instance, points, record));
  if (!campaign.isSettled() && areAllWaysKnown(instance) &&
      points.size() <= kMostPointsForProgrammes) {
    legs.emplace(instance, ways, record);
    campaign.enlist(std::make_unique<BranchAndCut>(instance, *legs, record, effort));
    if (points.size() <= kMostPointsForPricing) {
      campaign.enlist(std::make_unique<BranchAndPrice>(*legs, record, effort));
    }
    campaign.run();
  }
  BoundResult result{.bound = campaign.highestScore(), .iterations = effort.iterations()};
  if (record.best()) result.routes = record.best()->routes;
  result.isOptimal = record.best() && campaign.isSettled();
  return result;
}

}  // namespace toplab
