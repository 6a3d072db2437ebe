#include "jobs/run_method.hpp"

#include "construct/pool.hpp"
#include "model/validator.hpp"

namespace toplab {

Solution runMethod(const Instance& instance, const Method& method, std::uint64_t seed, int run,
                   Trace* trace) {
  Random random(seed, static_cast<std::uint64_t>(method.heuristic), run);
  return certify(instance, constructFromPool(instance, method, random, trace), methodId(method));
}

}  // namespace toplab
