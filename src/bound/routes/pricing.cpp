#include "bound/routes/pricing.hpp"

#include <algorithm>

namespace toplab::bound {
namespace {

// Calls `visit(first, second)` with each of `firsts` and the best of `seconds` that fits with it.
void meetFronts(const std::vector<Label>& firsts, const std::vector<Label>& seconds, double time,
                const auto& visit) {
  size_t fitting = seconds.size();
  for (const Label& first : firsts) {
    while (fitting > 0 && first.time + seconds[fitting - 1].time > time) --fitting;
    if (fitting == 0 || !visit(first, fitting - 1)) return;
  }
}

}  // namespace

Pricing::Pricing(const Legs& legs, const Memory& memory, Effort& effort)
    : legs_(legs),
      effort_(effort),
      outward_(true, memory, effort),
      homeward_(false, memory, effort),
      halfway_(legs.budget() / 2) {}

Pricing::Meeting Pricing::bestMeetingAt(int stop, double ownGain) const {
  Meeting best;
  const std::vector<Label>& seconds = homeward_.at(stop);
  size_t looks = 0;
  meetFronts(outward_.at(stop), seconds, legs_.budget(), [&](const Label& first, size_t last) {
    const double gain = first.gain - ownGain;
    for (size_t left = last + 1; left > 0 && gain + seconds[left - 1].peak > best.gain; --left) {
      const Label& second = seconds[left - 1];
      ++looks;
      if (gain + second.gain <= best.gain || (first.remembered & second.remembered) != 0) continue;
      best = {gain + second.gain, &first, &second};
    }
    return true;
  });
  effort_.add(looks);
  return best;
}

// Every route has a first stop after half-way, or else a last stop, at which its two paths meet.
std::optional<Pricing::Found> Pricing::find(const RouteGraph& graph, const Gains& gains,
                                            Care care) {
  const double budget = legs_.budget(), rest = budget - halfway_;
  const bool isHasty = care == Care::Hasty;
  if (!outward_.run(graph, gains, {halfway_, budget, isHasty}) ||
      !homeward_.run(graph, gains, {rest, rest, isHasty})) {
    return std::nullopt;
  }
  lastHalfway_ = halfway_;
  if (outward_.size() > 1.5 * homeward_.size()) halfway_ *= 0.98;
  if (outward_.size() < homeward_.size()) halfway_ += 0.02 * rest;

  std::vector<Meeting> meetings;
  for (int stop = 0; stop < legs_.size(); ++stop) {
    const Meeting meeting = bestMeetingAt(stop, gains.ofStops[stop]);
    if (meeting.gain > 0) meetings.push_back(meeting);
  }
  std::ranges::stable_sort(meetings, std::greater(), &Meeting::gain);
  Found found{.bestGain = meetings.empty() ? 0 : meetings.front().gain};
  for (const Meeting& meeting : meetings) {
    std::vector<int> stops = outward_.stopsOf(*meeting.outward);
    std::ranges::reverse(stops);
    const std::vector<int> onward = homeward_.stopsOf(*meeting.homeward);
    stops.insert(stops.end(), onward.begin() + 1, onward.end());
    found.routes.push_back(std::move(stops));
  }
  return found;
}

void Pricing::pruneAt(RouteGraph& graph, int stop, const Gains& gains, double leastGain) const {
  const double budget = legs_.budget();
  const std::vector<Label>&firsts = outward_.frontAt(stop), &seconds = homeward_.frontAt(stop);
  const double leastSum = leastGain + gains.ofStops[stop];
  const auto earliestOf = [&](const auto& own, const auto& others) {
    double earliest = HUGE_VAL;
    meetFronts(own, others, budget, [&](const Label& label, size_t last) {
      if (label.gain + others[last].gain >= leastSum) earliest = label.time;
      return earliest == HUGE_VAL;
    });
    return earliest;
  };
  const Span done{earliestOf(firsts, seconds), budget - earliestOf(seconds, firsts)};
  if (done.earliest == HUGE_VAL || done.latest == -HUGE_VAL) return graph.removeStop(stop);
  graph.narrow(stop, done);

  const int depot = legs_.depot();
  if (homeward_.bestGainWithin(stop, budget - legs_.step(depot, stop)) < leastGain) {
    graph.remove(depot, stop);
  }
  if (outward_.bestGainWithin(stop, budget - legs_.step(stop, depot)) < leastGain) {
    graph.remove(stop, depot);
  }
  for (int next = 0; next < depot; ++next) {
    if (!graph.has(stop, next)) continue;
    const std::vector<Label>& onward = homeward_.frontAt(next);
    const double least = leastGain - gains.ofLeg(stop, next);
    bool isUseful = false;
    meetFronts(firsts, onward, budget - legs_.step(stop, next),
               [&](const Label& first, size_t last) {
                 isUseful = first.gain + onward[last].gain >= least;
                 return !isUseful;
               });
    if (!isUseful) graph.remove(stop, next);
    effort_.add(firsts.size() + onward.size());
  }
}

// Paths now grow to their full length, but only those that the other depot's can complete.
void Pricing::prune(RouteGraph& graph, const Gains& gains, double leastGain) {
  const double budget = legs_.budget();
  Labelling::Scope scope{.extendsUpTo = budget,
                         .keepsUpTo = budget,
                         .completions = &homeward_,
                         .isCompleteAfter = lastHalfway_,
                         .leastGain = leastGain};
  if (!outward_.run(graph, gains, scope)) return;
  scope.completions = &outward_;
  scope.isCompleteAfter = -1;
  if (!homeward_.run(graph, gains, scope)) return;
  for (int stop = 0; stop < legs_.size(); ++stop) pruneAt(graph, stop, gains, leastGain);
}

}  // namespace toplab::bound
