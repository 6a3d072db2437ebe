#pragma once

#include "model/random.hpp"
#include "search/auto/neighbours.hpp"

namespace toplab::annealing {

/// Customers that pay for the legs between them, so that a route which takes one may take them all.
struct Chain {
  Route customers;
  double score = 0;
  double length = 0;
  bool hasRequired = false;
};

/// Joins neighbours greedily, under noise, by their leg's ratio to their scores. `price` is what
/// length is worth in score. Returns the chains that a route can serve, the most gainful first.
std::vector<Chain> formChains(const Network& network, Neighbours& neighbours, double price,
                              double longest, Random& random);

}  // namespace toplab::annealing
