#include "ui/compare/compare_toolbar.hpp"

#include <cmath>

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
    // Two lists share a narrow line, which leaves the picture in sight.
    if (room_ < 480) width = std::min(width, std::floor((room_ - kGap) / 2));
    makeRoom(width);
    const Hit field =
        dropdownField(label, index < std::ssize(options) ? options[index] : "", width);
    hint(label);
    popupBelow(field, std::max(width, 220.0F), [&] {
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

void drawPictureChoice(ChoiceLine& line, Figure& picture) {
  const Labels names{titleOf(Figure::Gaps), titleOf(Figure::Profile), titleOf(Figure::Ranks)};
  int chosen = static_cast<int>(picture) - static_cast<int>(Figure::Gaps);
  if (segmentedWidth(names) <= ImGui::GetContentRegionAvail().x) {
    line.sideBySide(names, chosen);
  } else {
    line.list("Figure", names, chosen);
  }
  picture = static_cast<Figure>(chosen + static_cast<int>(Figure::Gaps));
}

// The heuristics' parameters, and then the constant of each rule that has one.
void drawSweepChoice(ChoiceLine& line, CompareDisplay& display, const Comparison& comparison) {
  constexpr int kFirstRule = static_cast<int>(Sweep::Constant);
  Labels names = labelsFrom(sweeps().first(kFirstRule), &SweepInfo::name);
  std::vector<int> rules;
  int chosen = static_cast<int>(display.sweep);
  for (int method = 0; method < std::ssize(comparison.request.methods); ++method) {
    if (!hasConstant(comparison.request.methods[method])) continue;
    if (display.sweep == Sweep::Constant && method == display.sweptRule)
      chosen = static_cast<int>(names.size());
    names.push_back("k of " + comparison.entrants[method].label);
    rules.push_back(method);
  }
  const int before = chosen;
  line.list("Parameter", names, chosen);
  if (chosen == before) return;
  display.sweep = static_cast<Sweep>(std::min(chosen, kFirstRule));
  display.sweptRule = chosen < kFirstRule ? 0 : rules[chosen - kFirstRule];
}

void drawTabChoices(ChoiceLine& line, CompareDisplay& display, const Comparison& comparison) {
  using enum CompareTab;
  const CompareTab tab = display.tab;
  if (tab == Summary) {
    if (comparison.results.size() > 1) drawPictureChoice(line, display.picture);
    return;
  }
  if (tab >= Tests && comparison.results.size() > 1) {
    line.list("Instance shown", labelsFrom(comparison.results, &InstanceResults::name),
              display.instance);
  }
  if (tab == Sweep) drawSweepChoice(line, display, comparison);
  if (tab == Tests) line.sideBySide({"Rank-sum", "Signed-rank"}, display.reading.test);
  const bool hasQuantity = tab != Scores && tab != Diversity && tab != Clouds && tab != Matrix;
  if (hasQuantity) line.sideBySide({"On score", "On diversity"}, display.isOnDiversity);
  const Labels names = labelsFrom(measures(), &MeasureInfo::name);
  if (tab == Diversity || tab == Clouds || tab == Matrix) {
    const bool fits = segmentedWidth(names) <= ImGui::GetContentRegionAvail().x;
    if (fits) line.sideBySide(names, display.reading.measure);
    if (!fits) line.list("Measure", names, display.reading.measure);
  } else if (hasQuantity && display.isOnDiversity && tab != Paper) {
    line.list("Measure", names, display.reading.measure);
  }
}

}  // namespace

void drawQuantityChoice(CompareDisplay& display) {
  const FontScope font(14);
  ChoiceLine line;
  line.sideBySide({"On score", "On diversity"}, display.isOnDiversity);
  if (display.isOnDiversity)
    line.list("Measure", labelsFrom(measures(), &MeasureInfo::name), display.reading.measure);
}

void drawCompareToolbar(CompareDisplay& display, const Comparison& comparison) {
  const Labels tabs{
      "Summary", "Scores", "Diversity", "Paper", "Tests", "Box plots", "Quality and diversity",
      "Matrix",  "Sweep"};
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
