#pragma once

#include <array>
#include <map>

#include "io/answers/judge/join_routes.hpp"
#include "model/schedule.hpp"

namespace toplab {

/// A number as a file gives it, which may have been rounded to its last digit.
class StatedNumber {
 public:
  explicit StatedNumber(std::string_view text);

  bool isRoundingOf(double actual) const;
  /// Programs cut lengths off, too, and add them up in single precision.
  bool isCutFrom(double actual) const;
  double value() const { return readings_[0].value; }
  /// Those that it is written with.
  int decimals() const { return readings_[0].decimals; }

 private:
  struct Digits {
    double value = std::numeric_limits<double>::quiet_NaN();
    int decimals = 0;
    double unit = 1;
  };

  std::array<Digits, 2> readings_;  ///< "1,250" has two.
};

/// What joined routes really come to. A route of -1 is the whole answer.
class TrueFigures {
 public:
  TrueFigures(const Instance& instance, const JoinedRoutes& joined, const Solution& solution);

  double score(int route) const {
    return route < 0 ? solution_.score : solution_.routeScores[route];
  }
  double length(int route) const { return route < 0 ? totalLength_ : solution_.lengths[route]; }

  bool isScore(const StatedNumber& number, int route) const;
  bool isLength(const StatedNumber& number, int route);
  /// A solver may minimise the length and the score that it misses.
  bool isObjective(const StatedNumber& number, int route, bool mayBeOfSolver);
  /// Its own, what the route has come to there, or that of the whole route or answer.
  bool isScoreAt(const StatedNumber& number, int route, int stop) const;
  bool isLengthAt(const StatedNumber& number, int route, int stop);

 private:
  /// Solvers that need whole numbers multiply each leg by a power of ten, and round it.
  static constexpr int kMostPower = 6;
  /// For each power, the sums of the legs as they are, rounded down, to the nearest, and up.
  using ScaledSums = std::array<std::array<double, 4>, kMostPower + 1>;

  struct Progress {
    double score = 0, arrival = 0, leg = 0;  ///< The arrival is that without any waiting.
    StopTimes times;
  };

  const ScaledSums& scaledSums(int route);
  bool isScaledLength(const StatedNumber& number, int route, double extra);

  const Instance& instance_;
  const JoinedRoutes& joined_;
  const Solution& solution_;
  double totalLength_;
  double missedScore_;
  std::vector<std::vector<Progress>> progress_;
  std::map<int, double> travel_;  ///< Without visits.
  std::map<int, double> waiting_;
  std::map<int, ScaledSums> scaledSums_;
};

}  // namespace toplab
