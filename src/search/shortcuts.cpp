#include "search/shortcuts.hpp"

namespace toplab {

WithinReach withinReach(const Instance& instance) {
  if (instance.hasRules() || !areShortcutsWorthSeeking(instance)) {
    return {static_cast<int>(instance.reachable().size()), instance.reachableScore()};
  }
  const ShortestWays ways = instance.survey().ways ? instance.ways() : ShortestWays(instance);
  WithinReach reach{static_cast<int>(ways.visitable().size()), instance.baseScore()};
  for (const int point : ways.visitable()) reach.score += instance.score(point);
  return reach;
}

}  // namespace toplab
