#include "io/text/angle.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "io/text/number.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

constexpr size_t kLongestPlace = 120;

/// Cuts the letter from either end, and tells whether it makes the angle negative.
bool takeHemisphere(std::string_view& text, TypedAngle& angle) {
  constexpr std::string_view kLetters = "nsew";
  // The last letter of "46d03m04s" stands for seconds.
  const bool endsInSeconds = text.ends_with('s') && text.find('m') != text.npos;
  for (const bool isFirst : {true, false}) {
    const char letter = isFirst ? text.front() : text.back();
    const size_t side = isLetter(letter) ? kLetters.find(letter | 0x20) : kLetters.npos;
    if (side == kLetters.npos || (!isFirst && endsInSeconds)) continue;
    text = trimmed(text.substr(isFirst ? 1 : 0, text.size() - 1));
    angle.axis = side < 2 ? TypedAngle::Axis::Latitude : TypedAngle::Axis::Longitude;
    return side % 2 == 1;
  }
  return false;
}

/// The marks that may follow degrees, minutes and seconds.
void skipAngleMark(std::string_view& text, int part) {
  constexpr std::string_view kMarks[]{"° º ˚ deg d :", "' ′ ’ ´ m :", "\" ″ ” '' ′′ ’’ s"};
  text = trimmed(text);
  std::string_view marks = kMarks[part];
  for (std::string_view mark; !(mark = takeWord(marks)).empty();) {
    if (!text.starts_with(mark)) continue;
    text = trimmed(text.substr(mark.size()));
    return;
  }
}

std::optional<double> sumOfAngleParts(std::string_view text) {
  const bool isNegative = text.starts_with('-') || text.starts_with("−");
  if (isNegative) text.remove_prefix(text[0] == '-' ? 1 : 3);
  double degrees = 0, last = 0;
  int part = 0;
  for (double share = 1; part < 3 && !text.empty(); ++part, share *= 60) {
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789.,"));
    const char mark = digits.find(',') == digits.npos ? '.' : ',';
    const std::optional<double> value = parseNumber(digits, mark);
    if (!value || last != std::floor(last) || (part > 0 && *value > 60)) return std::nullopt;
    last = *value;
    degrees += last / share;
    text.remove_prefix(digits.size());
    skipAngleMark(text, part);
  }
  if (part == 0 || !text.empty()) return std::nullopt;
  return isNegative ? -degrees : degrees;
}

std::optional<TypedPlace> placeSplitAt(std::string_view text, std::string_view gap) {
  for (size_t at = text.find(gap); at != text.npos; at = text.find(gap, at + 1)) {
    const std::string_view left = trimmed(text.substr(0, at));
    const char mark = left.find(',') == left.npos ? '.' : ',';
    const std::optional<TypedAngle> first = parseTypedAngle(left, mark);
    if (!first) continue;
    const std::optional<TypedAngle> second =
        parseTypedAngle(trimmed(text.substr(at + gap.size())), mark);
    if (!second || first->isPlain != second->isPlain) continue;
    using enum TypedAngle::Axis;
    if (first->axis == Unknown ? second->axis == Unknown
                               : second->axis != Unknown && second->axis != first->axis) {
      return TypedPlace{*first, *second};
    }
  }
  return std::nullopt;
}

std::optional<TypedPlace> placeOfWkt(std::string_view inside) {
  const auto x = parseTypedAngle(takeWord(inside));
  const auto y = parseTypedAngle(takeWord(inside));
  const bool isOnePoint = inside.find(',') == inside.npos;
  return x && y && isOnePoint ? std::optional(TypedPlace{*x, *y, true}) : std::nullopt;
}

}  // namespace

std::optional<TypedAngle> parseTypedAngle(std::string_view text, char decimalMark) {
  if (text.empty()) return std::nullopt;
  const bool hasSign = text.find("°") != text.npos || text.find("º") != text.npos;
  TypedAngle angle{.isEvident = hasSign || text.find_first_of(".,") != text.npos};
  const bool isSouthOrWest = takeHemisphere(text, angle);
  std::optional<double> degrees = parseNumber(text, decimalMark);
  angle.isPlain = degrees && !hasSign && angle.axis == TypedAngle::Axis::Unknown;
  if (!degrees) degrees = sumOfAngleParts(text);
  if (!degrees) return std::nullopt;
  angle.degrees = isSouthOrWest ? -std::abs(*degrees) : *degrees;
  return angle;
}

std::optional<TypedPlace> parseTypedPlace(std::string_view text) {
  if (text.size() < 3 || text.size() > kLongestPlace || !std::ranges::any_of(text, isDigit))
    return std::nullopt;
  const size_t open = text.find_first_of("([");
  if (open != text.npos && (text.ends_with(')') || text.ends_with(']'))) {
    // PostGIS writes "SRID=4326;" first.
    const std::string_view before = text.substr(0, open);
    const std::string shape = labelKey(before.substr(before.find(';') + 1));
    text = trimmed(text.substr(open + 1, text.size() - open - 2));
    if (isOneOf(shape, "point pointz pointm pointzm")) return placeOfWkt(text);
    if (open > 0) return std::nullopt;
  }
  for (const std::string_view gap : {";", "/", ", ", " ", ","}) {
    if (const std::optional<TypedPlace> place = placeSplitAt(text, gap)) return place;
  }
  return std::nullopt;
}

}  // namespace toplab
