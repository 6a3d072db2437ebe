#include "ui/edit/edit_keys.hpp"

#include "ui/context.hpp"

namespace toplab::ui {
namespace {

bool keysAreForEditing() {
  return !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup) &&
         !ImGui::IsMouseDown(ImGuiMouseButton_Left);
}

bool isCommandPressed(ImGuiKey key) {
  return (ImGui::GetIO().KeyCtrl || ImGui::GetIO().KeySuper) && ImGui::IsKeyPressed(key, false);
}

}  // namespace

void followUndoKeys(Workspace& workspace) {
  if (!keysAreForEditing()) return;
  if (isCommandPressed(ImGuiKey_Y) || (isCommandPressed(ImGuiKey_Z) && ImGui::GetIO().KeyShift)) {
    workspace.redo();
  } else if (isCommandPressed(ImGuiKey_Z)) {
    workspace.undo();
  }
}

void followSelectionKeys(PointEditor& points) {
  if (!keysAreForEditing()) return;
  if (ImGui::IsKeyPressed(ImGuiKey_Delete, false) ||
      ImGui::IsKeyPressed(ImGuiKey_Backspace, false)) {
    points.remove(points.selection());
  }
  if (isCommandPressed(ImGuiKey_A)) points.selectAll();
  if (ImGui::IsKeyPressed(ImGuiKey_Escape, false)) points.select({});
}

}  // namespace toplab::ui
