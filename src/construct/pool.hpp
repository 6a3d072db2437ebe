#pragma once

#include "construct/method.hpp"
#include "construct/trace.hpp"
#include "model/instance.hpp"
#include "model/random.hpp"

namespace toplab {

/// The frame that h1 to h5 share: builds routes until every reachable point is in one, and keeps
/// as many as there are vehicles. Records its decisions when given a trace.
Routes constructFromPool(const Instance& instance, const Method& method, Random& random,
                         Trace* trace = nullptr);

}  // namespace toplab
