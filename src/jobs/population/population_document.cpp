#include "jobs/population/population_document.hpp"

#include <nlohmann/json.hpp>

#include "io/document/document.hpp"

namespace toplab {

Json populationDocument(const Population& population) {
  Json document = makeDocument(*population.request.instance, population.solutions);
  document["seed"] = population.request.seed;
  if (population.matrix) document["diversity"] = diversityToJson(*population.matrix);
  return document;
}

}  // namespace toplab
