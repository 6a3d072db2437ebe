#include <catch2/catch_test_macros.hpp>

#include "model/built_in.hpp"
#include "model/validator.hpp"
#include "share/share_support.hpp"

namespace toplab {
namespace {

void searchAndBound(testing::TestPage& page) {
  OptimiseState& state = page.app.optimise;
  page.app.workspace.open(builtInInstance("p5.3.r"));
  state.settings.countsIterations = true;
  state.settings.iterations = 20;
  state.start(state.request());
  page.settle();
  REQUIRE(state.canProve());
  SolveRequest request = state.proofRequest();
  request.seconds.reset();
  request.iterations = 200;
  request.workers = 1;
  state.resume(request);
  page.settle();
}

TEST_CASE("a bound stays with the plan through later searches, and goes with an edit") {
  testing::TestPage page;
  searchAndBound(page);
  OptimiseState& state = page.app.optimise;
  const std::optional<double> bound = state.outcome()->upperBound();
  REQUIRE(bound);
  CHECK(state.status().starts_with("At most "));

  state.settings.iterations = 3'000;
  state.start(state.request());
  page.settle();
  CHECK(page.app.workspace.plan().search->upperBound() == bound);
  CHECK(state.status().starts_with("At most "));

  page.app.workspace.revise([](Draft& draft) { draft.data.tmax += 10; });
  CHECK_FALSE(page.app.workspace.plan().search->upperBound());
}

TEST_CASE("each further proof is given longer, and a proven plan needs none") {
  testing::TestPage page;
  OptimiseState& state = page.app.optimise;
  const InstancePtr instance = page.app.workspace.instance();
  state.restore(
      {.request = {instance, {Heuristic::Exact}, 10}, .best = evaluate(*instance, {}, "")}, -1);
  CHECK(state.proofRequest().seconds == 30);

  page.app.workspace.open(builtInInstance("teach-12"));
  state.start(state.request());
  page.settle();
  CHECK_FALSE(state.canProve());
}

}  // namespace
}  // namespace toplab
