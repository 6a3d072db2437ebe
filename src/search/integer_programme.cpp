#include "search/integer_programme.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "model/error.hpp"
#include "model/shortest_ways.hpp"

namespace toplab {
namespace {

constexpr const char* kProgrammeKey =
    "\\ Team orienteering, written by TOP Lab. Points have their numbers in the instance.\n"
    "\\ y_i      point i is visited\n"
    "\\ x_i_j    a vehicle goes from i to j\n"
    "\\ t_i_j    the budget that it has used halfway through its visit to j, which rules out "
    "subtours\n"
    "\\ u_i      i's place in its route, only where legs of almost no length could form a subtour\n"
    "\\ base     1, times the score that every solution has\n";

// The single-commodity flow formulation of Gavish and Graves, with length as the commodity. As in
// Instance::cost, a point is reached halfway through its visit. Windows bound the flow into a
// point, and waiting lets more flow out than the legs account for.
class ProgrammeWriter {
 public:
  explicit ProgrammeWriter(const Instance& instance)
      : instance_(instance),
        ways_(instance),
        leaving_(instance.size()),
        entering_(instance.size()) {
    for (const int from : ways_.visitable()) {
      addLegIfUsable(instance.start(), from);
      addLegIfUsable(from, instance.end());
      for (const int to : ways_.visitable()) {
        if (to != from) addLegIfUsable(from, to);
      }
    }
  }

  std::string write() {
    text_ = fmt::format("{}Maximize\n score:", kProgrammeKey);
    term(instance_.baseScore(), "base");
    for (const int point : ways_.visitable()) term(instance_.score(point), visit(point));
    text_ += "\nSubject To\n constant: base = 1\n";
    if (!legs_.empty()) {
      row("vehicles");
      for (const Leg& leg : leaving_[instance_.start()]) term(1, leg.name("x"));
      text_ += fmt::format(" <= {}\n", instance_.vehicles());
    }
    for (const int point : instance_.required()) writeRequiredRow(point);
    for (const int point : ways_.visitable()) writePointRows(point);
    for (const Leg& leg : legs_) writeLegRows(leg);
    text_ += "Binary\n base\n";
    for (const int point : ways_.visitable()) text_ += fmt::format(" {}\n", visit(point));
    for (const Leg& leg : legs_) text_ += fmt::format(" {}\n", leg.name("x"));
    return std::move(text_) + "End\n";
  }

 private:
  struct Leg {
    int from, to;
    double length;

    std::string name(const char* prefix) const {
      return fmt::format("{}_{}_{}", prefix, from + 1, to + 1);
    }
  };

  static std::string visit(int point) { return fmt::format("y_{}", point + 1); }

  double earliestAt(int point) const {
    return std::max(ways_.earliestArrival(point), instance_.window(point).open) +
           instance_.duration(point) / 2;
  }

  double latestAt(int point) const {
    const double half = instance_.duration(point) / 2;
    return std::min(ways_.latestLeave(point) - half, instance_.window(point).limit + half);
  }

  void addLegIfUsable(int from, int to) {
    const Leg leg{from, to, instance_.cost(from, to)};
    if (earliestAt(from) + leg.length > latestAt(to)) return;
    legs_.push_back(leg);
    leaving_[from].push_back(leg);
    entering_[to].push_back(leg);
  }

  // One that is out of reach has no variable, and gets a row that nothing satisfies.
  void writeRequiredRow(int point) {
    const bool isVisitable = std::ranges::binary_search(ways_.visitable(), point);
    row(fmt::format("required_{}", point + 1));
    text_ += isVisitable ? fmt::format(" {} = 1\n", visit(point)) : " base = 0\n";
  }

  void writePointRows(int point) {
    for (const auto& [name, legs] :
         {std::pair("enter", &entering_[point]), std::pair("leave", &leaving_[point])}) {
      row(fmt::format("{}_{}", name, point + 1));
      for (const Leg& leg : *legs) term(1, leg.name("x"));
      text_ += fmt::format(" - {} = 0\n", visit(point));
    }
    row(fmt::format("flow_{}", point + 1));
    for (const Leg& leg : entering_[point]) term(-1, leg.name("t"));
    for (const Leg& leg : leaving_[point]) {
      term(1, leg.name("t"));
      term(-leg.length, leg.name("x"));
    }
    text_ += instance_.hasWindows() ? " >= 0\n" : " = 0\n";
  }

  void writeLegRows(const Leg& leg) {
    const auto bound = [&](const char* name, double length, const char* sense) {
      row(leg.name(name));
      term(1, leg.name("t"));
      term(-length, leg.name("x"));
      text_ += fmt::format(" {} 0\n", sense);
    };
    const double opened = instance_.window(leg.to).open + instance_.duration(leg.to) / 2;
    bound("earliest", std::max(earliestAt(leg.from) + leg.length, opened), ">=");
    bound("latest", latestAt(leg.to), "<=");
    // A solver's tolerances would let a cycle of such legs through the flow rows.
    if (leg.length > 1e-4 * instance_.tmax()) return;
    if (instance_.isDepot(leg.from) || instance_.isDepot(leg.to)) return;
    const size_t count = ways_.visitable().size();
    text_ += fmt::format(" {}: u_{} - u_{} + {} {} <= {}\n", leg.name("order"), leg.from + 1,
                         leg.to + 1, count, leg.name("x"), count - 1);
  }

  void row(const std::string& name) {
    text_ += fmt::format(" {}:", name);
    termsInLine_ = 0;
  }

  // Some readers take no more than 255 characters in a line.
  void term(double factor, const std::string& variable) {
    if (++termsInLine_ % 5 == 0) text_ += "\n  ";
    text_ += factor < 0 ? " - " : " + ";
    if (std::abs(factor) != 1) text_ += fmt::format("{} ", std::abs(factor));
    text_ += variable;
  }

  const Instance& instance_;
  const ShortestWays ways_;
  std::vector<Leg> legs_;
  std::vector<std::vector<Leg>> leaving_, entering_;
  std::string text_;
  int termsInLine_ = 0;
};

}  // namespace

std::string integerProgramme(const Instance& instance) {
  if (const size_t count = ShortestWays(instance).visitable().size(); count > kMaxProgrammePoints) {
    throw InputError(fmt::format(
        "The integer programme is written for at most {} reachable points, and this instance has "
        "{}.",
        kMaxProgrammePoints, count));
  }
  return ProgrammeWriter(instance).write();
}

}  // namespace toplab
