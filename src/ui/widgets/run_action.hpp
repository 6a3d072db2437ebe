#pragma once

#include "app/views/following_job.hpp"

namespace toplab::ui {

/// The primary button of a view whose results follow its settings: Run after a cancelled job,
/// else Run again with the next seed. While a job takes a while, its progress and Cancel.
void runAction(FollowingJob& runner, const PopulationRequest& request, std::uint64_t& seed);

}  // namespace toplab::ui
