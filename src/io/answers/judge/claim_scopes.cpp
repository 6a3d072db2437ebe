#include "io/answers/judge/claim_scopes.hpp"

#include <algorithm>

namespace toplab {

ClaimScopes::ClaimScopes(const StatedAnswer& answer, const JoinedRoutes& joined) : joined_(joined) {
  routeUpTo_.push_back(-1);
  for (const JoinedRoutes::Place& place : joined.places) {
    routeUpTo_.push_back(std::max(place.route, routeUpTo_.back()));
  }
  for (const Claim& claim : answer.claims) {
    if (claim.scope == Scope::Route) ++ofRoutes_[claim.quantity];
    if (claim.scope == Scope::Loose) lastAtPlace_[claim.label][routeBefore(claim)] = &claim;
  }
  for (const Claim& claim : answer.claims) {
    const bool isOfScore = claim.quantity == Quantity::Score && claim.force != Force::Hint;
    if (isOfScore && isOfWhole(claim)) ++wholeScores_;
  }
}

bool ClaimScopes::isOfWhole(const Claim& claim) const {
  if (claim.scope != Scope::Loose) return claim.scope == Scope::Whole;
  const bool isBetweenRoutes = routeBefore(claim) >= 0 && routeBefore(claim) + 1 < routeCount();
  return claim.force != Force::Hint && !isBetweenRoutes && lastAtPlace_.at(claim.label).size() == 1;
}

std::vector<int> ClaimScopes::routesMeant(const Claim& claim) const {
  if (isOfWhole(claim)) return {-1};
  if (claim.scope == Scope::NthRoute) {
    return claim.list >= 0 && claim.list < routeCount() ? std::vector{claim.list}
                                                        : std::vector<int>();
  }
  if (claim.scope == Scope::Route || claim.scope == Scope::Stop) {
    const int route = claim.list < 0 ? -1 : joined_.places[claim.list].route;
    if (route < 0) return {};
    const size_t stop = joined_.places[claim.list].offset + claim.stop;
    if (claim.scope == Scope::Stop && stop >= joined_.routes[route].size()) return {};
    // A sum may follow the last route on its line.
    const bool mayBeWhole = claim.scope == Scope::Route && ofRoutes_.at(claim.quantity) == 1;
    return mayBeWhole && route + 1 == routeCount() ? std::vector{route, -1} : std::vector{route};
  }
  const int before = routeBefore(claim);
  const auto places = lastAtPlace_.find(claim.label);
  const bool standsAbove =
      before < 0 || (places != lastAtPlace_.end() && places->second.contains(-1));
  std::vector<int> routes;
  if (before >= 0) routes.push_back(before);
  if (standsAbove && before + 1 < routeCount()) routes.push_back(before + 1);
  routes.insert(
      claim.force == Force::Hint && claim.scope == Scope::Loose ? routes.begin() : routes.end(),
      -1);
  return routes;
}

bool ClaimScopes::isBinding(const Claim& claim) const {
  if (claim.force == Force::Hint) return false;
  // A log states the score again as it rises.
  if (claim.scope == Scope::Loose && routeBefore(claim) < 0 &&
      lastAtPlace_.at(claim.label).at(-1) != &claim) {
    return false;
  }
  if (claim.force == Force::Binding || !isOfWhole(claim)) return claim.force == Force::Binding;
  return wholeScores_ == (claim.quantity == Quantity::Score ? 1 : 0);
}

}  // namespace toplab
