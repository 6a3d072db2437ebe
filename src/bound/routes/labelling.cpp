#include "bound/routes/labelling.hpp"

#include <algorithm>
#include <utility>

namespace toplab::bound {
namespace {

constexpr size_t kMostLabels = 1'000'000;
constexpr int kPeriods = 48;
constexpr double kHastyLead = 0.02;  // The mean stop is worth 1 to 2.

constexpr auto isLater = [](const Label& one, const Label& other) {
  return one.time != other.time ? one.time > other.time : one.gain < other.gain;
};

// No set's entry is below that of a subset, so a set that is high enough ends the climb.
void raiseSupersets(double* gains, unsigned set, unsigned others, double gain) {
  gains[set] = gain;
  while (others != 0) {
    const unsigned larger = set | (others & -others);
    others &= others - 1;
    if (gains[larger] < gain) raiseSupersets(gains, larger, others, gain);
  }
}

}  // namespace

double Gains::ofLeg(int from, int to) const {
  double gain = 0;
  for (const OfLink& link : ofLinks) {
    if (std::minmax(from, to) == std::minmax(link.one, link.other)) gain += link.gain;
  }
  return gain;
}

void Labelling::prepare(const RouteGraph& graph, const Gains& gains, double period) {
  const Legs& legs = graph.legs();
  stops_.resize(legs.size());
  for (int stop = 0; stop < legs.size(); ++stop) {
    AtStop& at = stops_[stop];
    const Span& done = graph.done(stop);
    at.times = isForward_ ? done : Span{budget_ - done.latest, budget_ - done.earliest};
    at.longArcsIn.clear();
    at.shortArcsOut.clear();
    at.labels.clear();
    at.front.clear();
    at.bestGains.assign(scope_.isHasty ? 1 : 1 << memory_.neighboursOf(stop), -HUGE_VAL);
  }
  waiting_.clear();
  trails_.assign(1, {});
  for (int to = 0; to < legs.size(); ++to) {
    const Span times = stops_[to].times;
    for (int from = 0; from <= legs.depot(); ++from) {
      const auto [tail, head] = isForward_ ? std::pair(from, to) : std::pair(to, from);
      if (!graph.has(tail, head)) continue;
      const double step = legs.step(tail, head);
      if (from == legs.depot()) {
        const double time = std::max(step, times.earliest);
        if (time > times.latest) continue;
        waiting_.push_back({time, gains.ofStops[to], 0, 0, 0, static_cast<std::uint16_t>(to)});
        continue;
      }
      if (scope_.isHasty && !graph.legs().isNear(tail, head)) continue;
      if (stops_[from].times.earliest + step > std::min(times.latest, scope_.keepsUpTo)) continue;
      (step > 1.001 * period ? stops_[to].longArcsIn : stops_[from].shortArcsOut)
          .push_back({step, gains.ofStops[to] + gains.ofLeg(from, to), memory_.recall(from, to), 0,
                      static_cast<std::uint16_t>(from), static_cast<std::uint16_t>(to),
                      memory_.bitOf(from, to)});
    }
    stops_[to].times.latest = std::min(times.latest, scope_.keepsUpTo);
  }
  std::ranges::make_heap(waiting_, isLater);
  effort_.add(4 * stops_.size() * stops_.size());
}

inline void Labelling::carry(const Label& label, const Arc& arc) {
  const Remembered remembered = arc.bit | (arc.recall ? arc.recall->after(label.remembered) : 0);
  if (remembered & Recall::kRepeat) return;
  const AtStop& at = stops_[arc.to];
  const double gain = label.gain + arc.gain;
  if (gain <= at.bestGains[scope_.isHasty ? 0 : remembered]) return;
  const double time = std::max(label.time + arc.step, at.times.earliest);
  if (time > at.times.latest) return;
  waiting_.push_back({time, gain, 0, label.trail, remembered, arc.to});
  std::ranges::push_heap(waiting_, isLater);
}

// A label waits at the start of a long leg until the period in which it would arrive. By then most
// are beaten there, and never enter the heap.
void Labelling::carryLongArcs(double until) {
  for (AtStop& at : stops_) {
    size_t carried = 0;
    for (Arc& arc : at.longArcsIn) {
      const std::vector<Label>& labels =
          arc.recall ? stops_[arc.from].labels : stops_[arc.from].front;
      size_t next = arc.next;
      for (; next < labels.size() && labels[next].time + arc.step < until &&
             labels[next].time <= scope_.extendsUpTo;
           ++next) {
        carry(labels[next], arc);
      }
      carried += next - std::exchange(arc.next, next);
    }
    effort_.add(carried + at.longArcsIn.size());
  }
}

void Labelling::settle(Label label) {
  AtStop& at = stops_[label.stop];
  const unsigned set = scope_.isHasty ? 0 : label.remembered;
  if (label.gain <= at.bestGains[set]) return;
  raiseSupersets(at.bestGains.data(), set, (at.bestGains.size() - 1) & ~set,
                 label.gain + (scope_.isHasty ? kHastyLead : 0));
  if (scope_.completions && label.time > scope_.isCompleteAfter) {
    const double rest = scope_.completions->bestGainWithin(label.stop, budget_ - label.time);
    if (label.gain + rest - gains_->ofStops[label.stop] < scope_.leastGain) return;
  }

  trails_.push_back({label.trail, label.stop});
  label.trail = trails_.size() - 1;
  const bool isAtFront = at.front.empty() || label.gain > at.front.back().gain;
  label.peak = isAtFront ? label.gain : at.front.back().gain;
  at.labels.push_back(label);
  if (isAtFront) at.front.push_back(label);
  if (label.time > scope_.extendsUpTo) return;
  for (const Arc& arc : at.shortArcsOut) carry(label, arc);
}

bool Labelling::run(const RouteGraph& graph, const Gains& gains, const Scope& scope) {
  scope_ = scope;
  gains_ = &gains;
  budget_ = graph.legs().budget();
  const double period = budget_ / kPeriods;
  prepare(graph, gains, period);
  for (int number = 1; number <= kPeriods + 1; ++number) {
    const double until = number > kPeriods ? HUGE_VAL : number * period;
    if ((number - 1) * period <= scope.keepsUpTo) carryLongArcs(until);
    while (!waiting_.empty() && waiting_.front().time < until) {
      if (trails_.size() + waiting_.size() > kMostLabels) return false;
      std::ranges::pop_heap(waiting_, isLater);
      const Label label = waiting_.back();
      waiting_.pop_back();
      settle(label);
      effort_.add(40);
    }
  }
  return true;
}

double Labelling::bestGainWithin(int stop, double time) const {
  const std::vector<Label>& front = stops_[stop].front;
  const auto late = std::ranges::upper_bound(front, time, {}, &Label::time);
  return late == front.begin() ? -HUGE_VAL : (late - 1)->gain;
}

std::vector<int> Labelling::stopsOf(const Label& label) const {
  std::vector<int> stops;
  for (auto trail = label.trail; trail != 0; trail = trails_[trail].before) {
    stops.push_back(trails_[trail].stop);
  }
  return stops;
}

}  // namespace toplab::bound
