#include "app/playback/slide.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/playback/narration.hpp"
#include "app/playback/pseudocode.hpp"
#include "app/playback/step_marks.hpp"
#include "chart/map_painter.hpp"
#include "chart/svg.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

class SlidePainter {
 public:
  SlidePainter(const Camera& camera, std::string_view title, std::string_view counter)
      : camera_(camera) {
    write({kEdge, 22}, style_.clipped(std::string(title), 19, kSlideWidth - 200), 18, true);
    drawing.add(shape::Text{{kSlideWidth - kEdge, 22},
                            std::string(counter),
                            colours_.mutedText,
                            15,
                            shape::Anchor::End});
  }

  void paintStep(const Replay& replay, const Solution* searched) {
    MapMarks marks(replay.sharedInstance(), colours_);
    addStepMarks(marks, replay, searched);
    paintMarks(marks, {{0, kTop}, {kCodeLeft - kEdge, kBottom - 20}}, 30);
    std::vector<FigureKey> keys;
    keys.reserve(marks.legend.size());
    for (const LegendEntry& entry : marks.legend) keys.push_back({entry.label, entry.colour});
    drawLegend(drawing, {.width = kCodeLeft}, keys, kBottom - 22);
    write({kCodeLeft, kTop + 24}, stepScoreText(replay, searched), 22, true);
    write({kCodeLeft, kTop + 54}, marks.banner, 14);
    paintCode(pseudocode(replay), kTop + 76);
    paintSentence(stepSentence(replay, searched));
  }

  void paintRace(std::span<const Replay> lanes) {
    const int columns = static_cast<int>(lanes.size()) / 2 + 1;
    const shape::At size{(kSlideWidth - kEdge) / columns, (kBottom - kTop) / 2};
    const auto cellOf = [&](int index) {
      const int row = index / columns;
      const shape::At corner{kEdge + size.x * (index % columns), kTop + size.y * row};
      return shape::Box{corner, {corner.x + size.x - kEdge, corner.y + size.y}};
    };
    for (int index = 0; index < std::ssize(lanes); ++index) paintLane(lanes[index], cellOf(index));
    paintStandings(lanes, cellOf(static_cast<int>(lanes.size())));
    paintSentence(raceSentence(lanes));
  }

  Drawing drawing{kSlideWidth, kSlideHeight, lightPalette().canvas};

 private:
  static constexpr double kEdge = 14, kTop = 40, kBottom = 474, kCodeLeft = 620;

  void write(shape::At at, std::string words, double size, bool isBold = false) {
    drawing.add(
        shape::Text{at, std::move(words), colours_.text, size, shape::Anchor::Start, isBold});
  }

  void paintMarks(const MapMarks& marks, const shape::Box& room, double margin) {
    paintMap(drawing, *marks.instance, {.camera = camera_, .marks = &marks}, room, margin);
  }

  void paintCode(const std::vector<CodeLine>& lines, double top) {
    constexpr double kSize = 14, kHeight = 21, kRight = kSlideWidth - kEdge;
    for (const CodeLine& line : lines) {
      const double left = kCodeLeft + 8 + 14 * line.depth;
      for (std::string& part : style_.wrapped(line.text, kSize, kRight - left)) {
        if (top + kHeight > kBottom) return;
        if (line.isCurrent)
          drawing.add(shape::Rectangle{{kCodeLeft, top},
                                       {kRight, top + kHeight},
                                       mix(colours_.accent, colours_.canvas, 0.85)});
        drawing.add(shape::Text{{left, top + kHeight / 2},
                                std::move(part),
                                line.isCurrent ? colours_.text : colours_.mutedText,
                                kSize});
        top += kHeight;
      }
    }
  }

  // Long names of places get smaller type.
  void paintSentence(const std::string& sentence) {
    constexpr double kSpacing = 1.35, kRoom = kSlideHeight - kBottom - 12;
    drawing.add(shape::Line{{0, kBottom}, {kSlideWidth, kBottom}, colours_.border});
    const auto linesAt = [&](double size) {
      return style_.wrapped(sentence, size, kSlideWidth - 2 * kEdge);
    };
    double size = 18;
    while (size > 9 && kSpacing * size * static_cast<double>(linesAt(size).size()) > kRoom) --size;
    double top = kBottom + 8;
    for (std::string& line : linesAt(size)) {
      write({kEdge, top + kSpacing * size / 2}, std::move(line), size);
      top += kSpacing * size;
    }
  }

  void paintLane(const Replay& lane, const shape::Box& cell) {
    const auto [left, top] = cell.topLeft;
    const double right = cell.bottomRight.x;
    drawing.add(shape::Rectangle{{left, top}, {right, top + 24}, colours_.control});
    write({left + 8, top + 12}, style_.clipped(titleOf(lane.method()), 13, right - left - 50), 13,
          true);
    drawing.add(shape::Text{{right - 8, top + 12},
                            shortNumber(lane.scoreSoFar()),
                            colours_.text,
                            13,
                            shape::Anchor::End,
                            true});
    MapMarks marks(lane.sharedInstance(), colours_);
    addLaneMarks(marks, lane);
    paintMarks(marks, {{left, top + 24}, cell.bottomRight}, 14);
  }

  void paintStandings(std::span<const Replay> lanes, const shape::Box& cell) {
    const double lead = leadingScore(lanes);
    double fullScale = std::max(lead, 1e-300);
    for (const Replay& lane : lanes) fullScale = std::max(fullScale, lane.solution().score);
    const double left = cell.topLeft.x + 44;
    double top = cell.topLeft.y + 24;
    for (const Replay& lane : lanes) {
      write({cell.topLeft.x + 8, top + 9}, shortName(lane.method()), 14);
      const double right = std::lerp(left, cell.bottomRight.x, lane.scoreSoFar() / fullScale);
      drawing.add(shape::Rectangle{{left, top},
                                   {right, top + 18},
                                   lane.scoreSoFar() == lead ? colours_.accent : colours_.point});
      top += 30;
    }
  }

  const Camera& camera_;
  DrawingStyle style_;
  const Palette& colours_ = style_.palette;
};

}  // namespace

std::string slideSvg(std::span<const Replay> replays, const Solution* searched,
                     const Camera& camera, std::string_view caption) {
  int step = 0, lastStep = 0;
  for (const Replay& replay : replays) {
    step = std::max(step, replay.step());
    lastStep = std::max(lastStep, replay.lastStep());
  }
  const bool isRace = replays.size() > 1;
  const std::string title =
      fmt::format("{} on {}", isRace ? "A race" : methodName(replays.front().method()),
                  replays.front().instance().name());
  SlidePainter painter(camera, title, fmt::format("Step {} of {}", step, lastStep));
  isRace ? painter.paintRace(replays) : painter.paintStep(replays.front(), searched);
  return toSvg(std::move(painter.drawing), title, caption);
}

}  // namespace toplab
