#pragma once

#include "io/link/content.hpp"
#include "jobs/solve/solve_job.hpp"

namespace toplab {

/// Takes tags 1 and 2.
void describeSolveMethod(Fields& fields, SolveMethod& method);

/// How the search that found content.optimised went.
void describeSearch(Fields& fields, SolveOutcome& search, const LinkContent& content,
                    InstanceCodec& codec);

}  // namespace toplab
