#include "ui/share/autosave_list.hpp"

#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {

bool autosaveList(App& app, std::vector<AutosaveRecord>& records) {
  text("Your work is saved in this browser as you go, apart for each tab and each link.");
  if (records.empty()) caption("Nothing has been saved yet.");
  const double now = app.workspace.host.sharing().milliseconds();
  std::string chosen, deleted;
  for (const AutosaveRecord& record : records) {
    const bool isThisTab = record.slot == app.visit.slot();
    ImGui::PushID(record.slot.c_str());
    const float width = ImGui::GetContentRegionAvail().x - kControlHeight - kGap;
    if (listRow(record.title, isThisTab, isThisTab ? "this tab" : ageText(now - record.savedAt),
                width)) {
      chosen = record.slot;
    }
    if (!isThisTab) {
      ImGui::SameLine();
      if (symbolButton("Delete " + record.title, "×", ImGui::GetItemRectSize().y))
        deleted = record.slot;
    }
    ImGui::PopID();
  }
  if (!deleted.empty()) {
    app.visit.store.forget(deleted);
    records = app.visit.store.all();
  }
  if (!chosen.empty() && chosen != app.visit.slot()) app.visit.resume(chosen);
  return !chosen.empty();
}

}  // namespace toplab::ui
