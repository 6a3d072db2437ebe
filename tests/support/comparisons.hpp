#pragma once

#include <catch2/catch_test_macros.hpp>

#include "jobs/compare/compare_job.hpp"
#include "jobs/tasks/thread_executor.hpp"

namespace toplab::testing {

inline Comparison runComparison(const CompareRequest& request, int threads = 1) {
  ThreadExecutor executor(threads);
  CompareJob job(executor);
  job.start(request);
  executor.wait();
  REQUIRE(job.failure().empty());
  REQUIRE(job.progress() == 1);
  return job.comparison();
}

}  // namespace toplab::testing
