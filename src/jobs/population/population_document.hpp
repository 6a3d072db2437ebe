#pragma once

#include "io/document/json.hpp"
#include "jobs/population/population_job.hpp"

namespace toplab {

Json populationDocument(const Population& population);

}  // namespace toplab
