#include "ui/import/import_dialog.hpp"

#include <fmt/core.h>

#include "app/import/sorted_files.hpp"
#include "model/text.hpp"
#include "ui/imgui_versions.hpp"
#include "ui/import/reading_fields.hpp"
#include "ui/import/sample_table.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

bool hasMatrixFile(const ImportPreview& preview) {
  return preview.source().matrix && !preview.offersOwnMatrix();
}

void drawImportRemarks(const ImportPreview& preview) {
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 2);
  if (hasMatrixFile(preview)) {
    text(fmt::format("The places come from {}, and the trips from {}.", preview.file().name,
                     preview.source().matrix->name),
         palette().text, 14);
  }
  for (const auto& [words, isOpen] : preview.remarks()) {
    text(words, isOpen ? palette().text : palette().mutedText.faded(0.6), 14);
  }
  for (const std::string& warning : remarksOfReading(preview.reading()))
    text(warning, palette().warning, 14);
  const InstancePtr& instance = preview.lastInstance();
  if (instance && instance->data().departure && hasVisitsInWindows(*instance)) {
    const bool mayOverrun = !preview.options().endsVisitsByClose;
    text(mayOverrun ? "A visit may run past closing time. To prevent that, set \"By closing time\" "
                      "to \"Visits end\"."
                    : "Every visit ends by closing time.",
         mayOverrun ? palette().warning : palette().mutedText.faded(0.6), 14);
  }
  ImGui::PopStyleVar();
  ImGui::Spacing();
}

}  // namespace

void ImportDialog::drawMap(const InstancePtr& instance, float height) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImRect area(corner, corner + ImVec2(ImGui::GetContentRegionAvail().x, height));
  panel("map", area, {palette().canvas}, [&] {
    if (!instance) return emptyState("No map yet", "Choose what the columns hold.");
    if (std::exchange(mapped_, instance) != instance)
      camera_ = Camera::showingAll(mapPositions(*instance));
    map_.draw("Preview map", MapScene(instance), camera_, area.GetSize());
    strokeRectangle(*ImGui::GetWindowDrawList(), area.Min + ImVec2(0, 1), area.Max,
                    ink(palette().border));
  });
}

void ImportDialog::drawReading(ImportPreview& preview) {
  const bool isWide = ImGui::GetContentRegionAvail().x > 640;
  drawImportRemarks(preview);
  drawSampleTable(preview);
  ImGui::BeginChild("fields", {isWide ? 340.0F : 0, 0},
                    ImGuiChildFlags_AutoResizeY | ImGuiChildFlags_NavFlattened);
  drawImportFields(preview);
  const bool detaches = hasMatrixFile(preview) && button("Use the matrix alone", kFill);
  ImGui::EndChild();
  if (isWide) ImGui::SameLine(0, kPanelPadding);
  drawMap(preview.reading().instance, 236);
  // It only grows, so that the controls do not move away from the pointer.
  contentHeight_ = std::max(contentHeight_, ImGui::GetCursorPosY());
  if (detaches) importer_.detachMatrix();
}

void ImportDialog::drawButtons(const ImportPreview& preview) {
  const InstancePtr instance = preview.reading().instance;
  const int files = static_cast<int>(importer_.waiting()) + 1;
  const float width = std::min(170.0F, shareOfLine(files > 1 ? 3 : 2));
  ImGui::BeginDisabled(!instance);
  const bool accepts = primaryButton("Open instance", width);
  ImGui::SameLine();
  const bool acceptsAll = files > 1 && button(fmt::format("Use for all {}", files), width);
  ImGui::EndDisabled();
  ImGui::SameLine();
  const bool skips = button(files > 1 ? "Skip" : "Cancel", width);
  if (instance && context().layout != Layout::Narrow) {
    const int inReach = reach_.of(instance).points;
    ImGui::SameLine();
    drawLabel(
        {ImGui::GetCursorScreenPos(),
         ImGui::GetCursorScreenPos() + ImVec2(ImGui::GetContentRegionAvail().x, kControlHeight)},
        preview.isReading() ? "Reading…"
                            : fmt::format("{}, {} within reach", counted(instance->size(), "point"),
                                          withCommas(inReach)),
        inReach == 0 ? palette().bad : palette().mutedText, 1);
    ImGui::Dummy({0, kControlHeight});
  }
  if (accepts) importer_.accept();
  if (acceptsAll) importer_.acceptAll();
  if (skips) importer_.skip();
}

void ImportDialog::draw() {
  bool isOpen = importer_.preview() != nullptr;
  dialog("Is this the right reading?", isOpen, 900, [&] {
    ImportPreview& preview = *importer_.preview();
    // The buttons stay in sight while the rest scrolls.
    const float height = std::min(
        contentHeight_, ImGui::GetIO().DisplaySize.y - (preview.reading().instance ? 134 : 180));
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    panel("reading", {corner, corner + ImVec2(ImGui::GetContentRegionAvail().x, height)},
          {.scrolls = true}, [&] { drawReading(preview); });
    if (!preview.reading().fault.empty()) text(preview.reading().fault, palette().bad, 14);
    // The dialog takes a few frames to grow to its content.
    const float size = ImGui::GetWindowHeight() + contentHeight_;
    context().wantsAnotherFrame |= std::exchange(lastSize_, size) != size;
    drawButtons(preview);
    isOpen = importer_.preview() != nullptr;
  });
  if (isOpen) return;
  if (importer_.preview()) importer_.cancel();  // The next one may still be with a worker.
  contentHeight_ = kLeastContentHeight;
}

}  // namespace toplab::ui
