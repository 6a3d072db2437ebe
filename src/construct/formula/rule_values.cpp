#include "construct/formula/rule_values.hpp"

namespace toplab {

RuleValues::RuleValues(const Instance& instance, const Method& rule)
    : instance_(&instance), k_(rule.k), evaluator_(parseFormula(rule.formula)) {}

void RuleValues::value(std::span<Candidate> candidates, const std::vector<int>& unvisited) {
  const Instance& instance = *instance_;
  if (evaluator_.formula().uses(Variable::Nearby)) {
    if (!nearby_) nearby_.emplace(instance, unvisited);
    nearby_->keepOnly(unvisited);
    supply(Variable::Nearby, candidates, [&](Candidate c) { return nearby_->around(c.point); });
  }
  supply(Variable::Score, candidates, [&](Candidate c) { return instance.score(c.point); });
  supply(Variable::Duration, candidates, [&](Candidate c) { return instance.duration(c.point); });
  supply(Variable::Budget, candidates, [&](Candidate) { return instance.tmax(); });
  supply(Variable::K, candidates, [&](Candidate) { return k_; });

  const std::span<const double> values = evaluator_.evaluate(candidates.size());
  for (size_t index = 0; index < values.size(); ++index) {
    const double value = values[index];
    candidates[index].value = std::abs(value) <= kGreatestValue ? value
                              : std::isnan(value)               ? kNoValue
                                                  : std::copysign(kGreatestValue, value);
  }
}

}  // namespace toplab
