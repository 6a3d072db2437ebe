#include "app/following_job.hpp"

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
  PopulationRequest remeasured = result_ ? result_->request : PopulationRequest{};
  remeasured.measure = request.measure;
  awaitsResult_ = notices_.attempt([&] {
    if (remeasured == request) {
      job_.remeasure({request, result_->solutions}, keep);
    } else {
      job_.start(request, keep);
    }
  });
}

void FollowingJob::keepOnly(const InstancePtr& instance) {
  if (result_ && result_->request.instance != instance) result_.reset();
  if (started_.instance && started_.instance != instance) {
    cancel();
    restart();
  }
}

}  // namespace toplab
