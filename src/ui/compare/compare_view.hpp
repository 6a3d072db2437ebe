#pragma once

#include "app/compare/compare_headline.hpp"
#include "jobs/compare/table.hpp"
#include "ui/compare/compare_charts.hpp"
#include "ui/compare/compare_controls.hpp"
#include "ui/compare/compare_matrix.hpp"
#include "ui/compare/compare_summary.hpp"
#include "ui/view.hpp"

namespace toplab::ui {

class CompareView : public View {
 public:
  explicit CompareView(App& app)
      : workspace_(app.workspace),
        state_(app.compare),
        controls_(app),
        charts_(app),
        summary_(app.compare),
        matrix_(app.compare) {}

  void drawControls() override { controls_.draw(); }
  void drawAction() override;
  void drawPicture() override;
  void drawDetails() override {}
  std::string headline() const override { return compareHeadline(state_).result; }
  std::string budgetLine() const override { return compareHeadline(state_).scope; }
  bool hasDetails() const override { return false; }
  bool putsResultsFirst() const override { return !state_.job().comparison().results.empty(); }
  bool usesCurrentInstance() const override { return false; }
  void drawExports() override;

 private:
  void drawInvitation();
  void drawVerdict() const;
  void drawFirstNote() const;
  void drawTab(ImVec2 size);
  void drawMissingFigure(ImVec2 size);
  void drawTests(const FigureSource& source, ImVec2 size);
  void refreshTables();

  Workspace& workspace_;
  CompareState& state_;
  CompareControls controls_;
  CompareCharts charts_;
  CompareSummary summary_;
  CompareMatrix matrix_;

  // Statistics on many runs take too long to redo in every frame.
  std::pair<int, CompareDisplay> tablesAreOf_{-1, {}};
  std::vector<ResultTable> tables_;
  Drawing testMatrix_;
};

}  // namespace toplab::ui
