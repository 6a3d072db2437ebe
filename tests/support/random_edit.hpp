#pragma once

#include "app/app.hpp"
#include "support/instances.hpp"

namespace toplab::testing {

inline void makeRandomEdit(App& app, Random& random) {
  PointEditor& points = app.edit.points;
  const InstancePtr instance = app.workspace.instance();
  const int point = random.below(instance->size());
  const Placement placement(Projection(*instance), 0.1);
  const MapPoint place{random.between(-9, 9), random.between(-9, 9)};
  const std::vector<std::function<void()>> edits{
      [&] { points.add(place, 5, placement); },
      [&] { points.remove({point, random.below(instance->size())}); },
      [&] { points.toggle(point); },
      [&] { points.setForSelection(&Point::score, random.below(50)); },
      [&] { points.apply([&](Draft& draft) { draft.makeStart(point); }); },
      [&] { points.apply([&](Draft& draft) { draft.joinDepots(); }); },
      [&] { points.separateDepots(place, placement); },
      [&] { app.workspace.change([&](InstanceData& data) { data.vehicles = 1 + point % 4; }); },
      [&] { app.workspace.change([&](InstanceData& data) { data.tmax = random.below(60); }); },
      [&] { app.workspace.open(awkwardInstance(random)); },
      [&] { app.edit.drawing.pick(point); },
      [&] { app.edit.drawing.pick(point); },
      [&] {
        points.beginDrag(point, placement);
        points.dragBy({1, 1});
        points.dragBy(place);
        points.endDrag();
      }};
  edits[random.below(static_cast<int>(edits.size()))]();
}

}  // namespace toplab::testing
