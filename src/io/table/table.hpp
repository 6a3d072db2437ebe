#pragma once

#include <map>
#include <optional>

#include "io/table/rows.hpp"
#include "io/text/scan.hpp"

namespace toplab {

enum class TableSetting { Count, Vehicles, Budget, Start, End, Speed };

/// A file of points, one a row, with whatever stands above them. Views point into its text.
struct PointTable {
  /// Chao: n, m and tmax above x y score. Classic: "tmax routes", with the end second.
  enum class Layout { Chao, Classic, Plain };

  Layout layout = Layout::Plain;
  char separator = ' ';
  std::map<TableSetting, TextLine> settings;
  std::optional<CellRow> header;
  std::vector<CellRow> rows;
  size_t width = 0;

  std::optional<TextLine> setting(TableSetting which) const {
    const auto found = settings.find(which);
    return found == settings.end() ? std::nullopt : std::optional(found->second);
  }
};

/// Tells titles, settings, the header and the points apart. Throws InputError without any points.
PointTable parseTable(std::string_view text, std::vector<std::string>& warnings);

}  // namespace toplab
