#include "app/edit/rivals.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "jobs/run_method.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

struct RivalRunsTask {
  InstancePtr instance;

  using Result = std::vector<Solution>;
  static auto fields(auto& t) { return std::tie(t.instance); }

  Result run() const {
    Result solutions;
    for (const HeuristicInfo& info : heuristics()) {
      if (info.isFromPaper) solutions.push_back(runMethod(*instance, {info.heuristic}, 1, 0));
    }
    return solutions;
  }
};

}  // namespace

void HeuristicRivals::follow() {
  if (task_.isRunning()) return;
  if (std::exchange(awaitsResult_, false) && !task_.failure().empty()) {
    workspace_.notices.fail(task_.failure());
  }
  if (instance_ == workspace_.instance()) return;
  instance_ = workspace_.instance();
  solutions_.clear();
  awaitsResult_ = true;
  task_.submit(RivalRunsTask{instance_},
               [this](std::vector<Solution> solutions) { solutions_ = std::move(solutions); });
}

void HeuristicRivals::pause() {
  if (!task_.isRunning()) return;
  task_.cancel();
  instance_.reset();
}

std::vector<Rival> HeuristicRivals::rivals() const {
  const bool areCurrent = instance_ == workspace_.instance() && !solutions_.empty();
  std::vector<Rival> rivals;
  for (const HeuristicInfo& info : heuristics()) {
    if (!info.isFromPaper) continue;
    rivals.push_back({info.name, areCurrent ? &solutions_[rivals.size()] : nullptr});
  }
  return rivals;
}

std::string standingText(const Solution& own, const std::vector<Rival>& rivals) {
  if (own.canBeDriven() && !own.valid()) {
    return "Your routes miss a required point, so their score does not count.";
  }
  if (!own.valid()) return "Your routes break a rule, so their score does not count.";
  if (!std::ranges::all_of(rivals, &Rival::solution)) return "The methods are running…";
  const auto beaten = std::count_if(rivals.begin(), rivals.end() - 1, [&](const Rival& rival) {
    return ranksBelow(*rival.solution, own);
  });
  if (!rivals.back().solution->valid()) {
    return fmt::format(
        "You beat {} of the {} heuristics, and the optimiser, which misses a required point.",
        beaten, rivals.size() - 1);
  }
  const double lead = own.score - rivals.back().solution->score;
  const std::string againstOptimiser =
      lead == 0
          ? "match"
          : fmt::format("are {} {}", shortNumber(std::abs(lead)), lead > 0 ? "ahead of" : "behind");
  return fmt::format("You beat {} of the {} heuristics, and {} the optimiser.", beaten,
                     rivals.size() - 1, againstOptimiser);
}

}  // namespace toplab
