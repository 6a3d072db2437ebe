#pragma once

#include "model/solution.hpp"
#include "search/auto/journal.hpp"
#include "search/auto/network.hpp"

namespace toplab::annealing {

inline constexpr int kUnvisited = -1;

struct Totals {
  double score = 0;
  double length = 0;
  double excess = 0;  ///< By how much routes are over the budget, or late.
  double waiting = 0;
  int overBudget = 0;
  int visits = 0;
  int missing = 0;  ///< Required customers that are not visited.
};

/// The solution under search, as linked lists from each head to its tail. Routes may be over the
/// budget. Every change is tentative until commit().
class Tours {
 public:
  struct Mark {
    int links;
    int lengths;
    int delays;
    Totals totals;
  };

  explicit Tours(const Network& network);

  int next(int node) const { return links_[node].next; }
  int previous(int node) const { return links_[node].previous; }
  int routeOf(int node) const { return links_[node].route; }
  bool isVisited(int node) const { return links_[node].route != kUnvisited; }
  /// The cost from the node to the next.
  double leg(int node) const { return links_[node].leg; }
  double length(int route) const { return lengths_[route]; }
  /// Under time windows, as of the last retime().
  double lateness(int route) const { return delays_[route].lateness; }
  bool fits(int route) const { return length(route) <= limit_ && lateness(route) == 0; }
  bool isEmpty(int route) const { return next(network_.head(route)) == network_.tail(route); }
  /// For two nodes of one route.
  bool comesBefore(int a, int b) const;
  const Totals& totals() const { return totals_; }

  /// Replaces everything by routes of nodes, and commits.
  void assign(const Routes& routes);
  void insertAfter(int from, int customer);
  /// Removes `count` customers from `first` on, or as many as there are before the tail.
  void removeString(int first, int count);
  /// Turns round what lies after `from`, up to and including `last`.
  void reverse(int from, int last);
  /// Exchanges what follows two nodes of different routes.
  void swapTails(int a, int b);
  /// Under time windows the changes above leave the excess as it was, for it takes a pass over the
  /// route. This brings it up to date.
  void retime();

  Mark mark() const { return {links_.changes(), lengths_.changes(), delays_.changes(), totals_}; }
  void rollBackTo(const Mark& mark);
  void commit();

  /// Remembers the committed routes, by copying only the links that have changed since last time.
  void save();
  Routes saved() const;

 private:
  struct Link {
    std::int16_t next = 0;
    std::int16_t previous = 0;
    int route = kUnvisited;
    double leg = 0;
  };

  struct Delays {
    double lateness = 0;
    double waiting = 0;
  };

  double join(int from, int to);
  double handOver(int first, int route, int after);
  void lengthen(int route, double change);
  void retime(int route);

  const Network& network_;
  double limit_;  // On length. Under time windows there is none, for the tails close instead.
  Journalled<Link> links_;
  Journalled<double> lengths_;
  Journalled<Delays> delays_;
  std::vector<char> isRetimed_;  // Set only during retime().
  Totals totals_;
  std::vector<int> savedNext_;
  std::vector<int> unsaved_;
  std::vector<char> isUnsaved_;
};

}  // namespace toplab::annealing
