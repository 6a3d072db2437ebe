#include "ui/playback/replay_details.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/playback/decision_marks.hpp"
#include "app/playback/narration.hpp"
#include "app/playback/pseudocode.hpp"
#include "app/shell/text_runs.hpp"
#include "construct/restricted_list.hpp"
#include "model/text.hpp"
#include "model/validator.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

constexpr float kCodeLineHeight = 20, kCodeIndent = 12, kGaugeHeight = 20, kPoolBarsHeight = 84;

ImRect blankStrip(float height) {
  ImGui::Dummy({ImGui::GetContentRegionAvail().x, height});
  return {ImGui::GetItemRectMin(), ImGui::GetItemRectMax()};
}

/// A scale from 0 to 1, shaded between two shares, with words under its ends.
class Gauge {
 public:
  Gauge(double shadedFrom, double shadedTo, std::string_view left, std::string_view right)
      : area_(blankStrip(kGaugeHeight + 18)) {
    const FontScope font(12);
    const ImRect words({area_.Min.x, area_.Min.y + kGaugeHeight + 2}, area_.Max);
    drawLabel(words, left, palette().mutedText, 0);
    drawLabel(words, right, palette().mutedText, 1);
    area_.Max.y = area_.Min.y + kGaugeHeight;
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(area_.Min, area_.Max, ink(palette().control), 4);
    list.AddRectFilled({shadedFrom <= 0 ? area_.Min.x : xOf(shadedFrom) - 1, area_.Min.y},
                       {shadedTo >= 1 ? area_.Max.x : xOf(shadedTo), area_.Max.y},
                       ink(shortlistColour(palette()).faded(0.3)), 4);
  }

  void tick(double share, Colour colour) const {
    ImGui::GetWindowDrawList()->AddRectFilled({xOf(share) - 1, area_.Min.y + 4},
                                              {xOf(share) + 1, area_.Max.y - 4}, ink(colour));
  }
  void dot(double share) const {
    ImGui::GetWindowDrawList()->AddCircleFilled({xOf(share), area_.GetCenter().y}, 6,
                                                ink(palette().accent));
  }

 private:
  float xOf(double share) const {
    return ImLerp(area_.Min.x + 7, area_.Max.x - 7, static_cast<float>(share));
  }

  ImRect area_;
};

void drawGreedyGauge(const StepDetail& step) {
  const auto [low, high] = rangeOfValues(step.candidates);
  const auto shareOf = [least = low, most = high](double value) {
    return most > least ? std::max(0.0, (value - least) / (most - least)) : 1;
  };
  statRow("Threshold on g", greedyText(step.choice.threshold));
  const Gauge gauge(shareOf(step.choice.threshold), 1, "min " + greedyText(low),
                    "max " + greedyText(high));
  for (const Candidate& candidate : step.candidates)
    gauge.tick(shareOf(candidate.value), inReachColour(palette()));
  for (const Candidate& candidate : step.restricted)
    gauge.tick(shareOf(candidate.value), shortlistColour(palette()));
  gauge.dot(shareOf(step.value()));
}

void drawStepGauges(const Replay& replay) {
  const Instance& instance = replay.instance();
  const StepDetail& step = replay.decision();
  const double length =
      step.choice.point >= 0 ? step.lengthWithPick : routeLength(instance, step.open);
  const bool isMisfit = step.outcome == Outcome::ClosedByMisfit;
  statRow(fmt::format(fmt::runtime(isMisfit ? "Route {} would take" : "Route {} takes"),
                      step.route + 1),
          shareOfBudgetText(instance, length));
  meter(instance.tmax() > 0 ? length / instance.tmax() : 1,
        isMisfit ? palette().bad : palette().accent);
  if (step.choice.point < 0) return;
  if (!step.candidates.empty()) drawGreedyGauge(step);
  if (const std::optional<double> coin = step.choice.coin) {
    statRow("Coin", coinText(*coin, replay.method().nearestProbability));
    Gauge(0, replay.method().nearestProbability, "0: nearest", "random: 1").dot(*coin);
  }
}

}  // namespace

