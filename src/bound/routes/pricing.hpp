#pragma once

#include "bound/routes/labelling.hpp"

namespace toplab::bound {

/// Finds the ng-routes that gain most, from paths that grow from both depots and meet half-way.
class Pricing {
 public:
  enum class Care { Hasty, Exact };

  struct Found {
    /// With Care::Exact, no route gains more. The empty route gains 0.
    double bestGain = 0;
    std::vector<std::vector<int>> routes;  ///< The best first.
  };

  /// The memory must outlive this.
  Pricing(const Legs& legs, const Memory& memory, Effort& effort);

  /// Nothing if the paths were too many to hold.
  std::optional<Found> find(const RouteGraph& graph, const Gains& gains, Care care);
  /// After find() with Care::Exact: removes the legs and times of no route that gains `leastGain`.
  void prune(RouteGraph& graph, const Gains& gains, double leastGain);

 private:
  struct Meeting {
    double gain = -HUGE_VAL;
    const Label* outward = nullptr;
    const Label* homeward = nullptr;
  };

  Meeting bestMeetingAt(int stop, double ownGain) const;
  void pruneAt(RouteGraph& graph, int stop, const Gains& gains, double leastGain) const;

  const Legs& legs_;
  Effort& effort_;
  Labelling outward_, homeward_;
  double halfway_;
  double lastHalfway_ = 0;
};

}  // namespace toplab::bound
