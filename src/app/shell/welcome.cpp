#include "app/shell/welcome.hpp"

#include <fmt/core.h>

#include "app/teaching/lessons.hpp"
#include "model/text.hpp"
#include "model/units.hpp"

namespace toplab {
namespace {

constexpr const char* kWelcomeKey = "toplab.welcome";

}  // namespace

std::string fleetText(const Instance& instance) {
  const InstanceData& data = instance.data();
  return fmt::format("{}, {} may {} {}{}", counted(data.vehicles, "vehicle"),
                     data.vehicles == 1 ? "which" : "each", data.speed > 0 ? "take" : "travel",
                     lengthText(data, data.tmax), budgetUnit(data));
}

std::string problemSentence(const Instance& instance) {
  return fmt::format("{}: choose the points that collect the most score{}.", fleetText(instance),
                     instance.hasWindows() ? ", each while it is open" : "");
}

Welcome::Welcome(ShareHost& host) : host_(host), isDismissed_(!host.stored(kWelcomeKey).empty()) {}

bool Welcome::isDue(const Lab& lab) const {
  const Workspace& workspace = lab.workspace;
  return !isDismissed_ && workspace.view == ViewId::Build && workspace.chrome == Chrome::Full &&
         !shownLesson(workspace) && !lab.homework.exercise() && !lab.build.isWatching() &&
         !lab.build.settings.method.isRule();
}

void Welcome::dismiss() {
  isDismissed_ = true;
  host_.store(kWelcomeKey, "dismissed");
}

}  // namespace toplab
