#pragma once

#include <map>

#include "io/answers/judge/join_routes.hpp"

namespace toplab {

/// Tells what each claim of a file is about, from where it stands among the routes and the others.
class ClaimScopes {
 public:
  ClaimScopes(const StatedAnswer& answer, const JoinedRoutes& joined);

  /// The likeliest comes first, and -1 is the whole. None if what it is about was left out.
  std::vector<int> routesMeant(const Claim& claim) const;
  bool isBinding(const Claim& claim) const;

 private:
  using Scope = Claim::Scope;
  using Force = Claim::Force;

  int routeBefore(const Claim& claim) const { return routeUpTo_[claim.list + 1]; }
  int routeCount() const { return static_cast<int>(joined_.routes.size()); }
  bool isOfWhole(const Claim& claim) const;

  const JoinedRoutes& joined_;
  std::vector<int> routeUpTo_;  ///< The last route before each list.
  /// For each label on lines of its own: the routes that it follows.
  std::map<std::string, std::map<int, const Claim*>> lastAtPlace_;
  std::map<Quantity, int> ofRoutes_;
  int wholeScores_ = 0;
};

}  // namespace toplab
