#pragma once

#include "construct/method.hpp"
#include "construct/trace.hpp"
#include "model/instance.hpp"
#include "model/random.hpp"

namespace toplab {

/// One run of the method's heuristic, without what may follow it. Only one that isTraced() fills
/// the trace.
Routes construct(const Instance& instance, const Method& method, Random& random,
                 Trace* trace = nullptr);

}  // namespace toplab
