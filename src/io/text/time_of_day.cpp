#include "io/text/time_of_day.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <utility>
#include <vector>

#include "io/text/number.hpp"
#include "io/text/plain_digits.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

constexpr std::string_view kClosedWords =
    "closed shut off geschlossen zu ruhetag fermé fermée ferme cerrado cerrada chiuso chiusa "
    "gesloten fechado temporarilyclosed permanentlyclosed closedtemporarily closedpermanently "
    "closedtoday closedallday notopen";
constexpr std::string_view kAlwaysOpenWords =
    "24h 24hr 24hrs 24hours 247 24x7 2424 24h24 24std 24stunden 24horas 24ore 24uur open24h "
    "open24hours open24hrs open247 open always alwaysopen allday openallday any anytime inf "
    "infinity ∞ nonstop immer ganztägig durchgehend toujours siempre sempre altijd";
constexpr std::string_view kFromWords = "from after opens open ab von de dès desde dalle vanaf van";
constexpr std::string_view kUntilWords =
    "until till til to before by closes bis hasta alle fino tot";
constexpr std::string_view kIdleWords =
    "at and between daily everyday every day a à las täglich tgl uhr";

std::string_view takeClockDigits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

int valueOfClockDigits(std::string_view digits) {
  return static_cast<int>(std::min(parseNumber(digits).value_or(0), 1e6));
}

bool isInClockWord(char c) { return isLetter(c) || (c & 0x80) != 0; }

/// Takes one of the space-separated `words`, and any blanks before it.
bool takeClockWord(std::string_view& text, std::string_view words) {
  const std::string_view rest = text.substr(std::min(text.find_first_not_of(' '), text.size()));
  while (!words.empty()) {
    const std::string_view word = takeWord(words);
    if (!rest.starts_with(word) || (rest.size() > word.size() && isInClockWord(rest[word.size()])))
      continue;
    text = rest.substr(word.size());
    return true;
  }
  return false;
}

std::optional<int> takeIsoDate(std::string_view& text) {
  using namespace std::chrono;
  if (text.size() < 12 || text[4] != '-' || text[7] != '-' ||
      (text[10] != ' ' && text[10] != 't') ||
      std::ranges::count_if(text.substr(0, 12), isDigit) != 9) {
    return std::nullopt;
  }
  const year_month_day date = year(valueOfClockDigits(text.substr(0, 4))) /
                              valueOfClockDigits(text.substr(5, 2)) /
                              valueOfClockDigits(text.substr(8, 2));
  if (!date.ok()) return std::nullopt;
  text.remove_prefix(11);
  return static_cast<int>(sys_days(date).time_since_epoch().count());
}

/// Of "9", "0930", "9.30" or "9.5". A sheet shows 9.30 as "9.3".
std::optional<double> hoursOfNumber(std::string_view whole, std::string_view fraction) {
  const int value = valueOfClockDigits(whole);
  if (whole.size() > 4) return std::nullopt;
  if (whole.size() > 2) {
    if (!fraction.empty() || value % 100 >= 60) return std::nullopt;
    const int minutes = value / 100 * 60 + value % 100;
    return minutes / 60.0;
  }
  const int minutes = fraction == "3" ? 30 : valueOfClockDigits(fraction);
  if (fraction == "3" || (fraction.size() == 2 && minutes < 60 && minutes != 25))
    return (value * 60 + minutes) / 60.0;
  return parseNumber(fmt::format("{}.{}0000", whole, fraction));
}

/// What follows the hours of "9:30", "9:30:15" or "9h30".
std::optional<double> takeMinutesAfter(std::string_view hours, std::string_view& text) {
  int seconds = 3600 * valueOfClockDigits(hours);
  for (const int size : {60, 1}) {
    text.remove_prefix(1);
    const std::string_view digits = takeClockDigits(text);
    if (digits.size() != 2 || digits[0] > '5' || hours.size() > 2) return std::nullopt;
    seconds += size * valueOfClockDigits(digits);
    if (!text.starts_with(':')) break;
  }
  if (text.starts_with(".000")) text.remove_prefix(4);
  return seconds / 3600.0;
}

void takeHalfOfDay(std::string_view& text, TypedTime& time) {
  // In "9 a 17", the "a" is Spanish for "to".
  const bool isJoined = !text.starts_with(' ');
  const bool isAm = takeClockWord(text, isJoined ? "am a.m. a.m a" : "am a.m. a.m");
  time.saysPm = !isAm && takeClockWord(text, isJoined ? "pm p.m. p.m p" : "pm p.m. p.m");
  if (isAm || time.saysPm || takeClockWord(text, "uhr uur h hs hrs u z o'clock"))
    time.number.reset();
  if (!time.hours || (!isAm && !time.saysPm)) return;
  time.saysHalf = true;
  const double seconds = std::round(*time.hours * 3600), half = 12 * 3600;
  if (*time.hours < 13) {
    time.hours = (std::fmod(seconds, half) + (time.saysPm ? half : 0)) / 3600;
  } else if (isAm) {
    time.hours.reset();
  }
}

