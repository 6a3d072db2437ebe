#include "io/text/quantity.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "io/text/number.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

struct UnitInfo {
  std::string_view name;
  double size;  ///< In seconds or metres.
  std::string_view words;
};

/// In the order of MeasureUnit.
constexpr UnitInfo kUnitInfos[]{
    {"unknown", 0, ""},
    {"milliseconds", 0.001, "ms millis"},
    {"seconds", 1, "s sec secs second sek sekunden secondes segundos"},
    {"minutes", 60, "min mins minute mn minuten minutos minuti"},
    {"hours", 3600, "h hr hrs hour std stunde stunden heure heures hora horas"},
    {"days", 86'400, "d day"},
    {"metres", 1, "m metre meter meters"},
    {"kilometres", 1000, "km kms kilometers"},
    {"miles", 1609.344, "mi"},
};

const UnitInfo& unitInfo(MeasureUnit unit) { return kUnitInfos[static_cast<size_t>(unit)]; }

template <class Test>
std::string_view takeRunOf(std::string_view& text, Test belongs) {
  const std::string_view run =
      text.substr(0, std::ranges::find_if_not(text, belongs) - text.begin());
  text = trimmed(text.substr(run.size()));
  return run;
}

std::optional<double> takeLeadingNumber(std::string_view& text) {
  std::string_view digits =
      takeRunOf(text, [](char c) { return isDigit(c) || c == '.' || c == ','; });
  return parseNumber(digits);
}

bool takePrefixAmong(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
  for (const std::string_view prefix : prefixes) {
    if (!text.starts_with(prefix)) continue;
    text = trimmed(text.substr(prefix.size()));
    return true;
  }
  return false;
}

MeasureUnit takeTimeUnit(std::string_view& text) {
  if (takePrefixAmong(text, {"'", "’", "′"})) return MeasureUnit::Minutes;
  const std::string_view word = takeRunOf(text, isLetter);
  takePrefixAmong(text, {"."});
  return word == "m" ? MeasureUnit::Minutes : unitOfWord(word);
}

/// What follows the hours of "1:30" or "1:30:00", with perhaps an "h" at the end.
bool addClockParts(std::string_view text, TypedDuration& duration) {
  int parts = 0;
  for (; parts < 2 && takePrefixAmong(text, {":"}); ++parts) {
    const std::optional<double> part = takeLeadingNumber(text);
    if (!part || *part >= 60) return false;
    duration.seconds += *part * (parts == 0 ? 60 : 1);
  }
  duration.isClock = parts == 1 && text.empty();
  return text.empty() || unitOfWord(text) == MeasureUnit::Hours;
}

std::optional<TypedDuration> sumOfTimeParts(std::string_view text) {
  TypedDuration duration;
  MeasureUnit last = MeasureUnit::Unknown;
  while (!text.empty()) {
    const std::optional<double> amount = takeLeadingNumber(text);
    if (!amount) return std::nullopt;
    if (text.starts_with(':')) {
      duration.seconds += *amount * 3600;
      return addClockParts(text, duration) ? std::optional(duration) : std::nullopt;
    }
    const bool isMinutesAfterHours = text.empty() && last == MeasureUnit::Hours;
    const MeasureUnit unit = isMinutesAfterHours ? MeasureUnit::Minutes : takeTimeUnit(text);
    if (!isTimeUnit(unit) || (last != MeasureUnit::Unknown && unit >= last)) return std::nullopt;
    duration.seconds += *amount * unitInfo(unit).size;
    last = unit;
    takePrefixAmong(text, {",", "and"});
  }
  return isTimeUnit(last) ? std::optional(duration) : std::nullopt;
}

MeasureUnit parseUnitOption(std::string_view word, bool mustBeTime) {
  const MeasureUnit unit = unitOfWord(lowerCase(word));
  if (word.empty() || (mustBeTime ? isTimeUnit(unit) : unit != MeasureUnit::Unknown)) return unit;
  throw InputError(fmt::format("The unit must be seconds, minutes{}, not {}.",
                               mustBeTime ? " or hours" : ", hours, metres or km", excerpt(word)));
}

}  // namespace

MeasureUnit unitOfWord(std::string_view word) {
  for (const UnitInfo& info : kUnitInfos) {
    if (word == info.name || isOneOf(word, info.words))
      return static_cast<MeasureUnit>(&info - kUnitInfos);
  }
  return MeasureUnit::Unknown;
}

MeasureUnits parseUnitOptions(std::string_view visits, std::string_view matrix,
                              std::string_view budget) {
  return {parseUnitOption(visits, true), parseUnitOption(matrix, false),
          parseUnitOption(budget, true)};
}

std::string_view unitName(MeasureUnit unit) { return unitInfo(unit).name; }

bool isTimeUnit(MeasureUnit unit) {
  return unit != MeasureUnit::Unknown && unit < MeasureUnit::Metres;
}

double convertUnit(double value, MeasureUnit from, MeasureUnit to) {
  const bool areAlike =
      std::min(from, to) != MeasureUnit::Unknown && isTimeUnit(from) == isTimeUnit(to);
  return areAlike && from != to ? value * unitInfo(from).size / unitInfo(to).size : value;
}

MeasureUnit likelyTimeUnit(std::span<const double> values) {
  constexpr double kLongestUsualHours = 5;
  std::vector<double> positive(values.begin(), values.end());
  std::erase_if(positive, [](double value) { return value == 0 || value == HUGE_VAL; });
  if (positive.empty()) return MeasureUnit::Hours;
  const auto median = positive.begin() + (std::ssize(positive) - 1) / 2;
  std::ranges::nth_element(positive, median);
  if (*median < kLongestUsualHours) return MeasureUnit::Hours;
  return *median < 60 * kLongestUsualHours ? MeasureUnit::Minutes : MeasureUnit::Seconds;
}

std::optional<TypedDuration> parseTypedDuration(std::string_view text) {
  constexpr size_t kLongestDuration = 40;
  if (text.size() > kLongestDuration) return std::nullopt;
  const std::string lower = lowerCase(text);
  text = lower;
  takePrefixAmong(text, {"~", "≈", "about", "approx.", "approx", "ca.", "up to", "<", "pt"});
  if (text.empty() || !(isDigit(text[0]) || text[0] == '.')) return std::nullopt;
  std::string_view longer = text;
  const bool isRange = takeLeadingNumber(longer) && takePrefixAmong(longer, {"-", "–", "to"});
  std::optional<TypedDuration> duration = sumOfTimeParts(isRange ? longer : text);
  if (duration) duration->isRange = isRange;
  return isRange && duration && duration->isClock ? std::nullopt : duration;
}

}  // namespace toplab
