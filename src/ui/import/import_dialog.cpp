#include "ui/import/import_dialog.hpp"

#include <fmt/core.h>

#include "chart/ticks.hpp"
#include "io/write/describe.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"
#include "ui/imgui_versions.hpp"
#include "ui/import/sample_table.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

void drawFleetFields(ImportPreview& preview, InstanceData shown) {
  const float half = shareOfLine(2);
  if (numberField("Vehicles", shown.vehicles, {1, kMaxVehicles}, half)) {
    preview.answer([&](ReadOptions& options) { options.vehicles = shown.vehicles; });
  }
  ImGui::SameLine();
  const std::string_view unit = budgetUnit(shown);
  const Range budgets{0, kMaxMagnitude, shown.tmax > 0 ? roundStep(shown.tmax / 20) : 1,
                      shown.speed > 0};
  if (numberField(unit.empty() ? "Budget" : fmt::format("Budget in{}", unit), shown.tmax, budgets,
                  half)) {
    preview.answer([&](ReadOptions& options) { options.tmax = shown.tmax; });
  }
}

void drawDepotFields(ImportPreview& preview, const Instance& shown) {
  const float half = shareOfLine(2);
  const Range points{1, static_cast<double>(shown.size())};
  int start = shown.start() + 1, end = shown.end() + 1;
  bool changed = numberField("Start at point", start, points, half);
  if (changed && shown.start() == shown.end()) end = start;
  ImGui::SameLine();
  changed |= numberField("End at point", end, points, half);
  if (!changed) return;
  preview.answer([&](ReadOptions& options) {
    options.start = start - 1;
    options.end = end - 1;
  });
}

void drawNumberStyleFields(ImportPreview& preview) {
  if (preview.reading().table.columns.empty()) return;
  const float half = shareOfLine(2);
  int isInDegrees = preview.isInDegrees();
  if (dropdown("Places are", {"x and y", "Degrees"}, isInDegrees, half))
    preview.setDegrees(isInDegrees == 1);
  if (const InstancePtr shown = preview.lastInstance()) {
    double speed = shown->data().speed;
    ImGui::SameLine();
    if (numberField(isInDegrees ? "Speed in km/h, or 0" : "Speed, or 0", speed,
                    {0, kMaxMagnitude, 1}, half)) {
      preview.answer([&](ReadOptions& options) { options.speed = speed; });
    }
    hint("With a speed the budget is in hours. With 0 it is a distance.");
  }
  int isComma = preview.reading().table.decimalMark == ',';
  if (preview.hasAsked(Topic::DecimalMark) &&
      dropdown("Decimal mark", {"Point: 1,250.5", "Comma: 1.250,5"}, isComma)) {
    preview.answer([&](ReadOptions& options) { options.decimalMark = isComma ? ',' : '.'; });
  }
}

void drawImportFields(ImportPreview& preview) {
  fieldCaption("Name", ImGui::GetContentRegionAvail().x);
  textField("Name of the instance", preview.name);
  drawNumberStyleFields(preview);
  if (const InstancePtr shown = preview.lastInstance()) {
    drawFleetFields(preview, {.vehicles = shown->vehicles(),
                              .tmax = shown->tmax(),
                              .metric = shown->metric(),
                              .speed = shown->data().speed});
    drawDepotFields(preview, *shown);
  }
}

void drawImportRemarks(const ImportPreview& preview) {
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 2);
  for (const auto& [words, isOpen] : preview.remarks()) {
    text(words, isOpen ? palette().text : palette().mutedText.faded(0.6), 14);
  }
  for (const std::string& warning : preview.reading().warnings)
    text(warning, palette().warning, 14);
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
  ImGui::EndChild();
  if (isWide) ImGui::SameLine(0, kPanelPadding);
  drawMap(preview.reading().instance, 236);
  // It only grows, so that the controls do not move away from the pointer.
  contentHeight_ = std::max(contentHeight_, ImGui::GetCursorPosY());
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
    ImGui::SameLine();
    drawLabel(
        {ImGui::GetCursorScreenPos(),
         ImGui::GetCursorScreenPos() + ImVec2(ImGui::GetContentRegionAvail().x, kControlHeight)},
        fmt::format("{}, {} within reach", counted(instance->size(), "point"),
                    instance->reachable().size()),
        instance->reachable().empty() ? palette().bad : palette().mutedText, 1);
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
  importer_.cancel();
  contentHeight_ = kLeastContentHeight;
}

}  // namespace toplab::ui
