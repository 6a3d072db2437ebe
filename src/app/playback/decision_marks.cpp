#include "app/playback/decision_marks.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/playback/narration.hpp"
#include "app/rule/rule_choices.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

// The tags of more routes than these would hide the routes.
constexpr size_t kMostTaggedRoutes = 14;
constexpr size_t kLongestTaggedName = 28;

Colour earlierRouteColour(const Palette& colours) {
  return mix(colours.accent, colours.canvas, 0.64);
}
Colour droppedRouteColour(const Palette& colours) {
  return mix(colours.point, colours.canvas, 0.45);
}

void addOpenRoute(MapMarks& marks, const Replay& replay) {
  const StepDetail& step = replay.decision();
  const int pick = step.choice.point, end = replay.instance().end();
  const LegLook look{.colour = marks.colours.accent, .width = 3, .route = step.route};
  Route route = step.open;
  if (step.outcome == Outcome::Appended) route.push_back(pick);
  marks.addRoute(route, look, step.outcome != Outcome::Appended);
  const bool hasWayToEnd = !replay.instance().endsAnywhere();
  if (step.outcome == Outcome::Appended && hasWayToEnd) {
    marks.legs.push_back({pick, end, {marks.colours.accent, 1.5F, false, true}});
  }
  if (step.outcome != Outcome::ClosedByMisfit) return;
  const LegLook refused{marks.colours.bad, 2, false, true};
  marks.legs.push_back({step.from, pick, refused});
  if (hasWayToEnd) marks.legs.push_back({pick, end, refused});
  marks.points[pick] = {.fill = marks.colours.bad, .isProminent = true};
}

void addInsertedRoutes(MapMarks& marks, const Replay& replay) {
  marks.addRoutes(replay.routesSoFar());
  if (replay.phase() != Phase::Deciding) return;
  for (PointLook& look : marks.points) look.isProminent = false;
  const StepDetail& step = replay.decision();
  if (!step.open.empty())
    marks.legs.push_back({step.from, step.to, {marks.colours.mutedText, 1.5F, false, true}});
}

void addDecisionReasons(MapMarks& marks, const Replay& replay) {
  const StepDetail& step = replay.decision();
  for (const int point : step.inReach) {
    if (point != step.choice.point) marks.points[point].fill = inReachColour(marks.colours);
  }
  const auto shortlist = [&](int point) {
    PointLook& look = marks.points[point];
    if (point != step.choice.point) look.fill = shortlistColour(marks.colours);
    look.ring = shortlistColour(marks.colours);
    look.ringWidth = point == step.choice.point ? 3 : 1;
    look.isProminent = true;
  };
  for (const Candidate& candidate : step.restricted) shortlist(candidate.point);
  if (step.nearest >= 0) shortlist(step.nearest);

  marks.legend = {{marks.colours.accent, "This route"},
                  {earlierRouteColour(marks.colours), "Earlier"},
                  {inReachColour(marks.colours), "Fits"},
                  {marks.colours.point, "Too far"}};
  if (replay.inserts()) marks.legend.erase(marks.legend.begin(), marks.legend.begin() + 2);
  if (replay.instance().hasRules()) marks.legend.back().label = "Does not fit";
  if (step.nearest >= 0) marks.legend.push_back({shortlistColour(marks.colours), "Nearest"});
  if (!step.restricted.empty()) marks.legend.push_back({shortlistColour(marks.colours), "Listed"});
  if (step.outcome == Outcome::ClosedByMisfit)
    marks.legend.push_back({marks.colours.bad, "Misfit"});
  if (replay.method().takes("g")) addGreedyValues(marks, step.candidates, step.choice.point);
}

void addReachAndNearest(MapMarks& marks, const Replay& replay) {
  const Instance& instance = replay.instance();
  const StepDetail& step = replay.decision();
  const auto reach = reachFrom(instance, step.from, instance.tmax() - step.lengthSoFar);
  // With windows or planned stops, what fits and what is nearest have no such outline.
  if (replay.inserts() || !reach || !instance.required().empty()) return;
  marks.outlines.emplace_back(*reach, inReachColour(marks.colours));
  if (step.nearest < 0) return;
  marks.outlines.emplace_back(
      ReachOutline{step.from, step.from, 2 * instance.travel(step.from, step.nearest)},
      shortlistColour(marks.colours));
}

std::string ruleTag(const Replay& replay) {
  const Choice& choice = replay.decision().choice;
  if (choice.coin) {
    return fmt::format("Coin {}: {}", coinText(*choice.coin, replay.method().nearestProbability),
                       choice.rule == Rule::Nearest ? "nearest" : "random");
  }
  const bool takesTheBest = replay.method().isRule() && pickingOf(replay.method()) == Picking::Best;
  if (replay.decision().restricted.empty() || takesTheBest) return "";
  return fmt::format("Restricted list: {} with g ≥ {}", replay.decision().restricted.size(),
                     greedyText(choice.threshold));
}

