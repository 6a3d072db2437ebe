#pragma once

#include <fmt/core.h>

#include "jobs/compare/analysis.hpp"
#include "jobs/compare/tables.hpp"
#include "model/text.hpp"

/// What the builders of tables share.
namespace toplab {

inline TableCell numberCell(double value, int decimals) {
  return {fmt::format("{:.{}f}", value, decimals), fmt::format("{:.10g}", value)};
}

inline TableCell pValueCell(double p) { return {pValueText(p), fmt::format("{:.10g}", p)}; }

inline TableCell methodCell(const Entrant& entrant) { return {entrant.label, entrant.id}; }

/// "51", or "48 of 51" when some are not valid.
inline TableCell runsCell(const Sample& sample) {
  const std::string valid = fmt::format("{}", sample.scores.size());
  return {sample.failed.empty() ? valid : fmt::format("{} of {}", valid, sample.runs()), valid};
}

inline int decimalsOf(Quantity quantity) {
  if (!quantity) return 1;
  return *quantity == Measure::Difference ? 2 : 3;
}

/// A table without rows. Its title gains the runs and the seed, if they hold for every method.
inline ResultTable startTable(const TableSource& source, std::string_view title,
                              std::vector<std::string> columns, int labelColumns) {
  const CompareRequest& request = source.comparison.request;
  const bool areAllOurs = request.methods.size() == source.comparison.entrants.size();
  return {.title = areAllOurs ? fmt::format("{}, {}, seed {}", title, counted(request.runs, "run"),
                                            request.seed)
                              : std::string(title),
          .columns = std::move(columns),
          .labelColumns = labelColumns};
}

}  // namespace toplab
