#pragma once

#include "app/app.hpp"

namespace toplab::ui {

/// One of the page's views. The page decides where its parts go.
class View {
 public:
  virtual ~View() = default;

  virtual void drawControls() = 0;
  /// One line, 40 pixels high, that stays in sight: the primary button, or progress and Cancel.
  virtual void drawAction() = 0;
  virtual void drawPicture() = 0;
  virtual void drawDetails() = 0;
  /// The result in a few words, kept in sight where the details lie below the controls. The page
  /// shows the score on the map when this is empty.
  virtual std::string headline() const { return ""; }
  /// The line below it. The page shows the longest route on the map when this is empty.
  virtual std::string budgetLine() const { return ""; }
  /// Why the last press on the picture did nothing. It goes below those two.
  virtual std::string warningLine() const { return ""; }
  /// The few controls that presentation mode keeps, above the details.
  virtual void drawEssentials() {}
  /// Whether a small screen should give the picture more room, and put details above controls.
  virtual bool putsResultsFirst() const { return false; }
  /// Whether it has a tab at the moment.
  virtual bool isOffered() const { return true; }
  /// Without details, the picture takes their room.
  virtual bool hasDetails() const { return true; }
  /// Whether the controls begin with the current instance's vehicles and budget.
  virtual bool usesCurrentInstance() const { return true; }
  /// The strip at the top of the picture that notices leave free, when no panel has room for them.
  virtual float toolbarHeight() const { return 0; }
  /// Its own rows of the Export menu, made with menuHeading and menuItem.
  virtual void drawExports() {}
};

}  // namespace toplab::ui
