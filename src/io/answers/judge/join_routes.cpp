#include "io/answers/judge/join_routes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "io/answers/judge/depot_stops.hpp"
#include "io/file_limits.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

class RouteJoiner {
 public:
  RouteJoiner(const StatedAnswer& answer, const Instance& instance, int countFrom)
      : answer_(answer), lists_(answer.lists), instance_(instance), depots_(instance) {
    for (const StopList& list : lists_) {
      for (int& stop : stops_.emplace_back(list.stops))
        stop -= stop == kDepotByWord ? 0 : countFrom;
    }
    for (std::vector<int>& stops : stops_) dropFiguresAfterEnd(stops, countFrom);
    joined_.places.resize(lists_.size());
  }

  JoinedRoutes join() && {
    for (size_t list = 0; list < lists_.size();) list = group(list);
    surveyGroups();
    for (Group& each : groups_) {
      if (isRoute(each)) {
        keep(each);
      } else {
        leaveOut(each);
      }
    }
    depots_.complete(joined_, answer_.omitsDepots);
    return std::move(joined_);
  }

 private:
  using Kind = StopList::Kind;

  /// Lists that belong together.
  struct Group {
    size_t first, end;
    std::vector<int> stops;
  };

  /// In "1 5 9 30", numbers after the end are no stops if they are the route's score and length.
  void dropFiguresAfterEnd(std::vector<int>& stops, int countFrom) const {
    if (!depots_.leaves(stops) || depots_.arrives(stops)) return;
    const auto end =
        std::find_if(stops.begin() + 1, stops.end(), [&](int stop) { return depots_.isEnd(stop); });
    const Route route(stops.begin() + 1, end);
    if (stops.end() - end > 3 || end == stops.end() ||
        !std::ranges::all_of(route, [&](int stop) { return isPoint(stop); }))
      return;
    const double score = routeScore(instance_, route);
    const double length = std::round(routeLength(instance_, route));
    const auto isFigure = [&](int stop) {
      return stop + countFrom == score || stop + countFrom == length;
    };
    // One that could be a point is left to be a violation, unless the route could not go on.
    const bool couldGoOn = depots_.areOnePlace() && isPoint(end[1]);
    if (!couldGoOn && std::all_of(end + 1, stops.end(), isFigure))
      stops.erase(end + 1, stops.end());
  }

  /// Gives the next list to group.
  size_t group(size_t list) {
    const bool goesOn = lists_[list].kind == Kind::Sequel && !groups_.empty() &&
                        !depots_.isComplete(groups_.back().stops) &&
                        !(depots_.leaves(groups_.back().stops) && setsOut(list));
    if (goesOn) return extendTo(list + 1, 0);
    groups_.push_back({list, list + 1, stops_[list]});
    if (depots_.leaves(stops_[list]) && !depots_.arrives(stops_[list])) {
      if (const size_t end = endOfLegs(list)) return extendTo(end, 1);
      if (const size_t end = endOfWrappedLines(list)) return extendTo(end, 0);
    }
    return isOneTour(list) ? extendTo(lists_.size(), 0) : list + 1;
  }

  bool setsOut(size_t list) const {
    return depots_.leaves(stops_[list]) && (stops_[list].size() > 1 || !depots_.areOnePlace());
  }

  bool isLooseLine(size_t list) const {
    const Kind kind = lists_[list].kind;
    return (kind == Kind::Bare || kind == Kind::Sequel) && !lists_[list].isBracketed;
  }

  /// "(1, 5), (5, 9)" is the route 1 5 9. This and the next give 0 unless the route is whole.
  size_t endOfLegs(size_t list) const {
    size_t next = list + 1;
    for (; next < lists_.size() && stops_[list].size() == 2; ++next) {
      const std::vector<int>& leg = stops_[next];
      if (leg.size() != 2 || leg[0] != stops_[next - 1][1] || depots_.leaves(leg)) break;
      if (lists_[next].kind == Kind::Labelled) break;
      if (depots_.arrives(leg)) return next + 1;
    }
    return instance_.endsAnywhere() && next > list + 1 ? next : 0;
  }

  size_t endOfWrappedLines(size_t list) const {
    if (lists_[list].isBracketed) return 0;
    for (size_t next = list + 1; next < lists_.size() && isLooseLine(next); ++next) {
      if (setsOut(next)) break;
      if (depots_.isEnd(stops_[next].back())) return next + 1;
    }
    return 0;
  }

  /// A stop on each line, or the wrapped tour of the only vehicle, with no return to mark its end.
  bool isOneTour(size_t list) const {
    if (list > 0 || std::ssize(lists_) <= instance_.vehicles()) return false;
    const bool isWrapped = instance_.vehicles() == 1 && depots_.areOnePlace() && setsOut(0) &&
                           !depots_.arrives(stops_[0]);
    for (size_t each = 0; each < lists_.size(); ++each) {
      if (!isLooseLine(each) || (each > 0 && setsOut(each))) return false;
      if (stops_[each].size() > 1 ? !isWrapped : isWrapped && !isPoint(stops_[each][0]))
        return false;
    }
    return true;
  }

