#pragma once

#include "io/json.hpp"
#include "jobs/population_job.hpp"

namespace toplab {

Json populationDocument(const Population& population);

}  // namespace toplab
