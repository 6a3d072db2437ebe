#include "ui/compare/compare_view.hpp"

#include <fmt/core.h>

#include <array>

#include "app/export/file_exports.hpp"
#include "app/teaching/paper.hpp"
#include "jobs/compare/tables.hpp"
#include "model/text.hpp"
#include "ui/compare/compare_toolbar.hpp"
#include "ui/compare/table_widget.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/chart_widget.hpp"
#include "ui/widgets/export_rows.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

// On a small screen, the view scrolls rather than squeeze a figure below this.
constexpr float kLeastTabHeight = 260;

std::vector<ResultTable> tablesOfTab(const CompareState& state) {
  const CompareDisplay& display = state.settings.display;
  const TableSource all{state.job().comparison(), display.reading};
  switch (display.tab) {
    case CompareTab::Scores:
      return {summaryTable(all, kScore)};
    case CompareTab::Diversity:
      return {summaryTable(all, display.reading.measure)};
    case CompareTab::Paper:
      return {paperTable(all, display.isOnDiversity ? Quantity(Measure::Difference) : kScore)};
    default:
      if (display.tab != CompareTab::Tests || !state.chosenInstance()) return {};
      return {testsTable({all.comparison, all.reading, {state.chosenInstance()}},
                         std::array{display.quantity()})};
  }
}

}  // namespace

void CompareView::drawAction() {
  const CompareJob& job = state_.job().isRunning() ? state_.job() : state_.sweepJob();
  if (job.isRunning()) {
    const char* doing = state_.job().isRunning() ? "Comparing" : "Sweeping";
    if (progressWithCancel(doing, job.progress())) state_.cancel();
    return;
  }
  if (state_.matrixJob().isRunning()) {
    if (progressWithCancel("Measuring", state_.matrixJob().progress())) state_.cancel();
    return;
  }
  // At first, the one primary button is the invitation's.
  const bool isUntouched = state_.job().revision() == 0 && state_.settings == CompareSettings();
  constexpr const char* kLabel = "Run the comparison";
  if (isUntouched ? button(kLabel, kFill) : primaryButton(kLabel)) {
    workspace_.notices.attempt([&] { state_.run(); });
  }
}

void CompareView::drawPicture() {
  panel("results", remainingArea(), {.padding = {kPanelPadding, 12}, .scrolls = true}, [&] {
    if (state_.job().comparison().results.empty()) return drawInvitation();
    drawVerdict();
    drawCompareToolbar(state_.settings.display, state_.job().comparison());
    refreshTables();
    drawTab(ImMax(ImGui::GetContentRegionAvail(), {1, kLeastTabHeight}));
  });
}

void CompareView::drawInvitation() {
  emptyState("Which heuristic is best?",
             "One run proves little, as each is partly random. Run every method many times, as "
             "in " TOPLAB_PAPER
             ", and statistical tests show which differences are real. To compare another program, "
             "press Add results.");
  controls_.drawFirstStep();
}

void CompareView::drawVerdict() const {
  const CompareJob& job = state_.job();
  const Comparison& comparison = job.comparison();
  const std::string finished =
      fmt::format("{} of {} instances finished", job.finished(), comparison.results.size());
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 3);
  const Verdict& verdict = job.isRunning()
                               ? Verdict{finished, "The verdict appears when all are there."}
                               : state_.verdict();
  // A small screen has the headline in its place, and Summary has the verdict below its figure.
  if (context().layout == Layout::Wide) {
    title(verdict.headline);
    for (const std::string& line : {verdict.evidence, verdict.diversity}) {
      if (!line.empty()) text(line, palette().mutedText, 14);
    }
  }
  if (!job.isRunning()) drawFirstNote();
  if (!job.isRunning() && !job.isComplete()) {
    text("Stopped with " + finished + ".", palette().warning, 14);
  } else if (!isSameStudy(state_.request(), comparison.request)) {
    text("These results are from earlier settings. Run the comparison to renew them.",
         palette().warning, 14);
  }
  ImGui::PopStyleVar();
  ImGui::Dummy({0, 0});
}

// Summary lists the others, below its picture.
void CompareView::drawFirstNote() const {
  const std::vector<std::string>& notes = state_.notes();
  if (notes.empty()) return;
  const bool isSummary = state_.settings.display.tab == CompareTab::Summary;
  const char* where = isSummary ? "below the figure" : "in Summary";
  if (context().layout != Layout::Wide) {
    return text(fmt::format("See {} {}.", counted(std::ssize(notes), "note"), where),
                palette().warning, 14);
  }
  const std::string rest =
      fmt::format(" {} {}.", counted(std::ssize(notes) - 1, "more note"), where);
  text(notes[0] + (notes.size() > 1 ? rest : ""), palette().warning, 14);
}

