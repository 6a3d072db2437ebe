#pragma once

#include <fmt/core.h>

#include "jobs/compare/tables.hpp"
#include "model/text.hpp"

/// What the builders of tables share.
namespace toplab {

inline TableCell numberCell(double value, int decimals) {
  return {fmt::format("{:.{}f}", value, decimals), fmt::format("{:.10g}", value)};
}

inline TableCell methodCell(const Method& method) {
  return {methodLabel(method), methodId(method)};
}

/// A table without rows. Its title gains the runs and the seed.
inline ResultTable startTable(const TableSource& source, std::string_view title,
                              std::vector<std::string> columns, int labelColumns) {
  const CompareRequest& request = source.comparison.request;
  return {
      .title = fmt::format("{}, {}, seed {}", title, counted(request.runs, "run"), request.seed),
      .columns = std::move(columns),
      .labelColumns = labelColumns,
      .repeat = howToRepeat(request, source.instances, source.reading)};
}

}  // namespace toplab
