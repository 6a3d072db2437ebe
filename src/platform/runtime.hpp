#pragma once

#include "app/api/api.hpp"
#include "platform/browser_host.hpp"
#include "platform/browser_typesetter.hpp"
#include "platform/window.hpp"
#include "ui/shell/page.hpp"

namespace toplab {

/// The running page. Nothing here loops: the glue calls in when something has happened.
class Runtime {
 public:
  Runtime();

  /// Lets the app react to a change, and asks for the frames that show it.
  void update();
  /// The same, but while jobs run the frame can wait, as drawing would take a core from them.
  void updateAfterWorker();
  /// Works through all queued input now, without drawing. Browsers open file pickers and
  /// keyboards only from inside the event that asked for them.
  void settleInput();
  /// These two give false for what should scroll the page around this one.
  bool turnWheel(ImVec2 notches, bool hasZoomKey);
  /// Its place is in CSS pixels.
  bool moveFinger(FingerEvent event);
  /// Draws a frame. True when another must follow.
  bool drawFrame();
  void restoreContext();
  /// The visible controls, as JSON.
  std::string listWidgets();
  /// What screen readers get, as JSON.
  std::string mirror();

 private:
  PageWindow window_;  // First, so that the graphics get ready while the rest is made.

 public:
  BrowserHost host;
  App app{host};
  Api api{app};
  /// The drop that the glue is handing over.
  std::vector<NamedFile> arrivingFiles;
  std::string arrivingDocument;

 private:
  void layOutFrame(bool isDrawn = false);
  bool sharesScrolling() const;
  void catchUp();
  void updateApp();
  void syncTextInput();

  BrowserTypesetter typesetter_;
  ui::Page page_{app};
  bool isProgressFrameDue_ = false;
  std::optional<ImVec2> sizeDrawn_;
  int framesOwed_ = 0;
  ImGuiID editedField_ = 0;
};

}  // namespace toplab
