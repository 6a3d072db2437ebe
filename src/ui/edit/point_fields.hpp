#pragma once

#include "app/edit/point_editor.hpp"
#include "model/limits.hpp"
#include "model/opening_hours.hpp"
#include "ui/widgets/fields.hpp"

namespace toplab::ui {

/// One of the numbers of a point.
struct PointField {
  const char* name;
  double Point::* member;
  Range range;
};

inline constexpr PointField kScoreField{"Score", &Point::score, {0, kMaxMagnitude}};
inline constexpr PointField kDurationField{"Visit", &Point::duration, {0, kMaxMagnitude}};

/// X and Y, or latitude and longitude. A matrix instance has none that mean anything.
std::vector<PointField> placeFields(Metric metric);

/// What the user sees for each unit that is stored: visits are in minutes if the budget is in
/// hours.
double shownPerUnit(const Instance& instance, const PointField& field);
/// A point's number in that unit.
double shownValue(const Instance& instance, int point, const PointField& field);

/// One end of a point's window.
struct WindowField {
  const char* name;
  std::optional<double> (*get)(const InstanceData&, int point);
  void (Draft::*set)(int point, std::optional<double>);
};

inline constexpr WindowField kWindowFields[]{{"Opens", openingOf, &Draft::setOpen},
                                             {"Closes", closingOf, &Draft::setClose}};

/// Bare fields that change one point when the user has finished typing.
void pointNumberCell(PointEditor& points, const Instance& instance, int point,
                     const PointField& field, std::string_view label, float width);
void pointNameCell(PointEditor& points, const Instance& instance, int point, std::string_view label,
                   float width);

}  // namespace toplab::ui
