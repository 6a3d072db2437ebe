#include "ui/compare/compare_summary.hpp"

#include <algorithm>
#include <utility>

#include "jobs/compare/across_figures.hpp"
#include "jobs/compare/tables.hpp"
#include "ui/compare/compare_toolbar.hpp"
#include "ui/compare/table_widget.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/chart_widget.hpp"
#include "ui/widgets/hit_area.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

void CompareSummary::refresh() {
  const CompareDisplay& display = state_.settings.display;
  const std::pair wanted{state_.job().revision(), display};
  if (std::exchange(shownFor_, wanted) == wanted) return;
  const TableSource all{state_.job().comparison(), display.reading};
  picture_ = {};
  obstacle_.clear();
  tables_.clear();
  if (all.instances.empty()) return;
  if (!state_.showsAcross()) {
    tables_.push_back(briefTable(all));
    return;
  }
  obstacle_ = whyNoFigureAcross(display.picture, all.comparison);
  tables_.push_back(display.picture == Figure::Gaps    ? gapsTable(all)
                    : display.picture == Figure::Ranks ? pairsTable(all)
                                                       : briefTable(all));
  tables_.push_back(ranksTable(all));
  tables_.push_back(meansTable(all, display.quantity()));
}

void CompareSummary::drawPicture(ImVec2 room) {
  const Figure figure = state_.showsAcross() ? state_.settings.display.picture : Figure::Boxes;
  if (picture_.shapes.empty() || pictureRoom_ != room || picture_.background != palette().canvas) {
    pictureRoom_ = room;
    DrawingStyle style = drawingStyle(room);
    if (room.x > 700) style.fontSize = kBodyText;
    picture_ = state_.showsAcross()
                   ? drawAcross(figure, state_.job().comparison(), style)
                   : layOut(chartOf(figure, {state_.job().comparison(),
                                             state_.job().comparison().results[0]}),
                            style);
  }
  const Hit hit = hitArea(std::string(titleOf(figure)) + " figure",
                          {room.x, static_cast<float>(picture_.height)}, Role::Picture);
  if (hit.isVisible) paintDrawing(picture_, hit.area.Min);
}

// A wide screen has the verdict and the first note above the tabs.
void CompareSummary::drawWords() {
  const bool isWide = context().layout == Layout::Wide;
  if (!isWide) text(state_.verdict().headline, palette().text, kBodyText, Weight::Bold);
  for (const std::string& line : {state_.verdict().evidence, state_.verdict().diversity}) {
    if (!isWide && !line.empty()) text(line, palette().mutedText, 14);
  }
  const std::vector<std::string>& notes = state_.notes();
  for (size_t index = isWide; index < notes.size(); ++index)
    text(notes[index], palette().warning, 14);
  if (std::ranges::none_of(state_.job().comparison().unused, &ImportedSample::standsAlone)) return;
  if (button("Compare the imported methods alone")) state_.runImportedAlone();
}

void CompareSummary::draw(ImVec2 room) {
  // What peeps out below the picture shows that there is more.
  constexpr float kPeep = 30, kLeastHeight = 320, kMostHeight = 520;
  if (state_.job().isRunning()) {
    return emptyState("Running", "The figure appears when all runs are finished.");
  }
  refresh();
  if (tables_.empty()) return;
  if (obstacle_.empty()) {
    drawPicture({room.x, std::clamp(room.y - kPeep, kLeastHeight, kMostHeight)});
  } else {
    text(obstacle_, palette().mutedText);
  }
  drawWords();
  for (const ResultTable& table : tables_) {
    if (table.rows.empty()) continue;
    ImGui::Spacing();
    if (tables_.size() > 1 && &table == &tables_.back())
      drawQuantityChoice(state_.settings.display);
    flowingTable(table);
  }
}

}  // namespace toplab::ui
