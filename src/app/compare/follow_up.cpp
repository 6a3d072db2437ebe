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
  if (methods.empty()) return std::nullopt;
  const FollowUp first = followUpOf(methods.front());
  if (std::ranges::count(methods, first, followUpOf) != std::ssize(methods)) return std::nullopt;
  return first;
}

std::vector<Method> withFollowUp(const std::vector<Method>& methods, FollowUp followUp) {
  std::vector<Method> followed;
  for (Method method : methods) {
    method.improve = followUp == FollowUp::LocalSearch;
    method.scatter = followUp == FollowUp::ScatterSearch;
    if (std::ranges::count(followed, methodId(method), methodId) == 0) followed.push_back(method);
  }
  return followed;
}

}  // namespace toplab
