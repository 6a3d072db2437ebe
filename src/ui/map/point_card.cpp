#include "ui/map/point_card.hpp"

#include <algorithm>

#include "ui/imgui_versions.hpp"
#include "ui/map/point_text.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/rule_fields.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kCardWidth = 440, kCardPadding = 10, kCardButtonHeight = 30, kCardSwitchWidth = 78;

// At the bottom, and above the map's key if there is room, unless it would hide its point there.
ImRect areaOfCard(const ImRect& map, ImVec2 point, ImVec2 size) {
  const float margin = map.GetHeight() > 400 ? 28 : 4;
  const float low = map.Max.y - margin - size.y;
  const bool isAtTop = point.y > low - 28 && point.y > map.GetCenter().y;
  const ImVec2 corner(ImFloor(map.GetCenter().x - size.x / 2),
                      ImFloor(isAtTop ? map.Min.y + 4 : low));
  return {corner, corner + size};
}

}  // namespace

int PointCard::point() {
  if (point_ >= 0 && chosenAmong_ != workspace_.pointIds()) {
    choose(renumbering(chosenAmong_, workspace_.pointIds())[point_]);
  }
  if (point_ >= 0 && workspace_.instance()->isDepot(point_)) point_ = -1;
  return point_;
}

void PointCard::choose(int point) {
  if (point != point_) height_ = 0;
  point_ = point < workspace_.instance()->size() ? point : -1;
  chosenAmong_ = workspace_.pointIds();
}

MapFrame PointCard::drawOver(MapWidget& map, MapScene& scene, ImVec2 size) {
  // A scene may still show an instance that has just been replaced.
  const bool isCurrent = scene.instance == workspace_.instance();
  if (context().lit.isPressed) choose(context().lit.point);
  if (!ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup) && ImGui::IsKeyPressed(ImGuiKey_Escape)) {
    choose(-1);
  }
  if (isCurrent) scene.pointWithCard = context().hovered.pointWithCard = point();
  MapFrame frame = map.draw("Map", scene, workspace_.camera, size);
  if (!isCurrent) return frame;
  if (frame.isClick) {
    choose(frame.hoveredPoint);
    context().wantsAnotherFrame = true;
  }
  if (point() >= 0 && frame.hit.isVisible) drawCard(scene, frame);
  return frame;
}

void PointCard::drawCard(const MapScene& scene, const MapFrame& frame) {
  const Point& shown = scene.instance->point(point_);
  const std::string facts = pointFacts(scene, point_);
  const FontScope font(kSmallText);
  const float width = std::min(kCardWidth, frame.hit.area.GetWidth() - 2 * kGap);
  height_ = std::max(height_, kCardButtonHeight + wrappedHeight(facts, width - 2 * kCardPadding) +
                                  2 * kCardPadding);
  const ImRect area = areaOfCard(frame.hit.area, frame.placeOf(point_), {width, height_});
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(area.Min, area.Max, ink(palette().panel), kCornerRadius);
  strokeRectangle(list, area.Min, area.Max, ink(palette().border), kCornerRadius);

  Demand demand = demandOf(shown);
  bool isChanged = false, isClosed = false;
  panel("point card", area, {.padding = {kCardPadding, kCardPadding - 2}}, [&] {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {4, 4});
    const float buttons = 2 * kCardSwitchWidth + kCardButtonHeight + 3 * 4;
    const std::string name =
        shown.name.empty() ? "Point " + std::to_string(point_ + 1) : shown.name;
    ImGui::Dummy({ImGui::GetContentRegionAvail().x - buttons, kCardButtonHeight});
    listWidget(name, Role::Heading);
    {
      const FontScope bold(14, Weight::Bold);
      drawLabel({ImGui::GetItemRectMin(), ImGui::GetItemRectMax()}, name, palette().text, 0);
    }
    ImGui::SameLine();
    isChanged = demandSwitches(demand, kCardSwitchWidth, kCardButtonHeight);
    ImGui::SameLine();
    isClosed = symbolButton("Close the card", "×", kCardButtonHeight);
    text(facts, palette().text, kSmallText);
    ImGui::PopStyleVar();
  });
  if (isChanged) {
    workspace_.notices.attempt(
        [&] { workspace_.revise([&](Draft& draft) { draft.setDemand(point_, demand); }); });
  }
  if (isClosed) choose(-1);
}

}  // namespace toplab::ui
