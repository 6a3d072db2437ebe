#include "app/playback/replay.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

#include "jobs/run_method.hpp"
#include "model/validator.hpp"

namespace toplab {

Recording RecordTask::run() const {
  Method alone = method;
  alone.improve = alone.scatter = false;
  Recording recording;
  recording.trace.wantsDetail = [](int) { return false; };
  recording.solution = runMethod(*instance, alone, seed, 0, &recording.trace);
  return recording;
}

Replay::Replay(RecordTask task, Recording recording)
    : task_(std::move(task)), recording_(std::move(recording)) {
  for (const Route& route : pool()) poolScores_.push_back(routeScore(instance(), route));
}

int Replay::lastStep() const {
  return decisions() + (method().improve || method().scatter ? 3 : 2);
}

void Replay::seek(int step) {
  step = std::clamp(step, 0, lastStep());
  if (std::exchange(step_, step) == step || phase() != Phase::Deciding) return;
  decision_ = detailOfStep(instance(), method(), recording_.trace, step - 1);
}

Phase Replay::phase() const {
  if (step_ == 0) return Phase::Ready;
  if (step_ <= decisions()) return Phase::Deciding;
  if (step_ == decisions() + 1) return Phase::Pooled;
  return step_ == decisions() + 2 ? Phase::Kept : Phase::Searched;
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

double Replay::scoreSoFar() const {
  std::vector<double> scores(poolScores_.begin(), poolScores_.begin() + closedRoutes());
  scores.push_back(openScore());
  if (method().keeping == Keeping::Best) std::ranges::sort(scores, std::greater());
  scores.resize(instance().vehicles());
  return std::accumulate(scores.begin(), scores.end(), instance().baseScore());
}

}  // namespace toplab
