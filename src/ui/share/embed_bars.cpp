#include "ui/share/embed_bars.hpp"

#include "model/text.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kEmbedBarHeight = 56, kEmbedActionWidth = 288;
constexpr std::string_view kOpenInFull = "Open in TOP Lab";

void drawEmbedCaption(App& app) {
  const Solution* solution = app.shownState().shownSolution();
  std::string words = app.workspace.instance()->name();
  if (solution) words += "  ·  " + solution->method + "  ·  Score " + shortNumber(solution->score);
  if (solution && !solution->valid()) words += ", but not valid";
  ImGui::Dummy(
      {ImGui::GetContentRegionAvail().x - buttonWidth(kOpenInFull) - kGap, kControlHeight});
  {
    const FontScope font(kBodyText, Weight::Bold);
    drawLabel({ImGui::GetItemRectMin(), ImGui::GetItemRectMax()}, words, palette().text, 0);
  }
  ImGui::SameLine(0, kGap);
  if (button(kOpenInFull)) app.workspace.notices.attempt([&] { app.sharing.openInFull(); });
}

}  // namespace

ImRect drawEmbedBars(App& app, View& view, ImRect area) {
  ImRect bar = cutBottom(area, kEmbedBarHeight);
  const bool isOneRow = area.GetWidth() >= 680;
  const ImRect action =
      isOneRow ? cutLeft(bar, kEmbedActionWidth) : cutBottom(area, kEmbedBarHeight - kGap);
  panel("action", action, {palette().panel, {12, kGap}}, [&] { view.drawAction(); });
  panel("caption", bar, {palette().panel, {12, 11}}, [&] { drawEmbedCaption(app); });
  return area;
}

}  // namespace toplab::ui
