#include "app/compare/follow_up.hpp"

#include <algorithm>

namespace toplab {
namespace {

FollowUp followUpOf(const Method& method) {
  if (method.scatter) return FollowUp::ScatterSearch;
  return method.improve ? FollowUp::LocalSearch : FollowUp::Nothing;
}

}  // namespace

std::optional<FollowUp> commonFollowUp(const std::vector<Method>& methods) {
  std::optional<FollowUp> common;
  for (const Method& method : methods) {
    if (method.isSearch()) continue;
    if (common && common != followUpOf(method)) return std::nullopt;
    common = followUpOf(method);
  }
  return common;
}

std::vector<Method> withFollowUp(const std::vector<Method>& methods, FollowUp followUp) {
  std::vector<Method> followed;
  for (Method method : methods) {
    method.improve = !method.isSearch() && followUp == FollowUp::LocalSearch;
    method.scatter = !method.isSearch() && followUp == FollowUp::ScatterSearch;
    if (std::ranges::count(followed, methodId(method), methodId) == 0) followed.push_back(method);
  }
  return followed;
}

}  // namespace toplab
