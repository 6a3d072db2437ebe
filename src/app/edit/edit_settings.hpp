#pragma once

namespace toplab {

enum class EditMode { Points, Routes };
/// What a click or a drag on the map does to points.
enum class EditTool { Move, Add, Select, Delete };

/// The state of the Edit view, held as App::edit.settings. Any values are safe.
struct EditSettings {
  EditMode mode = EditMode::Points;
  EditTool tool = EditTool::Move;
  bool resolves = true;  ///< "Re-solve as I edit".
  bool showsTable = false;

  int vehicle = 0;           ///< The route that a click extends.
  bool showsRivals = false;  ///< The scores of the five heuristics and the optimiser.
  int shownRival = -1;       ///< Whose routes are on the map: 0 to 4 for H1 to H5, 5 the optimiser.

  bool operator==(const EditSettings&) const = default;
};

}  // namespace toplab
