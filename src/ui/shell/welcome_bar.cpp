#include "ui/shell/welcome_bar.hpp"

#include <algorithm>

#include "ui/widgets/buttons.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kWelcomeCloseSide = 28;
constexpr std::string_view kNextStep = "Find the best routes";

void drawNextStep(App& app, float width) {
  if (primaryButton(kNextStep, width))
    app.workspace.notices.attempt([&] { app.optimise.start(app.optimise.request()); });
}

void drawWelcomeClose(App& app) {
  if (symbolButton("Close the introduction", "×", kWelcomeCloseSide)) app.welcome.dismiss();
}

void drawWelcomeSentence(std::string_view sentence, float room) {
  ImGui::PushTextWrapPos(ImGui::GetCursorPosX() + room);
  text(sentence);
  ImGui::PopTextWrapPos();
}

}  // namespace

void drawWelcomeBar(App& app, ImRect& picture) {
  const std::string sentence = problemSentence(*app.workspace.instance());
  const float stepWidth = buttonWidth(kNextStep) + kGap;
  const float room =
      picture.GetWidth() - stepWidth - kWelcomeCloseSide - 2 * kPanelPadding - 2 * kGap;
  const float textHeight = wrappedHeight(sentence, room);
  const ImRect bar = cutTop(picture, std::max(textHeight, kControlHeight) + 2 * kGap);
  panel("welcome", bar, {mix(palette().canvas, palette().accent, 0.1)}, [&] {
    const auto moveTo = [&](float left, float height) {
      ImGui::SetCursorScreenPos(ImFloor({left, bar.GetCenter().y - height / 2}));
    };
    moveTo(bar.Min.x + kPanelPadding, textHeight);
    drawWelcomeSentence(sentence, room);
    const float closeLeft = bar.Max.x - kWelcomeCloseSide - 6;
    moveTo(closeLeft - kGap - stepWidth, kControlHeight);
    drawNextStep(app, stepWidth);
    moveTo(closeLeft, kWelcomeCloseSide);
    drawWelcomeClose(app);
  });
}

void drawWelcomeCard(App& app) {
  const float room = ImGui::GetContentRegionAvail().x - kWelcomeCloseSide;
  const float closeLeft = ImGui::GetCursorPosX() + room;
  drawWelcomeSentence(problemSentence(*app.workspace.instance()), room - kGap);
  ImGui::SameLine(closeLeft);
  drawWelcomeClose(app);
  drawNextStep(app, ImGui::GetContentRegionAvail().x);
}

}  // namespace toplab::ui
