#include "app/playback/replay.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

#include "construct/construct.hpp"
#include "model/validator.hpp"

namespace toplab {

Replay::Replay(RecordTask task, Recording recording)
    : task_(std::move(task)),
      recording_(std::move(recording)),
      search_(task_.instance, std::move(recording_.moves), std::move(recording_.combination)) {
  for (const Route& route : pool()) poolScores_.push_back(routeScore(instance(), route));
}

int Replay::lastStep() const {
  return keptStep() + (method().improve || method().scatter ? search_.steps() + 1 : 0);
}

void Replay::seek(int step) {
  step = std::clamp(step, 0, lastStep());
  if (std::exchange(step_, step) == step) return;
  if (phase() == Phase::Searching) search_.seek(step - keptStep());
  if (phase() == Phase::Deciding)
    decision_ = detailOfStep(instance(), method(), recording_.trace, step - 1);
}

Phase Replay::phase() const {
  if (step_ == 0) return Phase::Ready;
  if (step_ <= decisions()) return Phase::Deciding;
  if (step_ <= keptStep()) return step_ == keptStep() ? Phase::Kept : Phase::Pooled;
  return step_ == lastStep() ? Phase::Searched : Phase::Searching;
}

int Replay::closedRoutes() const {
  if (phase() == Phase::Ready) return 0;
  if (phase() != Phase::Deciding) return static_cast<int>(pool().size());
  return decision_.route + (decision_.outcome == Outcome::Appended ? 0 : 1);
}

double Replay::openScore() const {
  if (phase() != Phase::Deciding || decision_.outcome != Outcome::Appended) return 0;
  return routeScore(instance(), decision_.open) + instance().score(decision_.choice.point);
}

Routes Replay::routesSoFar() const {
  return routesAfterInsertions(instance(), recording_.trace, std::min(step_, decisions()));
}

Solution Replay::solutionSoFar() const {
  if (phase() == Phase::Searching) return search_.solution();
  if (phase() > Phase::Deciding) return solution();
  if (inserts() || phase() == Phase::Ready)
    return evaluate(instance(), inserts() ? routesSoFar() : Routes(), "");
  Route open = decision_.open;
  if (decision_.outcome == Outcome::Appended) open.push_back(decision_.choice.point);
  Solution alone = evaluate(instance(), {open}, "");
  alone.routes.resize(1);  // It has no vehicle yet, so a timeline must not number it.
  return alone;
}

double Replay::scoreSoFar() const {
  if (phase() == Phase::Searching) return search_.solution().score;
  if (phase() > Phase::Deciding) return solution().score;
  if (inserts()) return solutionSoFar().score;
  std::vector<double> scores(poolScores_.begin(), poolScores_.begin() + closedRoutes());
  scores.push_back(openScore());
  // The first routes hold the required points, and are kept whatever they score.
  const auto isPlanned = [&](const Route& route) {
    return std::ranges::any_of(route, [&](int point) { return instance().point(point).required; });
  };
  const auto planned = std::min(std::ranges::count_if(pool(), isPlanned), std::ssize(scores));
  if (method().keeping == Keeping::Best)
    std::sort(scores.begin() + planned, scores.end(), std::greater());
  scores.resize(instance().vehicles());
  return std::accumulate(scores.begin(), scores.end(), instance().baseScore());
}

}  // namespace toplab
