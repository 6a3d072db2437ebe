#pragma once

#include "app/edit/placement.hpp"
#include "app/workspace/workspace.hpp"
#include "model/generators.hpp"

namespace toplab {

/// The selection, and the commands that change points. Each is one step of undo. One that cannot
/// be carried out leaves a notice and changes nothing.
class PointEditor {
 public:
  explicit PointEditor(Workspace& workspace) : workspace_(workspace) {}

  /// In ascending order. It keeps to its points through edits and undo.
  const std::vector<int>& selection();
  bool isSelected(int point);
  void select(std::vector<int> points);
  void toggle(int point);
  void selectAll();
  /// Selects the point of that number, or else those whose names contain the words.
  void find(std::string_view words);

  /// False when the change was refused.
  bool apply(const std::function<void(Draft&)>& edit, Gesture gesture = Gesture::None);
  /// Adds a point, and selects it.
  void add(MapPoint place, double score, const Placement& placement);
  void remove(const std::vector<int>& points);
  /// Sets a number, such as &Point::score, of every selected point but the depots.
  void setForSelection(double Point::* field, double value);
  /// Makes a change to each selected point, as one step.
  void applyToSelection(const std::function<void(Draft&, int point)>& edit);
  /// Adds an end depot at the place, and selects it.
  void separateDepots(MapPoint place, const Placement& placement);

  /// Takes hold of a point, and with it of the selection if it is part of that.
  void beginDrag(int point, const Placement& placement);
  /// The offset counts from where the drag began.
  void dragBy(MapPoint offset);
  void endDrag() { drag_.reset(); }
  /// The layout in which a drag began. Drawing with it keeps a geographic map still.
  const Projection* dragProjection() const {
    return drag_ ? &drag_->placement.projection() : nullptr;
  }

  void generate(const RandomInstanceRecipe& recipe);
  /// Opens an instance that has only its depots.
  void startEmpty();

 private:
  struct Drag {
    InstancePtr before;
    InstancePtr latest;
    Placement placement;
    int held;
    Gesture gesture;
  };

  Workspace& workspace_;
  std::vector<int> selection_;
  PointIds selectedAmong_;
  std::optional<Drag> drag_;
};

}  // namespace toplab