/// The text is in lower case, and begins with a digit.
TypedTime takeTimeOfDigits(std::string_view& text, char decimalMark) {
  constexpr double kLatestHour = 30;
  TypedTime time{.day = takeIsoDate(text)};
  const std::string_view from = text, whole = takeClockDigits(text);
  const auto goesOnAfter = [&](std::string_view marks) {
    return text.size() > 1 && marks.find(text[0]) != marks.npos && isDigit(text[1]);
  };
  if (goesOnAfter(":hu")) {
    time.hours = takeMinutesAfter(whole, text);
    // The zone of "09:00:00+02:00" is taken for that of the places.
    const bool hasSeconds = from.size() - text.size() >= 8;
    if (time.day && hasSeconds && text.size() == 6 && goesOnAfter("+-")) text = "";
  } else {
    std::string_view fraction;
    if (goesOnAfter(decimalMark == ',' ? ".," : ".")) {
      text.remove_prefix(1);
      fraction = takeClockDigits(text);
    }
    time.hours = hoursOfNumber(whole, fraction);
    time.number = parseNumber(from.substr(0, from.size() - text.size()), decimalMark);
  }
  if (time.hours > kLatestHour) time.hours.reset();
  time.saysHalf = whole[0] == '0' || whole.size() > 2 || time.hours >= 13.0 || time.day;
  takeHalfOfDay(text, time);
  return time;
}

std::optional<TypedTime> takeTimeOfDay(std::string_view& text, char decimalMark) {
  const std::string_view noon = "noon midday mittag midi mediodía";
  const std::string_view midnight = "midnight mitternacht minuit medianoche mezzanotte";
  std::string_view rest = text.starts_with("12 ") ? text.substr(2) : text;
  const bool isNoon = takeClockWord(rest, noon);
  if (isNoon || takeClockWord(rest, midnight)) {
    text = rest;
    return TypedTime{.hours = isNoon ? 12 : 0, .saysHalf = true};
  }
  if (text.empty() || !isDigit(text[0])) return std::nullopt;
  return takeTimeOfDigits(text, decimalMark);
}

std::string withPlainDashes(std::string_view text) {
  std::string plain = lowerCase(trimmed(withPlainDigits(text)));
  for (const std::string_view dash : {"–", "—", "−", "‑", "~", "〜", "..", "→"}) {
    for (size_t at = 0; (at = plain.find(dash, at)) != plain.npos;)
      plain.replace(at, dash.size(), "-");
  }
  return plain;
}

/// The times of a cell, and what the words around them say.
class HoursScan {
 public:
  HoursScan(std::string_view text, char decimalMark) {
    while (!text.empty()) {
      if (const std::optional<TypedTime> time = takeTimeOfDay(text, decimalMark)) {
        ranges_ += std::exchange(isJoining_, false) && times_.size() % 2 == 1 ? 1 : 0;
        times_.push_back(*time);
      } else if (isInClockWord(text[0])) {
        const size_t size = std::ranges::find_if_not(text, isInClockWord) - text.begin();
        weighWord(text.substr(0, size));
        text.remove_prefix(size);
      } else {
        weighMark(text[0]);
        text.remove_prefix(1);
      }
    }
  }

  TypedHours meaning() const {
    using enum TypedHours::Kind;
    if (times_.empty()) return {Words};
    const auto isFaulty = [](const TypedTime& time) { return !time.hours && !time.number; };
    if (std::ranges::any_of(times_, isFaulty)) return {Faulty};
    if (ranges_ > 1 ? !repeatsOneRange() : ranges_ == 1 && saysClosed_) return {Several};
    if (saysClosed_ || isBroken_) return {Faulty};
    if (times_.size() == 2 * ranges_) return {Window, times_[0], times_[1], hasRemark_};
    if (times_.size() == 3 && ranges_ == 1 && saysLastEntry_) return {Window, times_[0], times_[2]};
    if (times_.size() > 1 || saysFrom_ == saysUntil_) return {Faulty};
    if (saysFrom_) return {Window, times_[0], std::nullopt, hasRemark_};
    return {Window, std::nullopt, times_[0], hasRemark_};
  }

