#pragma once

#include <catch2/catch_test_macros.hpp>

#include "jobs/solve/solve_job.hpp"
#include "jobs/tasks/thread_executor.hpp"

namespace toplab::testing {

inline SolveOutcome solvedOnThreads(const SolveRequest& request, int threads) {
  ThreadExecutor executor(threads);
  SolveJob job(executor);
  job.start(request);
  executor.wait();
  REQUIRE(job.failure().empty());
  return job.outcome();
}

}  // namespace toplab::testing
