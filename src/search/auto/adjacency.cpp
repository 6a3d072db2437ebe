#include "search/auto/adjacency.hpp"

#include <algorithm>

namespace toplab::annealing {
namespace {

// The rest of the weight goes to customers in common.
constexpr double kEdgeWeight = 0.62;

}  // namespace

Adjacency::Adjacency(const Routes& routes, int customers) : sides_(customers) {
  for (const Route& route : routes) {
    for (size_t i = 0; i < route.size(); ++i) {
      const int before = i == 0 ? kDepot : route[i - 1];
      const int after = i + 1 == route.size() ? kDepot : route[i + 1];
      sides_[route[i]] = {std::min(before, after), std::max(before, after)};
    }
  }
}

double Adjacency::distanceTo(const Adjacency& other) const {
  int mine = 0, theirs = 0, sharedCustomers = 0, sharedSides = 0;
  for (size_t customer = 0; customer < sides_.size(); ++customer) {
    const Sides a = sides_[customer], b = other.sides_[customer];
    const int isShared = static_cast<int>(a.low != kNone) & static_cast<int>(b.low != kNone);
    mine += static_cast<int>(a.low != kNone);
    theirs += static_cast<int>(b.low != kNone);
    sharedCustomers += isShared;
    for (const int side : {a.low, a.high}) {
      sharedSides +=
          isShared & (static_cast<int>(side == b.low) | static_cast<int>(side == b.high));
    }
  }
  const double shared = kEdgeWeight * sharedSides / 2 + (1 - kEdgeWeight) * sharedCustomers;
  return 1 - shared / std::max({mine, theirs, 1});
}

std::vector<int> Adjacency::differences(const Adjacency& other) const {
  std::vector<int> customers;
  for (int customer = 0; customer < static_cast<int>(sides_.size()); ++customer) {
    if (sides_[customer] != other.sides_[customer]) customers.push_back(customer);
  }
  return customers;
}

}  // namespace toplab::annealing