 private:
  bool repeatsOneRange() const {
    for (size_t index = 2; index < times_.size(); ++index) {
      if (!times_[index].hours || times_[index].hours != times_[index % 2].hours) return false;
    }
    return true;
  }

  void weighMark(char mark) {
    isInBrackets_ |= times_.empty() && (mark == '[' || mark == '(');
    isJoining_ |= mark == '-' || (mark == ',' && isInBrackets_);
    // In "Monday closed; 9-17", the word is not about the times.
    saysClosed_ &= !times_.empty() || (mark != ',' && mark != ';');
  }

  void weighWord(std::string_view word) {
    const bool isFrom = isOneOf(word, kFromWords), isUntil = isOneOf(word, kUntilWords);
    const bool isRemark = !isFrom && !isUntil && !isOneOf(word, kIdleWords);
    if (times_.empty()) {
      saysFrom_ |= isFrom;
      saysUntil_ |= isUntil || isOneOf(word, "sunrise dawn");
      saysClosed_ |= isOneOf(word, kClosedWords);
    }
    saysFrom_ |= isJoining_ && isOneOf(word, "sunset dusk late");
    saysLastEntry_ |= times_.size() == 2 && word == "last";
    // "1 May-30 Sep" has no times.
    isJoining_ |= isUntil || isOneOf(word, "a à and");
    isBroken_ |= isRemark && times_.size() == 1 && !isJoining_ && !saysFrom_ && !saysUntil_;
    hasRemark_ |= isRemark;
  }

  std::vector<TypedTime> times_;
  size_t ranges_ = 0;
  bool isJoining_ = false;  ///< A dash or "to" has come since the last time.
  bool isInBrackets_ = false, isBroken_ = false, hasRemark_ = false;
  bool saysFrom_ = false, saysUntil_ = false, saysClosed_ = false, saysLastEntry_ = false;
};

}  // namespace

std::optional<TypedTime> parseTypedTime(std::string_view text, char decimalMark) {
  const std::string lower = lowerCase(trimmed(text));
  std::string_view rest = lower;
  std::optional<TypedTime> time = takeTimeOfDay(rest, lower.size() <= 5 ? ',' : decimalMark);
  const std::optional<double> number = parseNumber(lower, decimalMark);
  if (!rest.empty() || !time)
    return number ? std::optional(TypedTime{.number = number}) : std::nullopt;
  if (number) time->number = number;
  return time->hours || time->number ? time : std::nullopt;
}

TypedHours parseTypedHours(std::string_view text, char decimalMark) {
  using enum TypedHours::Kind;
  constexpr size_t kLongestHours = 300;
  // "#REF!" is a spreadsheet's error.
  if (text.size() > kLongestHours || text.starts_with('#')) return {Faulty};
  const std::string plain = withPlainDashes(text), key = labelKey(plain);
  const bool isNumber = parseNumber(plain).has_value();
  const bool couldBeAlways = plain.starts_with("24") || plain.starts_with("open") ||
                             plain.size() < 4 || std::ranges::none_of(plain, isDigit);
  if (isBlankCell(plain) || (!isNumber && couldBeAlways && isOneOf(key, kAlwaysOpenWords) &&
                             plain.find_first_of("-:") == plain.npos)) {
    return {Always};
  }
  if (isOneOf(key, kClosedWords)) return {Closed};
  if (const std::optional<TypedTime> time = parseTypedTime(plain, decimalMark)) return {Time, time};
  return HoursScan(plain, decimalMark).meaning();
}

double parseDeparture(std::string_view text) {
  const std::optional<TypedTime> time =
      parseTypedTime(text, text.find(',') == text.npos ? '.' : ',');
  const std::optional<double> hours = !time         ? std::nullopt
                                      : time->hours ? time->hours
                                                    : time->number;
  if (hours && *hours >= 0 && *hours < 24) return *hours;
  throw InputError(fmt::format("The departure must be a time of day such as 9:00 or 2pm, not {}.",
                               excerpt(text)));
}

double hoursSince(double departure, double hour) {
  const double seconds = (hour - departure) * 3600;
  return std::abs(seconds - std::round(seconds)) < 1e-6 ? std::round(seconds) / 3600
                                                        : hour - departure;
}

std::string clockText(double hours) {
  const long long seconds = std::llround(hours * 3600);
  const std::string text = fmt::format("{:02}:{:02}", seconds / 3600, seconds / 60 % 60);
  return seconds % 60 == 0 ? text : fmt::format("{}:{:02}", text, seconds % 60);
}

std::string departureText(double hours) {
  return std::round(hours * 3600) / 3600 == hours ? clockText(hours) : fmt::format("{}", hours);
}

}  // namespace toplab
