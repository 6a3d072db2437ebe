#pragma once

#include "app/edit/point_editor.hpp"
#include "ui/widgets/fields.hpp"

namespace toplab::ui {

/// One of the numbers of a point.
struct PointField {
  const char* name;
  double Point::* member;
  Range range;
};

extern const PointField kScoreField, kDurationField;
/// X and Y, or latitude and longitude. A matrix instance has none that mean anything.
std::vector<PointField> placeFields(Metric metric);

/// Bare fields that change one point when the user has finished typing.
void pointNumberCell(PointEditor& points, const Instance& instance, int point,
                     const PointField& field, std::string_view label, float width);
void pointNameCell(PointEditor& points, const Instance& instance, int point, std::string_view label,
                   float width);

}  // namespace toplab::ui
