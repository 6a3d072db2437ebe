#include "ui/rule/formula_bar.hpp"

#include <utility>

#include "app/rule/rule_choices.hpp"
#include "ui/imgui_versions.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr std::string_view kFormulaLabel = "Formula", kExamplesLabel = "Examples";
constexpr float kFormulaInset = 10;

// Where the field is not being edited. While it is, the browser draws both text and line.
void underlineInField(const ImRect& field, std::string_view text, TextSpan span) {
  const auto xOf = [&](size_t at) {
    return std::min(field.Min.x + kFormulaInset + textWidth(text.substr(0, at)),
                    field.Max.x - kFormulaInset);
  };
  const float left = xOf(span.first), right = xOf(span.last), base = field.Max.y - 6;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled({left, field.Min.y + 7}, {right, base - 1}, ink(palette().bad.faded(0.15)));
  for (int corner = 0; corner <= static_cast<int>((right - left) / 3) + 1; ++corner) {
    list.PathLineTo({left + 3.0F * static_cast<float>(corner), base + (corner % 2 == 0 ? 1 : -1)});
  }
  strokePath(list, ink(palette().bad));
}

}  // namespace

float FormulaBar::height() {
  return kControlHeight + (context().layout == Layout::Narrow ? 48 : 44);
}

void FormulaBar::draw(ImRect& picture) {
  state_.draft.follow(state_.settings.method);
  panel("formula", cutTop(picture, height()), {palette().panel, {12, kGap}}, [&] {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {6, 4});
    ImGui::Dummy({textWidth("g ="), kControlHeight});
    drawLabel({ImGui::GetItemRectMin(), ImGui::GetItemRectMax()}, "g =", palette().text);
    ImGui::SameLine();
    drawField(ImGui::GetContentRegionAvail().x - buttonWidth(kExamplesLabel) - 6);
    ImGui::SameLine();
    drawExamples();
    drawStatus();
    ImGui::PopStyleVar();
  });
  drawDivider(cutTop(picture, 1));
}

void FormulaBar::drawField(float width) {
  FormulaDraft& draft = state_.draft;
  const FontScope font(16);
  std::string typed = draft.text();
  if (textField(kFormulaLabel, typed, width, "score / step"))
    draft.type(std::move(typed), state_.settings.method);
  const ImRect field(ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
  TextEdit& edit = context().textEdit;
  if (std::exchange(resumesTyping_, false)) {
    edit = {.field = ImGui::GetItemID(),
            .area = field,
            .label = std::string(kFormulaLabel),
            .text = draft.text(),
            .wasDrawn = true,
            .caret = draft.caret};
  }
  const TextSpan mistake = draft.mistake() ? draft.mistake()->span : TextSpan();
  if (edit.field == ImGui::GetItemID()) {
    draft.caret = edit.caret.value_or(draft.text().size());
    edit.underlineFrom = mistake.first;
    edit.underlineTo = mistake.last;
  } else if (mistake.size() > 0) {
    underlineInField(field, draft.text(), mistake);
  }
}

void FormulaBar::drawExamples() {
  menu(kExamplesLabel, 440, [&] {
    for (const ExampleRule& example : exampleRules()) {
      const Method rule = parseMethod(example.id);
      if (!menuItem(example.title, false, rule.formula)) continue;
      state_.settings.method = rule;
      state_.draft.startFrom(rule);
    }
  });
}

void FormulaBar::drawStatus() {
  FormulaDraft& draft = state_.draft;
  const float size = context().layout == Layout::Narrow ? 12 : 14;
  if (!draft.mistake()) {
    return text(state_.isWatching() ? "The higher its g, the better a point."
                                    : "Higher is better. The map shows g at the first step.",
                palette().mutedText, size);
  }
  if (!draft.mistake()->replacement.empty()) {
    const FontScope font(size, Weight::Bold);
    const Hit hit = hitArea("Fix it", {buttonWidth("Fix it"), 24});
    fillControl(hit, palette().control);
    drawLabel(hit.area, "Fix it", palette().accent);
    ImGui::SameLine();
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() + 3);
    if (hit.isPressed) {
      draft.mend(state_.settings.method);
      resumeTyping();
    }
  }
  text(draft.mistake() ? draft.mistake()->what() : "", palette().bad, size);
}

void FormulaBar::insert(std::string_view variable) {
  state_.draft.insert(variable, state_.settings.method);
  resumeTyping();
}

// Not by touch, where the keyboard would cover the list of variables.
void FormulaBar::resumeTyping() { resumesTyping_ = !isByTouch(); }

}  // namespace toplab::ui
