#include "app/playback/search_replay.hpp"

#include "model/validator.hpp"

namespace toplab {

SearchReplay::SearchReplay(InstancePtr instance, MoveLog moves,
                           std::optional<Combination> combination)
    : instance_(std::move(instance)),
      moves_(std::move(moves)),
      combination_(std::move(combination)),
      routes_(log().start()) {
  for (int route = 0; combination_ && route < std::ssize(routes_); ++route) {
    if (!routes_[route].empty()) crossed_.push_back(route);
  }
}

int SearchReplay::steps() const {
  return stepsBeforeMoves() + static_cast<int>(log().moves().size()) + (combination_ ? 1 : 0);
}

SearchPhase SearchReplay::phase() const {
  if (!combination_) return SearchPhase::Moving;
  if (step_ <= stepsBeforeMoves()) return step_ == 1 ? SearchPhase::Parents : SearchPhase::Crossing;
  return step_ == steps() ? SearchPhase::Child : SearchPhase::Moving;
}

const Routes& SearchReplay::routesAfter(int moves) {
  if (moves < applied_) std::tie(routes_, applied_) = std::pair(log().start(), 0);
  while (applied_ < moves) log().moves()[applied_++].applyTo(routes_);
  return routes_;
}

void SearchReplay::seek(int step) {
  step_ = step;
  if (phase() == SearchPhase::Moving) {
    before_ = evaluate(instance(), routesAfter(moveNumber() - 1), "");
    solution_ = evaluate(instance(), routesAfter(moveNumber()), "");
    move_ = detailOfMove(instance(), log().moves()[moveNumber() - 1], before_, solution_);
    return;
  }
  Routes routes;
  if (phase() == SearchPhase::Child) routes = routesAfter(static_cast<int>(log().moves().size()));
  if (phase() == SearchPhase::Crossing)
    routes.assign(log().start().begin(), log().start().begin() + crossedRoute() + 1);
  solution_ = evaluate(instance(), std::move(routes), "");
}

}  // namespace toplab