void drawPseudocode(const Replay& replay) {
  const FontScope font(kSmallText);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImRect row(corner - ImVec2(6, 0),
             corner + ImVec2(ImGui::GetContentRegionAvail().x + 6, kCodeLineHeight));
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const std::vector<CodeLine> lines = pseudocode(replay);
  for (const CodeLine& line : lines) {
    const float indent = kGap + kCodeIndent * static_cast<float>(line.depth);
    std::vector<std::string_view> parts =
        wrappedLines(line.text, row.GetWidth() - indent, textWidth);
    if (parts.empty()) parts.emplace_back();
    for (const std::string_view part : parts) {
      if (line.isCurrent) {
        list.AddRectFilled(row.Min, row.Max, ink(palette().accent.faded(0.15)));
        list.AddRectFilled(row.Min, {row.Min.x + 3, row.Max.y}, ink(palette().accent));
      }
      drawLabel({row.Min + ImVec2(indent, 0), row.Max}, part,
                line.isCurrent ? palette().text : palette().mutedText, 0);
      row.TranslateY(kCodeLineHeight);
    }
  }
  blankStrip(row.Min.y - corner.y);
  for (const CodeLine& line : lines) {
    if (line.isCurrent) listWidget("Current line: " + line.text, Role::Text);
  }
}

// The room stays the same from step to step, so that what follows holds still.
void drawDecisionGauges(const Replay& replay) {
  const bool hasScale = replay.method().takes("g") || replay.method().heuristic == Heuristic::Mixed;
  const float bottom = ImGui::GetCursorPosY() + (hasScale ? 114.0F : 42.0F);
  if (replay.phase() == Phase::Deciding) drawStepGauges(replay);
  ImGui::SetCursorPosY(bottom);
}

void drawSearchStanding(const SearchReplay& search) {
  if (search.phase() == SearchPhase::Parents) return;
  const Instance& instance = search.instance();
  const Solution& solution = search.solution();
  if (search.phase() == SearchPhase::Moving)
    statRow("Move", fmt::format("{} of {}", search.moveNumber(), search.log().moves().size()));
  statRow(solution.valid() ? "Score" : "Score, not valid yet", shortNumber(solution.score));
  for (int route = 0; route < std::ssize(solution.routes); ++route) {
    if (solution.routes[route].empty()) continue;
    const double length = solution.lengths[route];
    statRow(fmt::format("Route {} takes", route + 1), shareOfBudgetText(instance, length));
    meter(instance.tmax() > 0 ? length / instance.tmax() : 1,
          instance.fits(length) ? palette().series(route) : palette().bad);
  }
}

void drawPoolBars(const Replay& replay) {
  if (replay.inserts()) return statRow("Score so far", shortNumber(replay.scoreSoFar()));
  std::vector scores(replay.poolScores().begin(),
                     replay.poolScores().begin() + replay.closedRoutes());
  if (replay.phase() == Phase::Deciding && replay.decision().outcome == Outcome::Appended) {
    scores.push_back(replay.openScore());
  }
  statRow("Pool", counted(replay.closedRoutes(), "route"));
  const Hit hit = hitArea("Scores of the pool's routes", {kFill, kPoolBarsHeight}, Role::Picture);
  if (scores.empty()) return;
  const std::vector<Colour> colours = poolColours(replay, palette());
  const double highest = std::max(std::ranges::max(replay.poolScores()), 1e-300);
  const float width = std::min(44.0F, hit.area.GetWidth() / static_cast<float>(colours.size()));
  const float top = hit.area.Min.y + 15, base = hit.area.Max.y - 15, gap = width > 5 ? 1 : 0;
  const FontScope font(width < 26 ? 10 : 11);
  for (int place = 0; place < std::ssize(scores); ++place) {
    const float left = hit.area.Min.x + width * static_cast<float>(place), right = left + width;
    const float tip = ImLerp(base - 1, top, static_cast<float>(scores[place] / highest));
    ImGui::GetWindowDrawList()->AddRectFilled(
        {left + gap, tip}, {right - gap, base},
        ink(context().lit.route == place ? palette().mutedText : colours[place]));
    const std::string score = shortNumber(scores[place]);
    if (width >= textWidth(shortNumber(highest))) {
      drawLabel({left, tip - 15, right, tip}, score, palette().text);
    }
    if (width >= 15)
      drawLabel({left, base, right, base + 15}, std::to_string(place + 1), palette().mutedText);
    if (hit.isHovered && ImGui::GetMousePos().x >= left && ImGui::GetMousePos().x < right) {
      context().hovered.route = place;
      tooltip(fmt::format("Route {} of the pool\nScore {}", place + 1, score));
    }
  }
}

}  // namespace toplab::ui
