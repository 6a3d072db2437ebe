#include "ui/edit/point_fields.hpp"

#include "model/limits.hpp"

namespace toplab::ui {

std::vector<PointField> placeFields(Metric metric) {
  constexpr Range kLatitudes{-90, 90}, kLongitudes{-360, 360};
  constexpr Range kPlane{-kMaxMagnitude, kMaxMagnitude};
  switch (metric) {
    case Metric::Matrix:
      return {};
    case Metric::GreatCircle:
      return {{"Latitude", &Point::y, kLatitudes}, {"Longitude", &Point::x, kLongitudes}};
    case Metric::TsplibGeographic:
      return {{"Latitude", &Point::x, kLatitudes}, {"Longitude", &Point::y, kLongitudes}};
    default:
      return {{"X", &Point::x, kPlane}, {"Y", &Point::y, kPlane}};
  }
}

void pointNumberCell(PointEditor& points, const Instance& instance, int point,
                     const PointField& field, std::string_view label, float width) {
  double value = instance.point(point).*field.member;
  if (!numberCell(label, value, field.range, width)) return;
  points.apply([&](Draft& draft) { draft.data.points[point].*field.member = value; });
}

void pointNameCell(PointEditor& points, const Instance& instance, int point, std::string_view label,
                   float width) {
  std::string name = instance.point(point).name;
  if (!textField(label, name, width, "–") || !context().textEdit.isFinished) return;
  points.apply([&](Draft& draft) { draft.data.points[point].name = name; });
}

}  // namespace toplab::ui
