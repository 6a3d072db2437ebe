#include "search/large/shift.hpp"

#include <algorithm>

#include "search/auto/cooling.hpp"
#include "search/auto/route_pool.hpp"

namespace toplab::annealing {
namespace {

constexpr double kCongestedRoutes = 40;
constexpr double kLeastFoundingShare = 0.38;
constexpr double kMostFoundingShare = 0.75;
// What is left of the epoch falls with this power of the shifts that are left.
constexpr double kShiftsTaper = 1.5;

}  // namespace

double congestionOf(int routes) {
  const double share = std::min(1.0, routes / kCongestedRoutes);
  return share * share * share;
}

double foundingShareWith(int routes) {
  return kLeastFoundingShare + congestionOf(routes) * (kMostFoundingShare - kLeastFoundingShare);
}

std::vector<double> endsOfShifts(int count, int routes) {
  std::vector<double> ends;
  for (int left = count - 1; left > 0; --left) {
    ends.push_back(1 - (1 - foundingShareWith(routes)) * power(left / (count - 1.0), kShiftsTaper));
  }
  ends.push_back(1);
  return ends;
}

void sortBestFirst(std::vector<Member>& elite) {
  for (auto next = elite.begin(); next != elite.end(); ++next) {
    for (auto at = next; at != elite.begin() && at->quality.beats(at[-1].quality); --at) {
      std::iter_swap(at, at - 1);
    }
  }
}

Findings pooledFindings(Findings before, std::vector<Findings> found) {
  const bool wasFounded = !before.elite.empty();
  Findings pooled{{}, std::move(before.routes), before.price, before.founders};
  for (Findings& each : found) {
    for (Member& member : each.elite) pooled.elite.push_back(std::move(member));
    for (Route& route : each.routes) pooled.routes.push_back(std::move(route));
    if (wasFounded || each.founders == 0) continue;
    pooled.founders += each.founders;
    pooled.price += (each.price - pooled.price) * each.founders / pooled.founders;
  }
  sortBestFirst(pooled.elite);
  const size_t routes = pooled.routes.size();
  const size_t room = RoutePool::roomFor(countVisits(pooled.routes) / std::max(1.0, 1.0 * routes));
  if (routes > room) pooled.routes.erase(pooled.routes.begin(), pooled.routes.end() - room);
  return pooled;
}

}  // namespace toplab::annealing
