#pragma once

#include "app/app.hpp"
#include "ui/edit/point_fields.hpp"

namespace toplab::ui {

/// Every point's exact values. Only the rows in sight cost time.
class PointTable {
 public:
  explicit PointTable(App& app) : workspace_(app.workspace), points_(app.edit.points) {}

  void draw(ImRect area);

 private:
  struct Columns {
    std::vector<PointField> numbers;
    std::span<const WindowField> times;
    float nameWidth, numberWidth;
  };

  void drawRows(const Columns& columns);
  void drawRow(const Instance& instance, int point, const Columns& columns);
  void revealSelection();

  Workspace& workspace_;
  PointEditor& points_;
  int revealed_ = -1;
};

}  // namespace toplab::ui
