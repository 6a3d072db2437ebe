#include "ui/compare/compare_toolbar.hpp"

#include "ui/widgets/buttons.hpp"
#include "ui/widgets/choices.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

// Lays choices out from left to right, and starts another line when one is full.
class ChoiceLine {
 public:
  template <class Value>
  void list(std::string_view label, const Labels& options, Value& chosen) {
    const int index = static_cast<int>(chosen);
    float width = 0;
    for (const std::string& option : options) width = std::max(width, buttonWidth(option) + 16);
    width = std::min(width, 240.0F);
    makeRoom(width);
    const Hit field =
        dropdownField(label, index < std::ssize(options) ? options[index] : "", width);
    hint(label);
    popupBelow(field, std::max(width, 180.0F), [&] {
      for (int option = 0; option < std::ssize(options); ++option) {
        if (menuItem(options[option], option == index)) chosen = static_cast<Value>(option);
      }
    });
  }

  template <class Value>
  void sideBySide(const Labels& options, Value& chosen) {
    int index = static_cast<int>(chosen);
    makeRoom(segmentedWidth(options));
    if (segmented(options, index, segmentedWidth(options))) chosen = static_cast<Value>(index);
  }

 private:
  void makeRoom(float width) {
    if (used_ > 0 && used_ + width <= room_) {
      ImGui::SameLine(0, kGap);
    } else {
      used_ = 0;
    }
    used_ += width + kGap;
  }

  float room_ = ImGui::GetContentRegionAvail().x;
  float used_ = 0;
};

template <class Range, class Name>
Labels labelsFrom(const Range& range, Name name) {
  Labels labels;
  for (const auto& each : range) labels.emplace_back(std::invoke(name, each));
  return labels;
}

void drawTabChoices(ChoiceLine& line, CompareDisplay& display, const Comparison& comparison) {
  using enum CompareTab;
  const CompareTab tab = display.tab;
  if (tab >= Tests && comparison.results.size() > 1) {
    line.list("Instance shown", labelsFrom(comparison.results, &InstanceResults::name),
              display.instance);
  }
  if (tab == Sweep) line.list("Parameter", labelsFrom(sweeps(), &SweepInfo::name), display.sweep);
  if (tab == Tests) line.sideBySide({"Rank-sum", "Signed-rank"}, display.reading.test);
  const bool hasQuantity = tab != Scores && tab != Diversity && tab != Clouds;
  if (hasQuantity) line.sideBySide({"On score", "On diversity"}, display.isOnDiversity);
  const Labels names = labelsFrom(measures(), &MeasureInfo::name);
  if (tab == Diversity || tab == Clouds) {
    const bool fits = segmentedWidth(names) <= ImGui::GetContentRegionAvail().x;
    if (fits) line.sideBySide(names, display.reading.measure);
    if (!fits) line.list("Measure", names, display.reading.measure);
  } else if (hasQuantity && display.isOnDiversity && tab != Paper) {
    line.list("Measure", names, display.reading.measure);
  }
}

}  // namespace

void drawCompareToolbar(CompareDisplay& display, const Comparison& comparison) {
  const Labels tabs{
      "Summary", "Scores", "Diversity", "Paper", "Tests", "Box plots", "Quality and diversity",
      "Sweep"};
  const FontScope font(14);
  ChoiceLine line;
  if (segmentedWidth(tabs) <= ImGui::GetContentRegionAvail().x) {
    segmented(tabs, display.tab);
  } else {
    line.list("Show", tabs, display.tab);
  }
  drawTabChoices(line, display, comparison);
}

}  // namespace toplab::ui
