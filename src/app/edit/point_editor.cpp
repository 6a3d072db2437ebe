#include "app/edit/point_editor.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "model/text.hpp"

namespace toplab {

const std::vector<int>& PointEditor::selection() {
  if (!selection_.empty() && selectedAmong_ != workspace_.pointIds()) {
    const std::vector<int> newNumbers = renumbering(selectedAmong_, workspace_.pointIds());
    for (int& point : selection_) point = newNumbers[point];
    std::erase(selection_, -1);
    selectedAmong_ = workspace_.pointIds();
  }
  return selection_;
}

bool PointEditor::isSelected(int point) { return std::ranges::binary_search(selection(), point); }

void PointEditor::select(std::vector<int> points) {
  std::ranges::sort(points);
  points.erase(std::unique(points.begin(), points.end()), points.end());
  selection_ = std::move(points);
  selectedAmong_ = workspace_.pointIds();
}

void PointEditor::toggle(int point) {
  std::vector<int> points = selection();
  if (std::erase(points, point) == 0) points.push_back(point);
  select(std::move(points));
}

void PointEditor::selectAll() {
  std::vector<int> points(workspace_.instance()->size());
  std::iota(points.begin(), points.end(), 0);
  select(std::move(points));
}

void PointEditor::find(std::string_view words) {
  const Instance& instance = *workspace_.instance();
  std::vector<int> named;
  for (int point = 0; point < instance.size(); ++point) {
    if (words == std::to_string(point + 1)) return select({point});
    if (containsIgnoringCase(instance.point(point).name, words)) named.push_back(point);
  }
  if (named.empty()) {
    workspace_.notices.inform(fmt::format("No point has the number or name \"{}\".", words));
  }
  select(std::move(named));
}

bool PointEditor::apply(const std::function<void(Draft&)>& edit, Gesture gesture) {
  return workspace_.notices.attempt([&] { workspace_.revise(edit, gesture); });
}

void PointEditor::add(MapPoint place, double score, const Placement& placement) {
  Point point{.score = score};
  placement.put(point, place);
  if (apply([&](Draft& draft) { draft.add(point); })) select({workspace_.instance()->size() - 1});
}

void PointEditor::remove(const std::vector<int>& points) {
  const int before = workspace_.instance()->size();
  apply([&](Draft& draft) { draft.remove(points); });
  if (!points.empty() && workspace_.instance()->size() == before) {
    workspace_.notices.inform(
        "Routes need their start and end. Make another point the depot to delete this one.");
  }
}

void PointEditor::setForSelection(double Point::* field, double value) {
  applyToSelection([&](Draft& draft, int point) {
    if (!workspace_.instance()->isDepot(point)) draft.data.points[point].*field = value;
  });
}

void PointEditor::applyToSelection(const std::function<void(Draft&, int point)>& edit) {
  apply([&](Draft& draft) {
    for (const int point : selection()) edit(draft, point);
  });
}

void PointEditor::separateDepots(MapPoint place, const Placement& placement) {
  Point end;
  placement.put(end, place);
  if (apply([&](Draft& draft) { draft.makeEnd(draft.add(end)); })) {
    select({workspace_.instance()->end()});
  }
}

void PointEditor::beginDrag(int point, const Placement& placement) {
  if (!isSelected(point)) select({point});
  const InstancePtr& instance = workspace_.instance();
  if (!workspace_.notices.attempt([&] { requireFreePlaces(instance->data()); })) return;
  drag_ = {instance, instance, placement, point, workspace_.newGesture()};
}

void PointEditor::dragBy(MapPoint offset) {
  // Something else, such as a script, may have replaced the instance under the pointer.
  if (!drag_ || drag_->latest != workspace_.instance()) return endDrag();
  apply(
      [&](Draft& draft) {
        draft.data.points = drag_->before->data().points;
        drag_->placement.shift(draft.data.points, selection(), drag_->held, offset);
      },
      drag_->gesture);
  drag_->latest = workspace_.instance();
}

void PointEditor::generate(const RandomInstanceRecipe& recipe) {
  workspace_.notices.attempt([&] {
    constexpr std::array kScatterIds{"uniform", "clustered", "corridor"};
    InstanceData data = randomInstance(recipe);
    data.name = fmt::format("{}-{}-seed-{}", kScatterIds.at(static_cast<size_t>(recipe.scatter)),
                            recipe.points, recipe.seed);
    workspace_.open(makeInstance(std::move(data)));
  });
}

void PointEditor::startEmpty() {
  InstanceData data = randomInstance({.points = 2, .vehicles = 2});
  data.name = "my-instance";
  workspace_.open(makeInstance(std::move(data)));
  workspace_.camera.width = workspace_.camera.height = workspace_.instance()->tmax();
}

}  // namespace toplab
