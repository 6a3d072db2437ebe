#include "app/population/point_count_steps.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "model/text.hpp"

namespace toplab {

PointCountStep::PointCountStep(PointCount whole, int wanted)
    : count(std::move(whole)),
      step(wanted < 0 ? last() : std::min(wanted, last())),
      taken(count.taken.begin(), count.taken.begin() + std::min(step, last() - 1)) {}

std::optional<SharedCell> PointCountStep::current() const {
  if (step == 0 || step == last()) return std::nullopt;
  return taken.back();
}

bool PointCountStep::isTaken(int row, int column) const {
  return std::ranges::any_of(
      taken, [&](const SharedCell& cell) { return cell.row == row && cell.column == column; });
}

bool PointCountStep::isStruckOut(int row, int column) const {
  return !isTaken(row, column) && std::ranges::any_of(taken, [&](const SharedCell& cell) {
    return cell.row == row || cell.column == column;
  });
}

std::string PointCountStep::sum() const {
  std::string terms;
  int matched = 0;
  for (const SharedCell& cell : taken) {
    terms += (terms.empty() ? "" : " + ") + std::to_string(cell.shared);
    matched += cell.shared;
  }
  return fmt::format("matched = {}{}", taken.size() > 1 ? terms + " = " : "", matched);
}

std::string PointCountStep::result() const {
  return fmt::format("({} + {}) / 2 − {} = {}", count.pointsInX, count.pointsInY, count.matched,
                     shortNumber(count.difference()));
}

std::string PointCountStep::sentence() const {
  if (step == 0) return "Each cell counts the points that two routes share. Look for the largest.";
  if (const std::optional<SharedCell> cell = current()) {
    return fmt::format(
        "The largest cell{} pairs route {} with route {}, which share {}. Take it, and strike out "
        "its row and column.",
        step == 1 ? "" : " left", cell->row + 1, cell->column + 1, counted(cell->shared, "point"));
  }
  return fmt::format(
      "No cell above 0 is left. The mean number of points, {}, less the {} matched, is the "
      "difference: {}.",
      shortNumber(count.meanPoints()), count.matched, shortNumber(count.difference()));
}

}  // namespace toplab
