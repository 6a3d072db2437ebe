#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

namespace toplab {

struct Point {
  double x = 0;  ///< Longitude under Metric::GreatCircle.
  double y = 0;  ///< Latitude under Metric::GreatCircle.
  double score = 0;
  double duration = 0;  ///< What a visit takes from the budget. Ignored at the depots.
  std::string name;
  /// A visit must start between these, in the budget's unit from the start of the route. These
  /// four are ignored at the depots.
  double open = 0;
  double close = HUGE_VAL;
  bool required = false;  ///< Routes that leave it out are not valid.
  bool excluded = false;  ///< Routes that visit it are not valid.

  bool hasWindow() const { return open != 0 || close != HUGE_VAL; }

  bool operator==(const Point&) const = default;
};

enum class Metric {
  Euclidean,
  GreatCircle,       ///< Kilometres on the Earth.
  RoundedEuclidean,  ///< TSPLIB's EUC_2D.
  CeilingEuclidean,  ///< TSPLIB's CEIL_2D.
  PseudoEuclidean,   ///< TSPLIB's ATT.
  TsplibGeographic,  ///< TSPLIB's GEO: x is latitude and y longitude, as degrees.minutes.
  Matrix,            ///< Listed distances; x and y serve only for drawing.
  CutToTenths,       ///< Euclidean, cut off after one decimal, as in Solomon's benchmark.
  CutToHundredths,   ///< The same after two, as in Cordeau's.
};

struct FileSource;

/// The file that data were read from, if that is known. It is no part of their value.
struct Provenance {
  std::shared_ptr<const FileSource> file;

  bool operator==(const Provenance& /*other*/) const { return true; }
};

/// What defines an instance. Points are numbered from 0 here, and from 1 wherever users see them.
struct InstanceData {
  std::string name;
  std::vector<Point> points;
  int vehicles = 1;
  double tmax = 0;
  int start = 0;
  int end = 0;
  Metric metric = Metric::Euclidean;
  std::vector<double> matrix;     ///< [from x n + to] under Metric::Matrix; HUGE_VAL for no leg.
  double speed = 0;               ///< Distance an hour when the budget is in hours, else 0.
  bool depotScoreCounts = false;  ///< OPLib's published results count the depot's score once.
  bool isMatrixOnEarth = false;   ///< Under Metric::Matrix, x and y are as under GreatCircle.
  Provenance provenance;
  bool endsAnywhere = false;  ///< A route ends at its last visit. `end` is then the start.
  /// The hour of the day at which the routes start, when the budget is in hours.
  std::optional<double> departure;

  bool operator==(const InstanceData&) const = default;
  static auto fields(auto& d) {
    return std::tie(d.name, d.points, d.vehicles, d.tmax, d.start, d.end, d.metric, d.matrix,
                    d.speed, d.depotScoreCounts, d.isMatrixOnEarth, d.endsAnywhere, d.departure);
  }

  /// The metric that says what x and y are.
  Metric metricOfPlaces() const {
    return metric == Metric::Matrix && isMatrixOnEarth ? Metric::GreatCircle : metric;
  }
};

/// A box in the space in which an instance measures its distances.
struct Bounds {
  std::array<double, 3> low, high;
};

/// What data hold beyond the plain problem.
struct RulesInUse {
  bool windows = false;
  bool required = false;
  bool excluded = false;
  bool asymmetry = false;  ///< Of the matrix.
  bool missingLegs = false;
  bool openEnd = false;

  bool any() const {
    return windows || required || excluded || asymmetry || missingLegs || openEnd;
  }
};

/// The matrix must have its size.
RulesInUse rulesIn(const InstanceData& data);

/// The tolerance keeps what lies exactly on the budget, or on the close of a window.
inline double withTolerance(double limit) { return limit * (limit < 0 ? 1 - 1e-9 : 1 + 1e-9); }

/// When a visit may start.
struct Window {
  double open = 0;
  double close = HUGE_VAL;
  double limit = HUGE_VAL;  ///< The close with its tolerance.
};

class ShortestWays;

/// What takes a pass over all listed trips to find out. It is found once, and goes with copies.
struct Survey {
  RulesInUse rules;
  std::shared_ptr<const ShortestWays> ways;  ///< Under rules or with listed trips.
  std::uint64_t hashOfPlaces = 0;
  std::uint64_t hashInAnyOrder = 0;

