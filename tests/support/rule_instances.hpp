#pragma once

#include "model/instance.hpp"
#include "model/random.hpp"
#include "model/solution.hpp"

namespace toplab::testing {

/// Mix number `bits` has windows if bit 0 is set, and so on through the members of RulesInUse.
inline constexpr int kRuleMixes = 64;
RulesInUse ruleMix(int bits);

/// An awkwardInstance that also has these rules, as far as its size allows. Its required points
/// cannot always all be served. An open end can make a customer of the end, and so one more.
InstancePtr instanceWithRules(Random& random, const RulesInUse& rules, int mostCustomers = 8);

/// The same rules on any instance.
InstancePtr withRandomRules(InstanceData data, Random& random, const RulesInUse& rules,
                            int oneRequiredIn);

/// Calls `check(instance, seed)` for the seeds from 0 on, which go round all the mixes.
void forRuleInstances(int count, int mostCustomers, const auto& check) {
  for (int seed = 0; seed < count; ++seed) {
    Random random(seed, 14);
    check(*instanceWithRules(random, ruleMix(seed % kRuleMixes), mostCustomers), seed);
  }
}

/// The best routes by Solution::betterThan, from the validator's verdict on every order of every
/// set of points. For up to 7 points or so.
Solution bestByBruteForce(const Instance& instance);

}  // namespace toplab::testing
