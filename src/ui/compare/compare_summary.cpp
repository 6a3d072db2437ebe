#include "ui/compare/compare_summary.hpp"

#include <algorithm>
#include <utility>

#include "jobs/compare/across_figures.hpp"
#include "ui/compare/compare_toolbar.hpp"
#include "ui/compare/table_widget.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/chart_widget.hpp"
#include "ui/widgets/hit_area.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

void CompareSummary::drawPicture(ImVec2 room) {
  const Figure figure = state_.showsAcross() ? state_.settings.display.picture : Figure::Boxes;
  const std::pair wanted{state_.job().revision(), state_.settings.display};
  if (std::exchange(pictureIsOf_, wanted) != wanted || pictureRoom_ != room ||
      picture_.background != palette().canvas) {
    pictureRoom_ = room;
    DrawingStyle style = drawingStyle(room);
    if (room.x > 700) style.fontSize = kBodyText;
    const Comparison& comparison = state_.job().comparison();
    if (const auto& gaps = state_.summaryPieces().gaps()) {
      picture_ = drawGaps(*gaps, comparison, style);
    } else {
      picture_ = state_.showsAcross()
                     ? drawAcross(figure, comparison, style)
                     : layOut(chartOf(figure, {comparison, comparison.results[0]}), style);
    }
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
  const SummaryPieces& pieces = state_.summaryPieces();
  const std::vector<ResultTable>& tables = pieces.tables();
  if (tables.empty()) return;
  if (pieces.obstacle().empty()) {
    drawPicture({room.x, std::clamp(room.y - kPeep, kLeastHeight, kMostHeight)});
  } else {
    text(pieces.obstacle(), palette().mutedText);
  }
  drawWords();
  for (size_t place = 0; place < tables.size(); ++place) {
    if (tables[place].rows.empty()) continue;
    ImGui::Spacing();
    if (place == SummaryPieces::kPlaceOfMeans) drawQuantityChoice(state_.settings.display);
    flowingTable(tables[place]);
  }
}

}  // namespace toplab::ui