  static auto fields(auto& s) {
    return std::tie(s.rules, s.ways, s.hashOfPlaces, s.hashInAnyOrder);
  }
};

/// An immutable, well-formed problem. To change one, copy data() and make another.
class Instance {
 public:
  /// Throws InputError when the data make no instance.
  explicit Instance(InstanceData data);
  /// Checks nothing: both come from another instance, and only the name may differ.
  Instance(InstanceData data, Survey survey);

  const InstanceData& data() const { return data_; }
  const Survey& survey() const { return survey_; }
  const std::string& name() const { return data_.name; }
  int size() const { return static_cast<int>(data_.points.size()); }
  const Point& point(int index) const { return data_.points[index]; }
  double score(int index) const { return data_.points[index].score; }
  int vehicles() const { return data_.vehicles; }
  double tmax() const { return data_.tmax; }
  int start() const { return data_.start; }
  int end() const { return data_.end; }
  Metric metric() const { return data_.metric; }
  bool isDepot(int index) const { return index == data_.start || index == data_.end; }

  const RulesInUse& rules() const { return survey_.rules; }
  bool hasRules() const { return hasRules_; }
  bool hasWindows() const { return survey_.rules.windows; }
  bool endsAnywhere() const { return data_.endsAnywhere; }
  /// Whether travel() is the same both ways for every pair, which an open end rules out.
  bool isSymmetric() const { return isSymmetric_; }

  /// A depot is always open, takes no time, and is neither required nor excluded.
  const Window& window(int index) const { return windows_[index]; }
  double duration(int index) const { return 2 * sites_[index].halfDuration; }
  bool isExcluded(int index) const { return point(index).excluded && !isDepot(index); }
  /// In file order, be they reachable or not.
  const std::vector<int>& required() const { return required_; }

  /// The trip alone, in the budget's unit. It need not obey the triangle inequality. It is infinite
  /// where the leg is missing, and 0 to the end where routes end anywhere.
  double travel(int from, int to) const {
    if (!isPlainEuclidean_) return generalTravel(from, to);
    const double dx = sites_[from].x - sites_[to].x;
    const double dy = sites_[from].y - sites_[to].y;
    return std::sqrt(dx * dx + dy * dy);
  }

  /// The trip plus half of the visit at either end. Its sum along a route is the route's length
  /// without waiting, so algorithms that use it need not know about visit durations.
  double cost(int from, int to) const {
    return travel(from, to) + (sites_[from].halfDuration + sites_[to].halfDuration);
  }

  /// Where a point lies in that space.
  std::array<double, 3> placeOf(int index) const {
    return {sites_[index].x, sites_[index].y, sites_[index].z};
  }
  /// No trip from a point to another that lies within the bounds is shorter than this.
  double leastTravel(int from, const Bounds& bounds) const;

  /// Whether a length is within the budget. Whether a route fits is for model/schedule.hpp to say.
  bool fits(double length) const { return length <= lengthLimit(); }
  double lengthLimit() const { return data_.tmax * (1 + 1e-9); }

  /// The points other than depots for which start -> point -> end fits, in file order. Under rules,
  /// those that ways() can visit, be it only by way of others.
  const std::vector<int>& reachable() const { return reachable_; }
  bool hasAnyInReach() const { return !reachable_.empty(); }
  bool isReachable(int index) const { return isReachable_[index]; }
  /// Only under rules, or with listed trips.
  const ShortestWays& ways() const { return *survey_.ways; }

  /// What every solution scores before it visits anything.
  double baseScore() const;
  /// The score of visiting every reachable point.
  double reachableScore() const;

 private:
  struct Site {
    double x, y, z;  // On the unit sphere under the geographic metrics.
    double halfDuration;
  };

  Site makeSite(int index) const;
  void prepareSites();
  void findReachable();
  double generalTravel(int from, int to) const;
  double distance(int from, int to) const;
  double distanceAlong(double squaredLine) const;

  InstanceData data_;
  bool isPlainEuclidean_ = false;
  bool hasRules_ = false;
  bool isSymmetric_ = true;
  Survey survey_;
  std::vector<Site> sites_;
  std::vector<Window> windows_;
  std::vector<int> required_;
  std::vector<int> reachable_;
  std::vector<bool> isReachable_;
};

using InstancePtr = std::shared_ptr<const Instance>;

inline InstancePtr makeInstance(InstanceData data) {
  return std::make_shared<const Instance>(std::move(data));
}

InstancePtr renamed(const InstancePtr& instance, std::string name);

/// Why no vehicle can visit anything, or "" when one can.
std::string whyNothingIsReachable(const Instance& instance);

}  // namespace toplab
