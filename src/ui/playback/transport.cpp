#include "ui/playback/transport.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "app/playback/narration.hpp"
#include "ui/playback/transport_buttons.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/fields.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr std::array kSpeeds{0.25, 0.5, 1.0, 2.0, 5.0, 20.0, 100.0, 500.0};
constexpr float kTransportPadding = 12, kButtonGap = 4, kSpeedWidth = 56, kScrubberHeight = 26;
// The width of the usual longest sentences on one line, in units of the font's size.
constexpr float kStepSentenceEms = 102, kRaceSentenceEms = 46;

constexpr std::string_view kWatch = "Watch it being built", kRace = "Race all five";
constexpr std::string_view kPlayOrPause = "Play or pause", kClose = "Close playback";

// A button that goes away when it is pressed hands the keyboard's focus to one that comes.
void inheritFocus(std::string_view gone, std::string_view heir) {
  const auto idOf = [](std::string_view label) {
    return ImHashData(label.data(), label.size(), ImGui::GetCurrentWindow()->IDStack.back());
  };
  if (ImGui::GetIO().NavVisible && GImGui->NavId == idOf(gone))
    context().focusRequest = {idOf(heir)};
}

void changeSpeed(BuildState& state, int direction) {
  const auto index = std::ranges::lower_bound(kSpeeds, state.stepsPerSecond) - kSpeeds.begin();
  state.stepsPerSecond = kSpeeds[std::clamp<int>(index + direction, 0, kSpeeds.size() - 1)];
}

// A focused button has no use for the keys that step, but it has for Space.
void readPlaybackKeys(BuildState& state, bool isButtonFocused) {
  const bool isAnyFocused = ImGui::GetIO().NavVisible;
  if (!isAnyFocused && isSpareKeyPressed(ImGuiKey_Space, false)) state.playOrPause();
  if (isAnyFocused && !isButtonFocused) return;
  // Presenters' remote controls send the page keys.
  for (const ImGuiKey key : {ImGuiKey_LeftArrow, ImGuiKey_PageUp}) {
    if (isSpareKeyPressed(key)) state.goTo(state.shownStep() - 1);
  }
  for (const ImGuiKey key : {ImGuiKey_RightArrow, ImGuiKey_PageDown}) {
    if (isSpareKeyPressed(key)) state.goTo(state.shownStep() + 1);
  }
  if (isSpareKeyPressed(ImGuiKey_Home)) state.goTo(0);
  if (isSpareKeyPressed(ImGuiKey_End)) state.goTo(kLastStep);
  if (isSpareKeyPressed(ImGuiKey_UpArrow)) changeSpeed(state, 1);
  if (isSpareKeyPressed(ImGuiKey_DownArrow)) changeSpeed(state, -1);
}

void drawStepButtons(BuildState& state, float width) {
  inheritFocus(kWatch, kPlayOrPause);
  inheritFocus(kRace, kPlayOrPause);
  bool isFocused = false;
  const auto next = [&](std::string_view label, Icon icon, std::string_view key) {
    const bool isPressed = iconButton(label, icon, width);
    isFocused |= hasKeyboardFocus();
    hint(fmt::format("{} ({})", label, key));
    ImGui::SameLine(0, kButtonGap);
    return isPressed;
  };
  if (next("First step", Icon::First, "Home")) state.goTo(0);
  if (next("Step back", Icon::Back, "←")) state.goTo(state.shownStep() - 1);
  if (next(kPlayOrPause, state.isPlaying() ? Icon::Pause : Icon::Play, "Space"))
    state.playOrPause();
  if (next("Step forward", Icon::Forward, "→")) state.goTo(state.shownStep() + 1);
  if (next("Last step", Icon::Last, "End")) state.goTo(kLastStep);
  readPlaybackKeys(state, isFocused);
}

void drawScrubber(BuildState& state, ImVec2 size) {
  const FontScope font(kSmallText);
  const float counterWidth = textWidth(fmt::format("{0} / {0}", state.lastStep())) + 14;
  double step = state.shownStep();
  if (sliderTrack("Step", step, {0, 1.0 * state.lastStep()}, size.x - counterWidth, size.y)) {
    state.goTo(static_cast<int>(step));
  }
  if (ImGui::IsItemFocused() && isSpareKeyPressed(ImGuiKey_Home)) state.goTo(0);
  if (ImGui::IsItemFocused() && isSpareKeyPressed(ImGuiKey_End)) state.goTo(kLastStep);
  ImGui::SameLine(0, 0);
  ImGui::Dummy({counterWidth, size.y});
  drawLabel({ImGui::GetItemRectMin(), ImGui::GetItemRectMax()},
            fmt::format("{} / {}", state.shownStep(), state.lastStep()), palette().mutedText);
}

