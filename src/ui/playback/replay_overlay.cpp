#include "ui/playback/replay_overlay.hpp"

#include "app/playback/decision_marks.hpp"
#include "ui/imgui_versions.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

ImVec2 tagSize(std::string_view words) { return {textWidth(words) + 10, ImGui::GetFontSize() + 4}; }

void drawTag(ImVec2 corner, std::string_view words, Colour edge) {
  const ImRect plate(ImFloor(corner), ImFloor(corner + tagSize(words)));
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(plate.Min, plate.Max, ink(palette().canvas), 6);
  strokeRectangle(list, plate.Min, plate.Max, ink(edge), 6, 1.5F);
  drawLabel(plate, words, palette().text);
}

void tagPoint(const MapFrame& frame, const PointTag& tag) {
  const auto& [point, words, edge, isAbove] = tag;
  const ImRect& area = frame.hit.area;
  if (!area.Contains(frame.placeOf(point))) return;
  const ImVec2 size = tagSize(words);
  const float gap = frame.radiusOf(point) + 4;
  const ImVec2 corner = frame.placeOf(point) + ImVec2(-size.x / 2, isAbove ? -size.y - gap : gap);
  drawTag(ImClamp(corner, area.Min, area.Max - size), words, edge);
}

void drawPulse(const MapFrame& frame, const StepDetail& step, float arrival) {
  const int pick = step.choice.point;
  if (pick < 0 || arrival >= 1) return;
  const Colour colour = step.outcome == Outcome::ClosedByMisfit ? palette().bad : palette().accent;
  ImGui::GetWindowDrawList()->AddCircle(frame.placeOf(pick),
                                        frame.radiusOf(pick) + 4 + 22 * (1 - arrival),
                                        ink(colour.faded(1 - arrival)), 32, 3);
}

}  // namespace

void drawReplayOverlay(const MapFrame& frame, const MapScene& scene, const Replay& replay,
                       float arrival) {
  const FontScope font(frame.hit.area.GetWidth() < 480 ? 11 : kSmallText, Weight::Bold);
  ImGui::PushClipRect(frame.hit.area.Min, frame.hit.area.Max, true);
  if (const std::string rule = ruleTag(replay); !rule.empty())
    drawTag(frame.hit.area.Min + ImVec2(6, 4), rule, shortlistColour(palette()));
  if (replay.phase() == Phase::Deciding) drawPulse(frame, replay.decision(), arrival);
  for (const PointTag& tag : scene.tags) tagPoint(frame, tag);
  ImGui::PopClipRect();
}

}  // namespace toplab::ui
