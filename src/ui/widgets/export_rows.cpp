#include "ui/widgets/export_rows.hpp"

#include <fmt/core.h>

#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

int formatRow(std::string_view label, const Labels& formats) {
  constexpr float kHeight = 28, kPadding = 16, kSpacing = 4;
  const auto widthOf = [](const std::string& format) {
    const FontScope font(kSmallText);
    return textWidth(format) + kPadding;
  };
  float room = ImGui::GetContentRegionAvail().x;
  for (const std::string& format : formats) room -= widthOf(format) + kSpacing;
  ImGui::Dummy({room, kHeight});
  drawLabel({ImGui::GetItemRectMin() + ImVec2(10, 0), ImGui::GetItemRectMax()}, label,
            palette().text, 0);
  int pressed = -1;
  const FontScope font(kSmallText);
  for (int index = 0; index < std::ssize(formats); ++index) {
    ImGui::SameLine(0, kSpacing);
    const Hit hit =
        hitArea(fmt::format("{} as {}", label, formats[index]), {widthOf(formats[index]), kHeight});
    fillControl(hit, palette().control);
    drawLabel(hit.area, formats[index], palette().text);
    if (hit.isPressed) pressed = index;
  }
  if (pressed >= 0) ImGui::CloseCurrentPopup();
  return pressed;
}

void drawFigureExports(const Lab& lab) {
  const std::vector<FigureExport> figures = figureExports(lab);
  if (!figures.empty()) menuHeading("Figures");
  Host& host = lab.workspace.host;
  for (const FigureExport& figure : figures) {
    const int format = formatRow(figure.label, {"SVG", "PNG"});
    if (format == 0) host.download(figure.fileStem + ".svg", "image/svg+xml", figure.svg());
    if (format == 1) host.downloadAsPng(figure.fileStem + ".png", figure.svg());
  }
}

}  // namespace toplab::ui