void drawSpeedAndClose(BuildState& state) {
  const std::string speed = fmt::format("{}×", state.stepsPerSecond);
  const Hit hit = hitArea("Speed", {kSpeedWidth, kControlHeight}, Role::Button, speed);
  fillControl(hit, palette().control);
  drawLabel(hit.area, speed, palette().text);
  hint("Speed (↑ ↓)");
  popupBelow(hit, 150, [&] {
    menuHeading("Steps a second");
    for (const double option : kSpeeds) {
      if (menuItem(fmt::format("{}×", option), option == state.stepsPerSecond)) {
        state.stepsPerSecond = option;
      }
    }
  });
  ImGui::SameLine(0, kButtonGap);
  if (symbolButton(kClose, "×")) state.stopWatching();
  hint("Back to the finished routes");
}

void drawTransportRows(BuildState& state, bool hasTwoRows) {
  const float room = ImGui::GetContentRegionAvail().x;
  const float tail = kSpeedWidth + kButtonGap + kControlHeight;
  if (hasTwoRows) drawScrubber(state, {room, kScrubberHeight});
  drawStepButtons(state, hasTwoRows ? ImFloor((room - tail) / 5) - kButtonGap : 38);
  if (!hasTwoRows) {
    drawScrubber(state, {ImGui::GetContentRegionAvail().x - tail - kButtonGap, kControlHeight});
    ImGui::SameLine(0, kButtonGap);
  }
  drawSpeedAndClose(state);
}

// Long names of places get smaller type, so that the map keeps its size from step to step.
void drawFittedSentence(const std::string& sentence, float size) {
  const ImVec2 room = ImGui::GetContentRegionAvail();
  for (; size > 10; --size) {
    const FontScope font(size);
    if (wrappedHeight(sentence, room.x) <= room.y) break;
  }
  text(sentence, palette().text, size);
}

}  // namespace

void drawInvitation(BuildState& state, ImRect& picture) {
  panel("playback", cutBottom(picture, kControlHeight + 16), {.padding = {kGap, 4}}, [&] {
    inheritFocus(kClose, kWatch);
    const bool canWatch = state.settings.method.isTraced();
    const float width = watchButtonWidth(kWatch) + kGap + buttonWidth(kRace);
    ImGui::SetCursorPosX(std::max(0.0F, (ImGui::GetWindowWidth() - width) / 2));
    ImGui::BeginDisabled(!canWatch);
    const bool isPressed = watchButton(kWatch);
    ImGui::EndDisabled();
    hint(canWatch ? "One decision at a time (Space)"
                  : "Playback covers the heuristics, with local or scatter search after them");
    const bool hasSpace = !ImGui::GetIO().NavVisible && isSpareKeyPressed(ImGuiKey_Space, false);
    if (canWatch && (isPressed || hasSpace)) state.watch();
    ImGui::SameLine();
    if (button(kRace)) {
      state.settings.isRace = true;
      state.watch();
    }
  });
}

void drawTransport(BuildState& state, ImRect& picture) {
  const float width = picture.GetWidth() - 2 * kTransportPadding;
  const bool hasTwoRows = width < 480;
  const float size = hasTwoRows || picture.GetHeight() < 400 ? 14 : 16;
  const float ems = state.settings.isRace ? kRaceSentenceEms : kStepSentenceEms;
  const float lines = std::ceil(ems * size / width);
  const float rows = kControlHeight + (hasTwoRows ? kScrubberHeight + kGap : 0);
  panel("playback", cutBottom(picture, rows + 12), {palette().panel, {kTransportPadding, 2}},
        [&] { drawTransportRows(state, hasTwoRows); });
  panel("sentence",
        cutBottom(picture, std::max(lines * std::ceil(size * kLinePerFontSize),
                                    state.animation.isRunning() ? 40.0F : 0) +
                               18),
        {palette().panel, {kTransportPadding, kGap}}, [&] {
          AnimationExport& animation = state.animation;
          if (!animation.isRunning()) return drawFittedSentence(state.sentence(), size);
          if (progressWithCancel("Making the animation", animation.progress())) animation.cancel();
        });
  const ImRect line = cutBottom(picture, 1);
  ImGui::GetWindowDrawList()->AddRectFilled(line.Min, line.Max, ink(palette().border));
  context().wantsAnotherFrame |= state.isPlaying();
}

}  // namespace toplab::ui
