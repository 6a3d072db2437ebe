#include "app/views/following_job.hpp"

namespace toplab {

void FollowingJob::follow(const PopulationRequest& request) {
  if (awaitsResult_ && !job_.isRunning()) {
    awaitsResult_ = false;
    if (!job_.failure().empty()) notices_.fail(job_.failure());
  }
  if (request == started_) return;
  started_ = request;
  const auto keep = [this](Population population) {
    result_ = std::make_shared<const Population>(std::move(population));
  };
  awaitsResult_ = notices_.attempt([&] {
    if (const std::vector<Solution>* known = knownSolutions(request)) {
      job_.remeasure({request, *known}, keep);
    } else {
      job_.start(request, keep);
    }
  });
}

const std::vector<Solution>* FollowingJob::knownSolutions(const PopulationRequest& request) const {
  for (const Population* population : {restored_.get(), result_.get()}) {
    if (!population) continue;
    PopulationRequest remeasured = population->request;
    remeasured.measure = request.measure;
    if (remeasured == request) return &population->solutions;
  }
  return nullptr;
}

void FollowingJob::restore(const PopulationRequest& request, std::vector<Solution> solutions,
                           bool mayStart) {
  cancel();
  started_ = mayStart ? PopulationRequest{} : request;
  restored_.reset();
  if (solutions.empty()) return;
  restored_ = std::make_shared<const Population>(Population{request, std::move(solutions)});
}

void FollowingJob::keepOnly(const InstancePtr& instance) {
  if (result_ && result_->request.instance != instance) result_.reset();
  if (started_.instance && started_.instance != instance) {
    cancel();
    restart();
  }
}

}  // namespace toplab
