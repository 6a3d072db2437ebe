#include "ui/widgets/run_action.hpp"

#include "ui/widgets/buttons.hpp"
#include "ui/widgets/text.hpp"

namespace toplab::ui {
namespace {

// Most jobs end sooner than this, and a bar for them would only flicker.
constexpr float kSecondsBeforeProgress = 0.15F;

}  // namespace

void runAction(FollowingJob& runner, const PopulationRequest& request, std::uint64_t& seed) {
  const PopulationJob& job = runner.job();
  float& waited = *ImGui::GetStateStorage()->GetFloatRef(ImGui::GetID("seconds waited"));
  waited = job.isRunning() ? waited + std::min(ImGui::GetIO().DeltaTime, 0.05F) : 0;
  if (waited > kSecondsBeforeProgress) {
    if (progressWithCancel(job.isMeasuring() ? "Measuring" : "Building", job.progress()))
      runner.cancel();
    return;
  }
  context().wantsAnotherFrame |= job.isRunning();
  const bool isCurrent = runner.result() && runner.result()->request == request;
  if (!isCurrent && runner.hasEnded(request)) {
    if (primaryButton("Run")) runner.restart();
    return;
  }
  if (primaryButton("Run again")) seed = seed < kMaxSeed ? seed + 1 : 0;
  hint("With the next seed");
}

}  // namespace toplab::ui