  size_t extendTo(size_t end, int repeated) {
    Group& last = groups_.back();
    for (; last.end < end; ++last.end) {
      joined_.places[last.end].offset = static_cast<int>(last.stops.size()) - repeated;
      last.stops.insert(last.stops.end(), stops_[last.end].begin() + repeated,
                        stops_[last.end].end());
    }
    return end;
  }

  bool isPoint(int stop) const { return stop >= 0 && stop < instance_.size(); }

  void surveyGroups() {
    std::set<std::string> likelyLabels;
    for (const Group& each : groups_) {
      const StopList& list = lists_[each.first];
      const bool isComplete = depots_.couldBeRoute(each.stops);
      hasCompleteRoute_ |= isComplete;
      hasLabelledRoute_ |= list.kind == Kind::Labelled && !each.stops.empty();
      if (list.kind != Kind::Doubtful) {
        if (each.stops.size() > 1 || (!each.stops.empty() && !isLooseLine(each.first))) {
          plainRoutes_.insert(each.stops);
        }
      } else if (isComplete) {
        labelsOfRoutes_.insert(list.label);
      } else if (list.isLikelyRoute && each.stops.size() > 1) {
        likelyLabels.insert(list.label);
      }
    }
    if (labelsOfRoutes_.empty()) labelsOfRoutes_ = std::move(likelyLabels);
  }

  bool isRoute(const Group& each) const {
    const StopList& list = lists_[each.first];
    if (list.kind == Kind::Labelled || list.kind == Kind::Listed) return true;
    if (list.kind == Kind::Doubtful) {
      if (plainRoutes_.empty() && labelsOfRoutes_.contains(list.label)) return true;
      return list.isLikelyRoute && depots_.leaves(each.stops) && !plainRoutes_.contains(each.stops);
    }
    if (list.isBracketed) return true;
    if (each.stops.size() > 1) {
      return !hasLabelledRoute_ || depots_.leaves(each.stops) || depots_.arrives(each.stops);
    }
    // A lone number is a route only among others that list no depots.
    if (hasCompleteRoute_ || hasLabelledRoute_ || !labelsOfRoutes_.empty()) return false;
    if (depots_.isStart(each.stops[0])) return false;
    const int doubts = !isPoint(each.stops[0]) + (std::ssize(groups_) > instance_.vehicles()) +
                       (each.first == 0 && groups_.size() > 1);
    return doubts < 2;
  }

  void keep(Group& each) {
    // One too many is a fault only if this proves to be the right counting.
    if (joined_.routes.size() > kMaxListedRoutes) return;
    for (size_t list = each.first; list < each.end; ++list) {
      joined_.places[list].route = static_cast<int>(joined_.routes.size());
    }
    const StopList& first = lists_[each.first];
    const int lastLine = lists_[each.end - 1].line;
    if (first.kind == Kind::Doubtful) {
      warn(fmt::format("Line {} was read as a route, by its numbers alone.", first.line));
    } else if (first.kind == Kind::Bare && lastLine > first.line) {
      warn(fmt::format("Lines {} to {} were read as one route.", first.line, lastLine));
    }
    joined_.routes.push_back(std::move(each.stops));
  }

  void leaveOut(const Group& each) {
    const StopList& first = lists_[each.first];
    if (depots_.couldBeRoute(each.stops) && !plainRoutes_.contains(each.stops)) {
      joined_.strayLine = first.line;
      warn(fmt::format("Line {} looks like one more route, but its label does not say so.",
                       first.line));
    }
    // A lone number has its claim, which is named if it does not hold.
    if (each.stops.size() == 1 && first.kind != Kind::Doubtful) return;
    for (size_t list = each.first; list < each.end; ++list) {
      joined_.ignored.push_back({"line", lists_[list].text, lists_[list].line});
    }
  }

  void warn(std::string warning) {
    constexpr size_t kMostWarnings = 10;
    if (joined_.warnings.size() < kMostWarnings) joined_.warnings.push_back(std::move(warning));
  }

  const StatedAnswer& answer_;
  const std::vector<StopList>& lists_;
  const Instance& instance_;
  DepotStops depots_;
  std::vector<std::vector<int>> stops_;  ///< Those of each list, from 0.
  std::vector<Group> groups_;
  std::set<std::vector<int>> plainRoutes_;  ///< Those that need no unknown label.
  std::set<std::string> labelsOfRoutes_;
  bool hasCompleteRoute_ = false;
  bool hasLabelledRoute_ = false;
  JoinedRoutes joined_;
};

}  // namespace

JoinedRoutes joinRoutes(const StatedAnswer& answer, const Instance& instance, int countFrom) {
  return RouteJoiner(answer, instance, countFrom).join();
}

}  // namespace toplab
