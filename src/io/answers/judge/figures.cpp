#include "io/answers/judge/figures.hpp"

#include <algorithm>
#include <cmath>

#include "io/text/number.hpp"

namespace toplab {
namespace {

double tenToThe(int power) {
  double value = 1;
  for (int step = 0; step < std::min(std::abs(power), 30); ++step) value *= 10;
  return power < 0 ? 1 / value : value;
}

}  // namespace

StatedNumber::StatedNumber(std::string_view text) {
  const MarkEvidence evidence = markEvidence(text);
  const size_t exponent = std::min(text.find_first_of("eE"), text.size());
  for (size_t index = 0; index < (evidence.ambiguousMark != 0 ? 2 : 1); ++index) {
    const char mark = evidence.decimalMark != 0 ? evidence.decimalMark : ".,"[index];
    Digits& digits = readings_[index];
    digits.value = parseNumber(text, mark).value_or(digits.value);
    const size_t at = text.rfind(mark, exponent);
    const int written = at == text.npos ? 0 : static_cast<int>(exponent - at) - 1;
    const int power = stopNumber(text.substr(std::min(exponent + 1, text.size()))).value_or(0);
    // "5e1" is 50, but "1.23457e+06" has lost a digit.
    digits.decimals = written < 4 ? std::max(written - power, 0) : written - power;
    digits.unit = tenToThe(-digits.decimals);
  }
}

bool StatedNumber::isRoundingOf(double actual) const {
  return std::ranges::any_of(readings_, [&](const Digits& digits) {
    return std::abs(digits.value - actual) <= digits.unit / 2 + 1e-9 * std::abs(actual);
  });
}

bool StatedNumber::isCutFrom(double actual) const {
  return isRoundingOf(actual) || std::ranges::any_of(readings_, [&](const Digits& digits) {
           const double lost = actual - digits.value;
           const bool isSingle = digits.decimals > 2 && std::abs(lost) <= 1e-6 * actual;
           return isSingle || (lost >= 0 && lost < digits.unit * (1 - 1e-6));
         });
}

TrueFigures::TrueFigures(const Instance& instance, const JoinedRoutes& joined,
                         const Solution& solution)
    : instance_(instance),
      joined_(joined),
      solution_(solution),
      totalLength_(solution.totalLength()),
      missedScore_(instance.baseScore() - solution.score) {
  for (int point = 0; point < instance.size(); ++point) {
    if (!instance.isDepot(point)) missedScore_ += instance.score(point);
  }
  for (const std::vector<int>& stops : joined.routes) {
    const int route = static_cast<int>(progress_.size());
    std::vector<Progress>& along = progress_.emplace_back();
    Progress now;
    int previous = instance.start();
    for (const int stop : stops) {
      if (stop >= 0 && stop < instance.size()) {
        now.leg = instance.travel(previous, stop);
        // The validator names a missing leg, and counts nothing for it.
        if (now.leg == HUGE_VAL) now.leg = 0;
        now.times = stopAfter(instance, previous, now.times.leave, stop);
        waiting_[route] += now.times.wait();
        waiting_[-1] += now.times.wait();
        now.arrival +=
            now.leg + (instance.isDepot(previous) ? 0 : instance.point(previous).duration);
        now.score += instance.isDepot(stop) ? 0 : instance.score(stop);
        travel_[route] += now.leg;
        if (!solution.routes[route].empty()) travel_[-1] += now.leg;
        previous = stop;
      }
      along.push_back(now);
    }
  }
}

bool TrueFigures::isScore(const StatedNumber& number, int route) const {
  return number.isRoundingOf(score(route)) ||
         (route >= 0 && number.isRoundingOf(score(route) + instance_.baseScore()));
}

bool TrueFigures::isLength(const StatedNumber& number, int route) {
  if (number.isCutFrom(length(route)) || number.isCutFrom(travel_[route])) return true;
  if (number.isCutFrom(length(route) - waiting_[route])) return true;
  // Minutes, seconds, kilometres and metres, where lengths are hours.
  if (const double speed = instance_.data().speed; speed > 0) {
    for (const double other : {length(route) * 60, length(route) * 3600, travel_[route] * speed,
                               travel_[route] * speed * 1000}) {
      if (number.isCutFrom(other)) return true;
    }
  }
  return isScaledLength(number, route, 0);
}

bool TrueFigures::isObjective(const StatedNumber& number, int route, bool mayBeOfSolver) {
  if (isScore(number, route) || number.isRoundingOf(-score(route))) return true;
  if (!mayBeOfSolver) return number.isRoundingOf(length(route));
  if (isLength(number, route)) return true;
  return route < 0 &&
         (number.isRoundingOf(missedScore_) || isScaledLength(number, -1, missedScore_));
}

bool TrueFigures::isScoreAt(const StatedNumber& number, int route, int stop) const {
  const int point = joined_.routes[route][stop];
  if (point < 0 || point >= instance_.size()) return false;
  const double sum = progress_[route][stop].score;
  return number.isRoundingOf(instance_.score(point)) || number.isRoundingOf(sum) ||
         number.isRoundingOf(sum + instance_.baseScore()) ||
         (instance_.isDepot(point) && number.value() == 0) || isScore(number, route) ||
         isScore(number, -1);
}

bool TrueFigures::isLengthAt(const StatedNumber& number, int route, int stop) {
  const Progress& here = progress_[route][stop];
  const auto isTime = [&](double time) { return number.isCutFrom(time); };
  if (instance_.hasWindows() &&
      std::ranges::any_of(std::array{here.times.arrival, here.times.start, here.times.leave},
                          isTime))
    return true;
  return number.isCutFrom(here.leg) || number.isCutFrom(here.arrival) || isLength(number, route) ||
         isLength(number, -1);
}

bool TrueFigures::isScaledLength(const StatedNumber& number, int route, double extra) {
  const ScaledSums& sums = scaledSums(route);
  for (int power = 0; power <= kMostPower; ++power) {
    const double scale = tenToThe(power);
    for (const double sum : sums[power]) {
      if (number.decimals() == 0 && number.isRoundingOf(sum + extra * scale)) return true;
      // Or it was divided again.
      if (power >= number.decimals() && number.isRoundingOf(sum / scale + extra)) return true;
    }
  }
  return false;
}

const TrueFigures::ScaledSums& TrueFigures::scaledSums(int route) {
  const auto [entry, isNew] = scaledSums_.try_emplace(route);
  ScaledSums& sums = entry->second;
  for (int each = 0; isNew && each < std::ssize(progress_); ++each) {
    if (route >= 0 && each != route) continue;

    for (size_t at = 1; at < progress_[each].size(); ++at) {
      double leg = progress_[each][at].arrival - progress_[each][at - 1].arrival;
      for (std::array<double, 4>& sum : sums) {
        sum = {sum[0] + leg, sum[1] + std::floor(leg + 1e-7), sum[2] + std::round(leg),
               sum[3] + std::ceil(leg - 1e-7)};
        leg *= 10;
      }
    }
  }
  return sums;
}

}  // namespace toplab
