#include "ui/playback/replay_scene.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/playback/narration.hpp"

namespace toplab::ui {
namespace {

Colour earlierRouteColour() { return mix(palette().accent, palette().canvas, 0.64); }
Colour droppedRouteColour() { return mix(palette().point, palette().canvas, 0.45); }

void addOpenRoute(MapScene& scene, const Replay& replay) {
  const StepDetail& step = replay.decision();
  const int pick = step.choice.point, end = replay.instance().end();
  const LegLook look{.colour = palette().accent, .width = 3, .route = step.route};
  Route route = step.open;
  if (step.outcome == Outcome::Appended) route.push_back(pick);
  scene.addRoute(route, look, step.outcome != Outcome::Appended);
  const bool hasWayToEnd = !replay.instance().endsAnywhere();
  if (step.outcome == Outcome::Appended && hasWayToEnd) {
    scene.legs.push_back({pick, end, {palette().accent, 1.5F, false, true}});
  }
  if (step.outcome != Outcome::ClosedByMisfit) return;
  const LegLook refused{palette().bad, 2, false, true};
  scene.legs.push_back({step.from, pick, refused});
  if (hasWayToEnd) scene.legs.push_back({pick, end, refused});
  scene.points[pick] = {.fill = palette().bad, .isProminent = true};
}

void addInsertedRoutes(MapScene& scene, const Replay& replay) {
  scene.addRoutes(replay.routesSoFar());
  if (replay.phase() != Phase::Deciding) return;
  for (PointLook& look : scene.points) look.isProminent = false;
  const StepDetail& step = replay.decision();
  if (!step.open.empty())
    scene.legs.push_back({step.from, step.to, {palette().mutedText, 1.5F, false, true}});
}

void addDecisionReasons(MapScene& scene, const Replay& replay) {
  const StepDetail& step = replay.decision();
  for (const int point : step.inReach) {
    if (point != step.choice.point) scene.points[point].fill = inReachColour();
  }
  const auto shortlist = [&](int point) {
    PointLook& look = scene.points[point];
    if (point != step.choice.point) look.fill = shortlistColour();
    look.ring = shortlistColour();
    look.ringWidth = point == step.choice.point ? 3 : 1;
    look.isProminent = true;
  };
  for (const Candidate& candidate : step.restricted) shortlist(candidate.point);
  if (step.nearest >= 0) shortlist(step.nearest);

  scene.legend = {{palette().accent, "This route"},
                  {earlierRouteColour(), "Earlier"},
                  {inReachColour(), "Fits"},
                  {palette().point, "Too far"}};
  if (replay.inserts()) scene.legend.erase(scene.legend.begin(), scene.legend.begin() + 2);
  if (replay.instance().hasRules()) scene.legend.back().label = "Does not fit";
  if (step.nearest >= 0) scene.legend.push_back({shortlistColour(), "Nearest"});
  if (!step.restricted.empty()) scene.legend.push_back({shortlistColour(), "Listed"});
  if (step.outcome == Outcome::ClosedByMisfit) scene.legend.push_back({palette().bad, "Misfit"});
  if (replay.method().takes("g")) addGreedyValues(scene, step.candidates, step.choice.point);
}

}  // namespace

Colour inReachColour() { return mix(palette().series(2), palette().canvas, 0.15); }
Colour shortlistColour() { return palette().series(4); }

void addGreedyValues(MapScene& scene, const std::vector<Candidate>& candidates, int unlabelled) {
  const auto valueOf = [&candidates](int point) {
    const auto found = std::ranges::lower_bound(candidates, point, {}, &Candidate::point);
    return found != candidates.end() && found->point == point ? greedyText(found->value) : "";
  };
  scene.labelPoint = [=](int point) { return point == unlabelled ? "" : valueOf(point); };
  scene.describePoint = [valueOf](int point) {
    return valueOf(point).empty() ? "" : "Greedy value g = " + valueOf(point);
  };
}

std::vector<Colour> poolColours(const Replay& replay) {
  const Phase phase = replay.phase();
  const bool isComplete = phase > Phase::Deciding;
  std::vector colours(replay.pool().size(),
                      isComplete ? droppedRouteColour() : earlierRouteColour());
  if (phase == Phase::Deciding) colours[replay.decision().route] = palette().accent;
  if (!isComplete) return colours;
  int next = static_cast<int>(replay.kept().size());
  for (int place = 0; place < std::ssize(colours); ++place) {
    const auto kept = std::ranges::find(replay.kept(), place);
    if (kept != replay.kept().end()) {
      colours[place] = palette().series(static_cast<int>(kept - replay.kept().begin()));
    } else if (phase == Phase::Pooled) {
      colours[place] = palette().series(next++);
    }
  }
  return colours;
}

void addReplayRoutes(MapScene& scene, const Replay& replay) {
  if (replay.inserts()) return addInsertedRoutes(scene, replay);
  const Phase phase = replay.phase();
  const std::vector<Colour> colours = poolColours(replay);
  const int earlier = phase == Phase::Deciding ? replay.decision().route : replay.closedRoutes();
  const auto add = [&](int place, float width) {
    scene.addRoute(replay.pool()[place], {colours[place], width, width > 2, false, place});
  };
  for (int place = 0; place < earlier; ++place) add(place, phase == Phase::Pooled ? 2 : 1.5F);
  for (PointLook& look : scene.points) look.isProminent &= phase != Phase::Deciding;
  if (phase >= Phase::Kept) {
    for (const int place : replay.kept()) add(place, 3);
  }
  if (phase == Phase::Deciding) addOpenRoute(scene, replay);
}

void addReplayReasons(MapScene& scene, const Replay& replay) {
  const int lit = replay.inserts() ? -1 : context().lit.route;
  const bool isOpen = replay.phase() == Phase::Deciding && lit == replay.decision().route;
  if (lit >= 0 && lit < replay.closedRoutes() && !isOpen) {
    scene.addRoute(replay.pool()[lit], {.colour = palette().mutedText, .width = 3, .route = lit});
  }
  if (replay.phase() == Phase::Deciding) addDecisionReasons(scene, replay);
  if (replay.phase() == Phase::Kept && !replay.inserts())
    scene.legend = {{droppedRouteColour(), "Built, but not kept"}};
}

}  // namespace toplab::ui
