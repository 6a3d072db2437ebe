#pragma once

#include <fmt/core.h>

#include <catch2/matchers/catch_matchers_floating_point.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "io/results/read_results.hpp"
#include "jobs/compare/notes.hpp"
#include "model/built_in.hpp"
#include "model/validator.hpp"
#include "support/comparisons.hpp"

namespace toplab::testing {

/// The files' results beside the runs of `methods`, on the instances that they name.
inline Comparison comparisonOfFiles(const std::vector<NamedFile>& files,
                                    std::vector<Method> methods = {}, int runs = 3) {
  ResultsReading reading = readResults(files, {});
  return runComparison({.instances = reading.instances,
                        .methods = std::move(methods),
                        .runs = runs,
                        .imported = SharedResults(std::move(reading.results))});
}

inline std::string notesTextOf(const Comparison& comparison) {
  std::string text;
  for (const std::string& note : notesOf(comparison)) text += note + '\n';
  return text;
}

/// As another program would write it: a route a line, counting from 1.
inline std::string answerTextOf(const Instance& instance, const Routes& routes) {
  std::string text;
  for (const Route& route : routes) {
    for (const int stop : stopsOf(instance, route)) text += fmt::format("{} ", stop + 1);
    text += '\n';
  }
  return text;
}

}  // namespace toplab::testing