void tagPick(MapMarks& marks, const Replay& replay) {
  const StepDetail& step = replay.decision();
  marks.banner = ruleTag(replay);
  marks.bannerEdge = shortlistColour(marks.colours);
  const int pick = step.choice.point;
  const std::string& name = marks.instance->point(pick).name;
  const std::string words =
      !name.empty() && name.size() <= kLongestTaggedName ? name : fmt::format("Point {}", pick + 1);
  const bool isMisfit = step.outcome == Outcome::ClosedByMisfit;
  marks.tags.push_back({pick, isMisfit ? words + " does not fit" : words,
                        isMisfit ? marks.colours.bad : marks.colours.accent});
  for (const Candidate& candidate : step.restricted) {
    if (candidate.point == pick)
      marks.tags.push_back(
          {pick, greedyText(candidate.value), shortlistColour(marks.colours), false});
  }
}

void tagPoolRoutes(MapMarks& marks, const Replay& replay) {
  const std::vector<Colour> colours = poolColours(replay, marks.colours);
  const bool isAll = replay.phase() == Phase::Pooled;
  if ((isAll ? replay.pool().size() : replay.kept().size()) > kMostTaggedRoutes) return;
  for (int place = 0; place < std::ssize(colours); ++place) {
    if (!isAll && std::ranges::count(replay.kept(), place) == 0) continue;
    const Route& route = replay.pool()[place];
    marks.tags.push_back(
        {route[route.size() / 2],
         fmt::format("Route {}: {}", place + 1, shortNumber(replay.poolScores()[place])),
         colours[place]});
  }
}

}  // namespace

Colour inReachColour(const Palette& colours) {
  return mix(colours.series(2), colours.canvas, 0.15);
}
Colour shortlistColour(const Palette& colours) { return colours.series(4); }

void addGreedyValues(MapMarks& marks, const std::vector<Candidate>& candidates, int unlabelled) {
  const auto valueOf = [&candidates](int point) {
    const auto found = std::ranges::lower_bound(candidates, point, {}, &Candidate::point);
    return found != candidates.end() && found->point == point ? greedyText(found->value) : "";
  };
  marks.labelPoint = [=](int point) { return point == unlabelled ? "" : valueOf(point); };
  marks.describePoint = [valueOf](int point) {
    return valueOf(point).empty() ? "" : "Greedy value g = " + valueOf(point);
  };
}

std::vector<Colour> poolColours(const Replay& replay, const Palette& colours) {
  const Phase phase = replay.phase();
  const bool isComplete = phase > Phase::Deciding;
  std::vector ofRoutes(replay.pool().size(),
                       isComplete ? droppedRouteColour(colours) : earlierRouteColour(colours));
  if (phase == Phase::Deciding) ofRoutes[replay.decision().route] = colours.accent;
  if (!isComplete) return ofRoutes;
  int next = static_cast<int>(replay.kept().size());
  for (int place = 0; place < std::ssize(ofRoutes); ++place) {
    const auto kept = std::ranges::find(replay.kept(), place);
    if (kept != replay.kept().end()) {
      ofRoutes[place] = colours.series(static_cast<int>(kept - replay.kept().begin()));
    } else if (phase == Phase::Pooled) {
      ofRoutes[place] = colours.series(next++);
    }
  }
  return ofRoutes;
}

void addReplayRoutes(MapMarks& marks, const Replay& replay) {
  if (replay.inserts()) return addInsertedRoutes(marks, replay);
  const Phase phase = replay.phase();
  const std::vector<Colour> colours = poolColours(replay, marks.colours);
  const int earlier = phase == Phase::Deciding ? replay.decision().route : replay.closedRoutes();
  const auto add = [&](int place, float width) {
    marks.addRoute(replay.pool()[place], {colours[place], width, width > 2, false, place});
  };
  for (int place = 0; place < earlier; ++place) add(place, phase == Phase::Pooled ? 2 : 1.5F);
  for (PointLook& look : marks.points) look.isProminent &= phase != Phase::Deciding;
  if (phase >= Phase::Kept) {
    for (const int place : replay.kept()) add(place, 3);
  }
  if (phase == Phase::Deciding) addOpenRoute(marks, replay);
}

void addReplayReasons(MapMarks& marks, const Replay& replay) {
  const int lit = replay.inserts() ? -1 : marks.litRoute;
  const bool isOpen = replay.phase() == Phase::Deciding && lit == replay.decision().route;
  if (lit >= 0 && lit < replay.closedRoutes() && !isOpen) {
    marks.addRoute(replay.pool()[lit],
                   {.colour = marks.colours.mutedText, .width = 3, .route = lit});
  }
  if (replay.phase() == Phase::Deciding) {
    addDecisionReasons(marks, replay);
    addReachAndNearest(marks, replay);
    if (replay.decision().choice.point >= 0) tagPick(marks, replay);
  }
  if (replay.phase() > Phase::Deciding && !replay.inserts()) tagPoolRoutes(marks, replay);
  if (replay.phase() == Phase::Kept && !replay.inserts())
    marks.legend = {{droppedRouteColour(marks.colours), "Built, but not kept"}};
}

}  // namespace toplab
