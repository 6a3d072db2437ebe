#pragma once

#include "io/link/content.hpp"
#include "jobs/solve/solve_job.hpp"

namespace toplab {

/// Takes tags 1 and 2.
void describeSolveMethod(Fields& fields, Method& method);

/// How a search went. Its instance and its best solution are set already.
void describeSearch(Fields& fields, SolveOutcome& search, InstanceCodec& codec);

}  // namespace toplab
