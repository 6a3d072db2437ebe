#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>

#include "support/test_host.hpp"

using namespace toplab;

namespace {

struct EditedPage : testing::TestPage {
  EditedPage() {
    workspace.open(makeInstance(
        {.points = {{0, 0}, {1.23456, 1, 10, 0, "Mill"}, {2, 1, 20, 0, "Windmill"}, {3, 0}},
         .tmax = 10,
         .end = 3}));
  }
  const InstanceData& data() const { return workspace.instance()->data(); }
  Placement placement(double unitsPerPixel) const {
    return {Projection(*workspace.instance()), unitsPerPixel};
  }

  Workspace& workspace = app.workspace;
  PointEditor& points = app.edit.points;
};

}  // namespace

TEST_CASE_METHOD(EditedPage, "added points are rounded for the zoom", "[edit]") {
  const auto addedAt = [&](double unitsPerPixel) {
    points.add({123.456789, -0.0001}, 7, placement(unitsPerPixel));
    return data().points.back();
  };
  CHECK(addedAt(0.001) == Point{123.457, 0, 7});
  CHECK(addedAt(0.1).x == 123.5);
  CHECK(addedAt(5).x == 120);
  CHECK_FALSE(std::signbit(data().points.back().y));
  CHECK(points.selection() == std::vector{6});
  workspace.undo();
  CHECK(points.selection().empty());
}

TEST_CASE_METHOD(EditedPage, "a drag keeps the selection's shape and is one step", "[edit]") {
  const InstancePtr before = workspace.instance();
  points.select({1, 2});
  points.beginDrag(2, placement(0.1));
  for (const double x : {0.5, 3.3, 1.12}) points.dragBy({x, 0.19});
  points.endDrag();
  CHECK(data().points[2] == Point{3.1, 1.2, 20, 0, "Windmill"});
  CHECK(data().points[1] == Point{2.33456, 1.2, 10, 0, "Mill"});
  workspace.undo();
  CHECK(workspace.instance() == before);
}

TEST_CASE_METHOD(EditedPage, "deleting renumbers depots and drawn routes", "[edit]") {
  app.workspace.draw({{2, 1}});
  points.remove({0, 1});
  CHECK(data().points.size() == 3);
  CHECK(data().end == 2);
  CHECK(app.workspace.drawnRoutes() == Routes{{1}});
  CHECK(app.edit.drawing.solution().score == 20);
  points.remove({0});
  CHECK(data().points.size() == 3);
  CHECK(workspace.notices.all().size() == 1);
}

TEST_CASE_METHOD(EditedPage, "rescoring a selection leaves the depots alone", "[edit]") {
  points.selectAll();
  points.setForSelection(&Point::score, 4);
  CHECK(workspace.instance()->reachableScore() == 8);
  CHECK(data().points[0].score == 0);
  points.setForSelection(&Point::score, -1);
  CHECK(workspace.instance()->reachableScore() == 8);
  CHECK(workspace.notices.all().size() == 1);
}

TEST_CASE_METHOD(EditedPage, "points are found by number or name", "[edit]") {
  points.find("4");
  CHECK(points.selection() == std::vector{3});
  points.find("MILL");
  CHECK(points.selection() == std::vector{1, 2});
  points.find("5");
  CHECK(points.selection().empty());
}

TEST_CASE_METHOD(EditedPage, "depots are joined and separated", "[edit]") {
  points.apply([](Draft& draft) { draft.joinDepots(); });
  CHECK(data().end == 0);
  CHECK(data().points.size() == 3);
  points.separateDepots({5, 5}, placement(0.1));
  CHECK(data().points.at(data().end) == Point{5, 5});
  points.apply([](Draft& draft) { draft.makeEnd(1); });
  points.apply([](Draft& draft) { draft.joinDepots(); });
  CHECK(data().points[1].name == "Mill");
}

TEST_CASE_METHOD(EditedPage, "a matrix instance loses rows but gains no places", "[edit]") {
  workspace.change([](InstanceData& edited) {
    edited.metric = Metric::Matrix;
    edited.matrix = {0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0};
  });
  const InstancePtr before = workspace.instance();
  points.add({1, 1}, 1, placement(0.1));
  points.beginDrag(1, placement(0.1));
  points.dragBy({1, 1});
  CHECK(workspace.instance() == before);
  CHECK(workspace.notices.all().back().text == whyPlacesAreFixed(data()));
  points.remove({1});
  CHECK(data().matrix == std::vector<double>{0, 2, 3, 2, 0, 6, 3, 6, 0});
}

TEST_CASE_METHOD(EditedPage, "a geographic drag neither drifts nor moves the map", "[edit]") {
  workspace.open(makeInstance({.points = {{10, 50}, {11, 51, 5}, {12, 50, 5}},
                               .tmax = 900,
                               .metric = Metric::GreatCircle}));
  const Projection before(*workspace.instance());
  const MapPoint from = before.toMap(data().points[1]), to = before.toMap({14.25, 56.5});
  points.beginDrag(1, placement(0.5));
  for (const double share : {0.2, 1.7, 1.0}) {
    points.dragBy({(to.x - from.x) * share, (to.y - from.y) * share});
  }
  CHECK(data().points[1] == Point{14.25, 56.5, 5});
  CHECK(*points.dragProjection() == before);
  Point centre;
  Projection(*workspace.instance()).moveTo(centre, workspace.camera.centre);
  CHECK(centre.x == Catch::Approx(11));
  CHECK(centre.y == Catch::Approx(50.5));
}