void CompareView::refreshTables() {
  const std::pair wanted{state_.job().revision(), state_.settings.display};
  if (std::exchange(tablesAreOf_, wanted) == wanted) return;
  tables_ = tablesOfTab(state_);
  testMatrix_ = {};
}

void CompareView::drawTab(ImVec2 size) {
  if (state_.settings.display.tab == CompareTab::Summary) return summary_.draw(size);
  if (const std::optional<Figure> figure = state_.shownFigure()) {
    const std::optional<FigureSource> source = state_.figureSource(*figure);
    if (!source) return drawMissingFigure(size);
    if (figure == Figure::Matrix) return matrix_.draw(*source, size);
    if (figure != Figure::Tests) return charts_.draw(*figure, *source, size);
    drawTests(*source, size);
  }
  for (const ResultTable& table : tables_) {
    if (table.rows.empty() && state_.settings.display.tab == CompareTab::Paper) {
      return emptyState("None of the paper's instances is here",
                        "Repeat the experiment of " TOPLAB_PAPER
                        " to see its figures beside ours.");
    }
    if (!table.rows.empty()) tableWidget(table, size.y);
  }
}

void CompareView::drawMissingFigure(ImVec2 size) {
  const bool isSweepMissing = state_.chosenInstance() != nullptr;
  if ((isSweepMissing ? state_.sweepJob() : state_.job()).isRunning()) {
    return emptyState("Running", "The figure appears when its runs are finished.");
  }
  if (!isSweepMissing) {
    return emptyState("This instance was not finished",
                      "Choose another, or run the comparison again.");
  }
  if (!state_.chosenInstance()->instance) {
    return emptyState("This instance is known only by name", "Open its file to run a sweep on it.");
  }
  emptyState("The sweep was stopped", "It runs one heuristic with 11 values of a parameter.");
  centreNextButton(size.x / 2);
  if (button("Run the sweep", size.x / 2)) state_.restartSweep();
}

void CompareView::drawTests(const FigureSource& source, ImVec2 size) {
  if (source.results.samples.size() < 2) {
    return emptyState("A test needs two methods", "Add a method, and run the comparison again.");
  }
  size.y = std::clamp(size.y - 30, 110 + 40.0F * source.results.samples.size(), 1e4F);
  const Hit hit = hitArea("Test matrix", size, Role::Picture);
  if (testMatrix_.width != size.x || testMatrix_.height != size.y ||
      testMatrix_.background != palette().canvas) {
    testMatrix_ = drawTestMatrix(source, drawingStyle(size));
  }
  if (hit.isVisible) paintDrawing(testMatrix_, hit.area.Min);
}

void CompareView::drawExports() {
  const TableSource source{state_.job().comparison(), state_.settings.display.reading};
  if (source.instances.empty()) return menuHeading("Run a comparison to export its results.");
  menuHeading("Tables");
  if (formatRow("Every run", {"CSV"}) == 0) {
    workspace_.host.download("runs.csv", "text/csv",
                             markedForSpreadsheets(runsCsv(source.comparison)));
  }
  constexpr std::array kFormats{std::tuple{TableFormat::Csv, ".csv", "text/csv"},
                                std::tuple{TableFormat::Markdown, ".md", "text/markdown"},
                                std::tuple{TableFormat::Latex, ".tex", "application/x-tex"}};
  const char* paper = state_.settings.display.isOnDiversity ? "paper-diversity" : "paper";
  for (const auto& [label, id] : {std::pair{"Means", "means"},
                                  {"Ranks", "ranks"},
                                  {"Gaps", "gaps"},
                                  {"Pairs", "pairs"},
                                  {"Scores", "score"},
                                  {"Diversity", "diversity"},
                                  {"Paper", paper},
                                  {"Tests", "tests"}}) {
    const int pressed = formatRow(label, {"CSV", "Markdown", "LaTeX"});
    if (pressed < 0) continue;
    const auto& [format, ending, mediaType] = kFormats[pressed];
    const std::string table = writeTable(namedTable(id, source), format);
    workspace_.host.download(std::string(id) + ending, mediaType,
                             format == TableFormat::Csv ? markedForSpreadsheets(table) : table);
  }
}

}  // namespace toplab::ui
