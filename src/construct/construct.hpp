#pragma once

#include "construct/method.hpp"
#include "construct/trace.hpp"
#include "model/instance.hpp"
#include "model/random.hpp"

namespace toplab {

/// One run of the method's heuristic, without what may follow it. For one that inserts, the
/// trace's pool is the finished routes.
Routes construct(const Instance& instance, const Method& method, Random& random,
                 Trace* trace = nullptr);

/// The routes of a heuristic that inserts, after so many steps of its trace.
Routes routesAfterInsertions(const Instance& instance, const Trace& trace, int steps);

}  // namespace toplab
