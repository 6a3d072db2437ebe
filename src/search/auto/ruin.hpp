#pragma once

#include <utility>

#include "model/random.hpp"
#include "search/auto/damage.hpp"
#include "search/auto/neighbours.hpp"
#include "search/auto/window.hpp"

namespace toplab::annealing {

/// Chooses where and how to damage the solution, and frames the window to rebuild.
class Ruin {
 public:
  Ruin(const Network& network, Neighbours& neighbours, Tours& tours, Random& random);

  /// Makes these customers the likeliest places for damage. None makes all places alike.
  void focusOn(std::vector<int> customers);
  /// Keeps all damage to the focus, if there is one, until the next is set.
  void confine(bool isConfined);
  bool isConfined() const { return !mayJoinFocus_.empty(); }
  /// Lets a confined focus follow the routes to a customer that they did not visit at first.
  void follow(int customer) {
    if (std::exchange(mayJoinFocus_[customer], 0) != 0) focus_.push_back(customer);
  }
  /// Goes for a required customer when more are missing than are excused.
  const Window& operator()(int excused);

 private:
  bool chance(double probability) { return random_.unit() < probability; }
  /// From 1 up to about `most`.
  int upTo(double most) { return 1 + static_cast<int>(random_.unit() * most); }
  int anyCustomer(bool isFocused);
  int visitedCustomer(bool isFocused);
  int missingCustomer();
  void removeStringsNear(int centre);
  void damageNear(int centre);
  void damageElsewhere();
  void listNeighbours(std::span<const int> customers, int firstRank, int endRank);
  void frame();

  const Network& network_;
  Neighbours& neighbours_;
  Tours& tours_;
  Random& random_;
  Damage damage_;
  Window window_;
  std::vector<int> focus_;
  std::vector<char> mayJoinFocus_;  // Empty unless damage is confined.
  std::vector<int> centres_;
  std::vector<std::uint16_t> nearby_;
  int nearbyCount_ = 0;
};

}  // namespace toplab::annealing
