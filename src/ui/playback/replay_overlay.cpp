#include "ui/playback/replay_overlay.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/playback/narration.hpp"
#include "app/rule/rule_choices.hpp"
#include "model/text.hpp"
#include "ui/imgui_versions.hpp"
#include "ui/map/map_shapes.hpp"
#include "ui/playback/replay_scene.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

// The tags of more routes than these would hide the routes.
constexpr size_t kMostTaggedRoutes = 14;

ImVec2 tagSize(std::string_view words) { return {textWidth(words) + 10, ImGui::GetFontSize() + 4}; }

void drawTag(ImVec2 corner, std::string_view words, Colour edge) {
  const ImRect plate(ImFloor(corner), ImFloor(corner + tagSize(words)));
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(plate.Min, plate.Max, ink(palette().canvas), 6);
  strokeRectangle(list, plate.Min, plate.Max, ink(edge), 6, 1.5F);
  drawLabel(plate, words, palette().text);
}

void tagPoint(const MapFrame& frame, int point, std::string_view words, Colour edge,
              bool isAbove = true) {
  const ImRect& area = frame.hit.area;
  if (!area.Contains(frame.placeOf(point))) return;
  const ImVec2 size = tagSize(words);
  const float gap = frame.radiusOf(point) + 4;
  const ImVec2 corner = frame.placeOf(point) + ImVec2(-size.x / 2, isAbove ? -size.y - gap : gap);
  drawTag(ImClamp(corner, area.Min, area.Max - size), words, edge);
}

void drawReachAndNearest(const MapFrame& frame, const Replay& replay) {
  const Instance& instance = replay.instance();
  const StepDetail& step = replay.decision();
  // With windows or planned stops, what fits and what is nearest have no such outline.
  if (replay.inserts() || instance.hasWindows() || !instance.required().empty()) return;
  std::vector<Stroke> strokes;
  addReachFrom(strokes, frame, step.from, instance.tmax() - step.lengthSoFar, inReachColour());
  if (step.nearest >= 0) {
    addReachOutline(strokes, frame, step.from, step.from,
                    2 * instance.travel(step.from, step.nearest), shortlistColour());
  }
  context().painter.paint(std::move(strokes), {});
}

void drawPick(const MapFrame& frame, const Replay& replay, float arrival) {
  const StepDetail& step = replay.decision();
  const int pick = step.choice.point;
  const std::string& name = replay.instance().point(pick).name;
  const bool isMisfit = step.outcome == Outcome::ClosedByMisfit;
  const Colour colour = isMisfit ? palette().bad : palette().accent;
  if (arrival < 1) {
    ImGui::GetWindowDrawList()->AddCircle(frame.placeOf(pick),
                                          frame.radiusOf(pick) + 4 + 22 * (1 - arrival),
                                          ink(colour.faded(1 - arrival)), 32, 3);
  }
  // The tag covers the map's own label.
  const bool goesByName = !name.empty() && textWidth(name) < frame.hit.area.GetWidth() / 2;
  std::string words = goesByName ? name : fmt::format("Point {}", pick + 1);
  if (isMisfit) words += " does not fit";
  for (const Candidate& candidate : step.restricted) {
    if (candidate.point == pick)
      tagPoint(frame, pick, greedyText(candidate.value), shortlistColour(), false);
  }
  tagPoint(frame, pick, words, colour);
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

void tagPoolRoutes(const MapFrame& frame, const Replay& replay) {
  if (replay.inserts()) return;
  const std::vector<Colour> colours = poolColours(replay);
  const bool isAll = replay.phase() == Phase::Pooled;
  if ((isAll ? replay.pool().size() : replay.kept().size()) > kMostTaggedRoutes) return;
  for (int place = 0; place < std::ssize(colours); ++place) {
    if (!isAll && std::ranges::count(replay.kept(), place) == 0) continue;
    const Route& route = replay.pool()[place];
    tagPoint(frame, route[route.size() / 2],
             fmt::format("Route {}: {}", place + 1, shortNumber(replay.poolScores()[place])),
             colours[place]);
  }
}

}  // namespace

void drawReplayOverlay(const MapFrame& frame, const Replay& replay, float arrival) {
  const FontScope font(frame.hit.area.GetWidth() < 480 ? 11 : kSmallText, Weight::Bold);
  ImGui::PushClipRect(frame.hit.area.Min, frame.hit.area.Max, true);
  if (replay.phase() == Phase::Pooled || replay.phase() == Phase::Kept)
    tagPoolRoutes(frame, replay);
  if (replay.phase() == Phase::Deciding) {
    drawReachAndNearest(frame, replay);
    if (replay.decision().choice.point >= 0) {
      const std::string rule = ruleTag(replay);
      if (!rule.empty()) drawTag(frame.hit.area.Min + ImVec2(6, 4), rule, shortlistColour());
      drawPick(frame, replay, arrival);
    }
  }
  ImGui::PopClipRect();
}

}  // namespace toplab::ui
