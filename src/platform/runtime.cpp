#include "platform/runtime.hpp"

#include <emscripten/eventloop.h>

#include "jobs/tasks/stopwatch.hpp"
#include "platform/bridge.hpp"
#include "platform/scrolling.hpp"
#include "platform/widget_json.hpp"

namespace toplab {
namespace {

// Dear ImGui learns sizes and what is hovered one frame late.
constexpr int kLayoutsToSettle = 2;
constexpr double kLongLayoutSeconds = 0.01;

}  // namespace

Runtime::Runtime() {
  ui::context().browserText.typesetter = &typesetter_;
  update();
}

void Runtime::updateApp() {
  app.update();
  for (const Api::Reply& reply : api.takeReplies()) {
    browser().call<void>("reply", reply.id, reply.isError, reply.text);
  }
}

void Runtime::update() {
  updateApp();
  framesOwed_ = kLayoutsToSettle;
  browser().call<void>("requestFrame");
}

void Runtime::updateAfterWorker() {
  constexpr double kMillisecondsPerProgressFrame = 125;
  updateApp();
  if (!app.isBusy()) return update();
  if (std::exchange(isProgressFrameDue_, true)) return;
  const auto showProgress = [](void* self) {
    Runtime& runtime = *static_cast<Runtime*>(self);
    runtime.isProgressFrameDue_ = false;
    if (runtime.app.isBusy()) runtime.update();
  };
  emscripten_set_timeout(showProgress, kMillisecondsPerProgressFrame, this);
}

void Runtime::layOutFrame(bool isDrawn) {
  ui::context().isDrawn = isDrawn;
  window_.prepareFrame(page_.zoomFor(window_.size()));
  page_.prepareFrame(browser().call<bool>("prefersDark"));
  if (ui::TextEdit& edit = ui::context().textEdit; edit.field != 0 && edit.field == editedField_)
    edit.caret = browser().call<unsigned>("caretOfTextInput");
  ImGui::NewFrame();
  page_.draw();
  ImGui::Render();
  updateApp();
  syncTextInput();
}

void Runtime::syncTextInput() {
  const ui::TextEdit& edit = ui::context().textEdit;
  const bool isAnotherField = std::exchange(editedField_, edit.field) != edit.field;
  if (isAnotherField) browser().call<void>("hideTextInput");
  if (edit.field == 0) return;
  const float zoom = window_.zoom();
  browser().call<void>("placeTextInput", edit.area.Min.x * zoom, edit.area.Min.y * zoom,
                       edit.area.GetWidth() * zoom, edit.area.GetHeight() * zoom,
                       ui::palette().isDark);
  if (isAnotherField) {
    SDL_ResetKeyboard();  // The release of the key that opened the field goes to the input element.
    const bool hasLines = edit.area.GetHeight() >= 2 * ui::kControlHeight;
    browser().call<void>("showTextInput", edit.label, edit.text, edit.isNumeric, edit.takesSigns,
                         hasLines, edit.caret ? static_cast<int>(*edit.caret) : -1);
  }
  browser().call<void>("underlineTextInput", edit.underlineFrom, edit.underlineTo);
}

void Runtime::settleInput() {
  do {
    window_.takeEvents();
    layOutFrame();
  } while (window_.takeEvents());
  update();
}

bool Runtime::sharesScrolling() const {
  return browser()["isFramed"].as<bool>() && !host.isFullScreen();
}

bool Runtime::turnWheel(ImVec2 notches, bool hasZoomKey) {
  ui::Context& shared = ui::context();
  shared.wheelZooms = hasZoomKey || !sharesScrolling();
  if (!shared.wheelZooms) settleInput();  // To know what the pointer is on.
  const bool isOurs = shared.wheelZooms || canScrollPanel(notches);
  if (isOurs) {
    ImGui::GetIO().AddMouseWheelEvent(-notches.x, -notches.y);
  } else if (shared.isOnZoomable) {
    app.workspace.notices.inform("Hold Ctrl (Cmd on a Mac) and scroll to zoom.");
  }
  update();
  return isOurs;
}

bool Runtime::moveFinger(FingerEvent event) {
  event.place /= window_.zoom();
  const bool shares = sharesScrolling();
  if (shares) catchUp();  // A map learns one frame late whether a press is on its background.
  const bool isOurs = window_.touch().take(event, shares);
  event.phase == FingerPhase::Moved ? update() : settleInput();
  return isOurs;
}

bool Runtime::drawFrame() {
  if (window_.takeEvents()) framesOwed_ = kLayoutsToSettle + 1;
  // Drawing costs far more than laying out, so only the settled result is drawn.
  const Stopwatch stopwatch;
  while (framesOwed_ > 1) {
    --framesOwed_;
    layOutFrame();
    // A view's first layout is slow, as its code is compiled then. Input may come in between.
    // The last picture stays meanwhile, unless a new size has wiped it, and for one frame at most.
    if (stopwatch.seconds() > kLongLayoutSeconds && std::exchange(sizeDrawn_, {}) == window_.size())
      return true;
  }
  framesOwed_ = 0;
  layOutFrame(true);
  sizeDrawn_ = window_.size();
  window_.present(ui::palette().canvas);
  const bool isDialogFadingIn = GImGui->DimBgRatio > 0 && GImGui->DimBgRatio < 1;
  return window_.takeEvents() || ui::context().wantsAnotherFrame || isDialogFadingIn ||
         window_.touch().isGliding();
}

void Runtime::restoreContext() {
  window_.recreateDeviceObjects();
  ui::context().painter.forgetDeviceObjects();
  update();
}

void Runtime::catchUp() {
  for (; framesOwed_ > 0; --framesOwed_) layOutFrame();
}

std::string Runtime::listWidgets() {
  catchUp();
  return visibleWidgetsJson(window_.zoom());
}

std::string Runtime::mirror() {
  catchUp();
  return mirrorJson(app, window_.zoom());
}

}  // namespace toplab
