#include "chart/drawing.hpp"

#include <algorithm>
#include <cmath>

namespace toplab {
namespace {

bool continuesCharacter(char byte) { return (byte & 0xc0) == 0x80; }

}  // namespace

void Drawing::add(shape::Shape shape) { shapes.push_back(std::move(shape)); }

const HitSpot* Drawing::spotNear(shape::At pointer, double reach) const {
  const HitSpot* nearest = nullptr;
  for (const HitSpot& spot : spots) {
    const double distance = std::hypot(spot.centre.x - pointer.x, spot.centre.y - pointer.y);
    if (distance > reach) continue;
    reach = distance;
    nearest = &spot;
  }
  return nearest;
}

double estimateTextWidth(std::string_view text, double size) {
  constexpr std::string_view kNarrow = " .,:;!|'()[]ijlftrI-";
  double ems = 0;
  for (const char letter : text) {
    if (continuesCharacter(letter)) continue;
    // From U+3000 on: the square letters of East Asia, and emoji.
    if (static_cast<unsigned char>(letter) >= 0xE3) {
      ems += 1.05;
      continue;
    }
    const bool isWide = (letter >= 'A' && letter <= 'Z') || letter == 'm' || letter == 'w';
    ems += kNarrow.find(letter) != std::string_view::npos ? 0.33 : isWide ? 0.76 : 0.6;
  }
  return ems * size;
}

std::string DrawingStyle::clipped(std::string text, double size, double room) const {
  if (textWidth(text, size) <= room) return text;
  while (!text.empty() && textWidth(text + "…", size) > room) {
    while (text.size() > 1 && continuesCharacter(text.back())) text.pop_back();
    text.pop_back();
  }
  return text + "…";
}

std::vector<std::string> DrawingStyle::wrapped(std::string_view text, double size,
                                               double room) const {
  std::vector<std::string> lines;
  while (!text.empty()) {
    const std::string word(text.substr(0, text.find(' ')));
    text.remove_prefix(std::min(text.size(), word.size() + 1));
    if (lines.empty() || textWidth(lines.back() + " " + word, size) > room) {
      lines.push_back(word);
    } else {
      lines.back() += " " + word;
    }
  }
  return lines;
}

}  // namespace toplab
