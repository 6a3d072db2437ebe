#include "ui/edit/point_fields.hpp"

#include "model/limits.hpp"
#include "model/units.hpp"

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

double shownPerUnit(const Instance& instance, const PointField& field) {
  return field.member == &Point::duration ? shortSpansPerUnit(instance.data()) : 1;
}

double shownValue(const Instance& instance, int point, const PointField& field) {
  const double value = instance.point(point).*field.member, factor = shownPerUnit(instance, field);
  // Rounded, so that 25 minutes come back from hours as 25.
  return factor == 1 ? value : std::round(value * factor * 1e6) / 1e6;
}

void pointNumberCell(PointEditor& points, const Instance& instance, int point,
                     const PointField& field, std::string_view label, float width) {
  double value = shownValue(instance, point, field);
  if (!numberCell(label, value, field.range, width)) return;
  value /= shownPerUnit(instance, field);
  points.apply([&](Draft& draft) { draft.data.points[point].*field.member = value; });
}

void pointNameCell(PointEditor& points, const Instance& instance, int point, std::string_view label,
                   float width) {
  std::string name = instance.point(point).name;
  if (!textField(label, name, width, "–") || !context().textEdit.isFinished) return;
  points.apply([&](Draft& draft) { draft.data.points[point].name = name; });
}

}  // namespace toplab::ui
