#pragma once

#include "bound/effort.hpp"
#include "bound/routes/memory.hpp"
#include "bound/routes/route_graph.hpp"

namespace toplab::bound {

/// What a route gains at some prices.
struct Gains {
  struct OfLink {
    int one = 0, other = 0;
    double gain = 0;
  };

  std::vector<double> ofStops;
  std::vector<OfLink> ofLinks;  ///< For a leg between the two stops, in either direction.

  double ofLeg(int from, int to) const;
};

/// A path between a depot and a stop.
struct Label {
  /// When it is done at the stop; or backwards, what it needs of the budget after that.
  double time = 0;
  double gain = 0;  ///< With the stop's own.
  double peak = 0;  ///< The highest gain of this label and the earlier ones at its stop.
  std::uint32_t trail = 0;
  Remembered remembered = 0;
  std::uint16_t stop = 0;
};

/// Finds, from one depot, all paths that no other beats in time, in gain and in what it remembers.
class Labelling {
 public:
  struct Scope {
    double extendsUpTo = 0;
    double keepsUpTo = 0;  ///< Paths of one leg are always kept.
    /// Takes near legs alone, and keeps a path only if it clearly gains more than all earlier ones.
    bool isHasty = false;
    /// If given, paths that end after `isCompleteAfter` must gain `leastGain` with one of these.
    const Labelling* completions = nullptr;
    double isCompleteAfter = 0;
    double leastGain = 0;
  };

  /// The memory must outlive this.
  Labelling(bool isForward, const Memory& memory, Effort& effort)
      : isForward_(isForward), memory_(memory), effort_(effort) {}

  /// False if the paths were too many to hold.
  bool run(const RouteGraph& graph, const Gains& gains, const Scope& scope);

  size_t size() const { return trails_.size(); }
  /// In the order of their times.
  const std::vector<Label>& at(int stop) const { return stops_[stop].labels; }
  /// Those that gain more than all before them.
  const std::vector<Label>& frontAt(int stop) const { return stops_[stop].front; }
  /// Minus infinity if there is none.
  double bestGainWithin(int stop, double time) const;
  /// From its stop to the depot.
  std::vector<int> stopsOf(const Label& label) const;

 private:
  struct Arc {
    double step = 0, gain = 0;
    const Recall* recall = nullptr;
    std::uint32_t next = 0;  // The first label at `from` that it has not yet carried.
    std::uint16_t from = 0, to = 0;
    Remembered bit = 0;
  };
  struct AtStop {
    Span times;
    std::vector<Arc> longArcsIn, shortArcsOut;
    std::vector<Label> labels, front;
    std::vector<double> bestGains;  // By set: of the labels that remember nothing else.
  };
  struct Trail {
    std::uint32_t before = 0;
    std::uint16_t stop = 0;
  };

  void prepare(const RouteGraph& graph, const Gains& gains, double period);
  void carry(const Label& label, const Arc& arc);
  void carryLongArcs(double until);
  void settle(Label label);

  bool isForward_;
  const Memory& memory_;
  Effort& effort_;
  Scope scope_;
  const Gains* gains_ = nullptr;
  double budget_ = 0;
  std::vector<AtStop> stops_;
  std::vector<Label> waiting_;  // A heap. The trails are still those of their parents.
  std::vector<Trail> trails_;
};

}  // namespace toplab::bound
