#pragma once

#include <tuple>
#include <vector>

#include "model/instance.hpp"
#include "search/auto/member.hpp"

/// Workers search a large instance together in shifts. After each, they all go on from what any of
/// them has found.
namespace toplab::annealing {

/// What a search of a large instance has to go on from. Routes are of the network's nodes.
struct Findings {
  std::vector<Member> elite;  ///< Best first.
  Routes routes;              ///< Single ones to recombine, oldest first.
  double price = 0;           ///< What length is worth in score.
  int founders = 0;           ///< How many members the elite began with.

  static auto fields(auto& f) { return std::tie(f.elite, f.routes, f.price, f.founders); }
};

/// One worker's part of an epoch. The default is a whole search by one worker.
struct Shift {
  double from = 0, to = 1;  ///< Shares of the epoch.
  int worker = 0, workers = 1;
  Findings findings;  ///< Of the earlier shifts.

  static auto fields(auto& s) { return std::tie(s.from, s.to, s.worker, s.workers, s.findings); }
};

/// From 0 for a few routes to 1 for so many that their parts seldom fit together. Those do best by
/// one slow anneal.
double congestionOf(int routes);
/// In this first part of an epoch the elite is founded, which needs no sharing.
double foundingShareWith(int routes);

/// Where each of an epoch's shifts ends. They get shorter as the elite shrinks, and workers come
/// to improve the same members.
std::vector<double> endsOfShifts(int count, int routes);

void sortBestFirst(std::vector<Member>& elite);

/// What the next shift goes on from, given that of the last and what each worker found in it.
Findings pooledFindings(Findings before, std::vector<Findings> found);

}  // namespace toplab::annealing
