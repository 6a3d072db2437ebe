#include "platform/widget_json.hpp"

#include <array>
#include <nlohmann/json.hpp>

#include "io/document/document.hpp"
#include "ui/context.hpp"

namespace toplab {
namespace {

constexpr std::array kRoleNames{"button", "option",  "switch", "field",
                                "slider", "picture", "text",   "heading"};

Json widgetToJson(const ui::Widget& widget, float zoom) {
  const ImRect& area = widget.visiblePart;
  return {{"label", widget.label},
          {"x", area.Min.x * zoom},
          {"y", area.Min.y * zoom},
          {"width", area.GetWidth() * zoom},
          {"height", area.GetHeight() * zoom},
          {"role", kRoleNames.at(static_cast<size_t>(widget.role))},
          {"value", widget.value},
          {"enabled", widget.isEnabled}};
}

// While a list or a dialog is open, the keyboard stays inside it.
bool isWithinReach(const ui::Widget& widget) {
  const auto& popups = GImGui->OpenPopupStack;
  return popups.empty() || widget.window == popups.back().Window;
}

}  // namespace

std::string visibleWidgetsJson(float zoom) {
  Json list = Json::array();
  for (const ui::Widget& widget : ui::context().widgets) {
    if (widget.id != 0 && widget.visiblePart.GetArea() > 0)
      list.push_back(widgetToJson(widget, zoom));
  }
  return jsonText(list);
}

std::string mirrorJson(const App& app, float zoom) {
  Json items = Json::array();
  for (const ui::Widget& widget : ui::context().widgets) {
    if (!isWithinReach(widget)) continue;
    items.push_back(widgetToJson(widget, zoom));
    items.back()["id"] = widget.id;
  }
  Json mirror{{"focused", GImGui->NavId}, {"notices", Json::array()}};
  mirror["items"] = std::move(items);
  mirror["summary"] = app.shownState().isBusy() ? "Working…" : app.shownState().summary();
  for (const Notice& notice : app.workspace.notices.all()) mirror["notices"].push_back(notice.text);
  return jsonText(mirror);
}

}  // namespace toplab
