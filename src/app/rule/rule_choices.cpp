#include "app/rule/rule_choices.hpp"

#include <array>

namespace toplab {

Picking pickingOf(const Method& rule) {
  if (rule.heuristic == Heuristic::GraspThreshold || (rule.alpha && rule.takes("alpha")))
    return Picking::AboveThreshold;
  return rule.listSize == 1 ? Picking::Best : Picking::AmongBestFew;
}

Placing placingOf(const Method& rule) {
  return rule.usesPool() ? Placing::AtEnd : Placing::Cheapest;
}

void setChoices(Method& rule, Picking picking, Placing placing) {
  const bool hasThreshold = picking == Picking::AboveThreshold;
  if (picking != pickingOf(rule)) {
    rule.listSize = picking == Picking::Best ? 1 : hasThreshold ? Method().listSize : 3;
    rule.alpha.reset();
  }
  rule.alpha = hasThreshold ? std::optional(rule.alpha.value_or(0.8)) : std::nullopt;
  rule.heuristic = placing == Placing::Cheapest ? Heuristic::BestRatioInsertion
                   : hasThreshold               ? Heuristic::GraspThreshold
                                                : Heuristic::GraspCardinality;
}

bool drawsNothing(const Method& method) {
  return method.isRule() && !method.scatter && pickingOf(method) == Picking::Best;
}

std::span<const ExampleRule> exampleRules() {
  static constexpr std::array kExamples{
      ExampleRule{"The nearest", "h4:p=1:g=(1 / step)"},
      ExampleRule{"The paper's GRASP", "h4:g=(score / (step + to_end))"},
      ExampleRule{"Rich and near", "h4:p=2:k=2:g=(score / step^k)"},
      ExampleRule{"Towards a cluster", "h4:p=1:g=((score + nearby / 4) / step)"},
      ExampleRule{"Out, then home", "h4:p=1:g=(score / if(left > budget / 2, step, detour))"},
      ExampleRule{"Best insertion", "h6:p=3:g=(score^2 / detour)"}};
  return kExamples;
}

}  // namespace toplab
