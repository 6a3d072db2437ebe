#include "ui/edit/standings.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "diversity/point_count.hpp"
#include "model/text.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/hit_area.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

struct Standing {
  Rival method;
  int rival;  // -1 for the user.

  double score() const { return method.solution ? method.solution->score : -1; }
  bool isInvalid() const { return method.solution && !method.solution->valid(); }
};

bool standingRow(const Standing& row, const std::string& difference, double topScore,
                 bool isShown) {
  const bool isOwn = row.rival < 0;
  const std::string score = row.method.solution ? shortNumber(row.score()) : "…";
  const Hit hit = hitArea(row.method.name, {kFill, 44}, Role::Option, isShown ? "on" : "off");
  fillControl(hit, palette().accent.faded(isShown ? 0.13 : 0));
  ImRect line(hit.area.Min + ImVec2(kGap, 4), {hit.area.Max.x - kGap, hit.area.Min.y + 24});
  const FontScope font(14, isOwn ? Weight::Bold : Weight::Regular);
  drawLabel(line, score, palette().text, 1);
  drawLabel({line.Min, line.Max - ImVec2(textWidth(score) + kGap, 0)}, row.method.name,
            palette().text, 0);

  line.TranslateY(18);
  const FontScope small(12);
  drawLabel(line, difference, row.isInvalid() ? palette().bad : palette().mutedText, 1);
  const double share = topScore > 0 ? std::max(0.0, row.score()) / topScore : 0;
  const ImVec2 bar(line.Min.x, line.GetCenter().y - 3);
  fillMeter({bar, bar + ImVec2(line.GetWidth() - 126, 6)}, share,
            isOwn ? palette().accent : palette().point);
  return hit.isPressed;
}

}  // namespace

void drawStandings(const Workspace& workspace, EditState& state) {
  const Solution& own = state.drawing.solution();
  const std::vector<Rival> rivals = state.rivals();
  std::vector<Standing> rows;
  rows.reserve(rivals.size() + 1);
  for (const Rival& rival : rivals) rows.push_back({rival, static_cast<int>(rows.size())});
  rows.push_back({{"You", &own}, -1});
  std::ranges::stable_sort(rows, std::greater(), [](const Standing& row) {
    return std::pair(!row.isInvalid(), row.score());
  });
  const double topScore = std::ranges::max(rows, {}, &Standing::score).score();

  text(standingText(own, rivals), own.valid() ? palette().text : palette().bad, kBodyText,
       Weight::Bold);
  const int shown = state.shownRival() ? state.settings.shownRival : -1;
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  for (const Standing& row : rows) {
    std::string difference;
    if (row.rival >= 0 && row.method.solution) {
      const PointCount count =
          pointCount(own.routes, row.method.solution->routes, workspace.instance()->size());
      difference = "routes differ by " + shortNumber(count.difference());
    }
    if (row.isInvalid()) difference = "not valid";
    if (standingRow(row, difference, topScore, row.rival == shown)) {
      state.settings.shownRival = row.rival == shown ? -1 : row.rival;
    }
  }
  ImGui::PopStyleVar();
  ImGui::Spacing();
  caption(forPointer(
      "Click a method to see its routes. Each heuristic has one run, with seed 1. Routes "
      "differ by more with each point that they do not share."));
}

}  // namespace toplab::ui
