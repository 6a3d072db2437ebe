#pragma once

#include <map>
#include <optional>

#include "io/reading.hpp"
#include "io/table/rows.hpp"
#include "io/text/scan.hpp"

namespace toplab {

enum class TableSetting { Count, Vehicles, Budget, Start, End, Speed, Depot, Departure };

struct StatedValue : TextLine {
  std::string label;  ///< The words around it, which may give its unit.
};

/// The rows and columns of a table that hold the trips between its points.
struct MatrixBlock {
  std::vector<size_t> columns;        ///< For each row, the column of the trips to its point.
  std::optional<size_t> labelColumn;  ///< The one whose cells are also the titles of those.
};

/// A file of points, one a row, with whatever stands above them. Views point into its text.
struct PointTable {
  /// Chao: n, m and tmax above x y score. Classic: "tmax routes", with the end second.
  enum class Layout { Chao, Classic, Plain };

  Layout layout = Layout::Plain;
  char separator = ' ';
  std::map<TableSetting, StatedValue> settings;
  std::optional<CellRow> header;
  std::vector<CellRow> rows;
  size_t width = 0;
  std::optional<MatrixBlock> matrix;
  std::vector<std::string> captions;  ///< Lines that are not used, with a number or without.
  std::vector<IgnoredPart> leftOut;

  /// A line without a number is no loss, unless there is a `reason` to name it.
  void leaveOut(const CellRow& row, std::string reason = "");
  std::string_view title(size_t column) const { return header ? header->cell(column) : ""; }

  std::optional<StatedValue> setting(TableSetting which) const {
    const auto found = settings.find(which);
    return found == settings.end() ? std::nullopt : std::optional(found->second);
  }
};

/// Throws InputError for a cell, and asks about the columns, since its own can be left out.
[[noreturn]] void failInColumn(int line, std::string_view cause, Reading& reading);

/// Tells titles, settings, the header and the points apart. Throws InputError without any points.
/// Unless it `needsPlaces`, a list of names will do.
PointTable parseTable(std::string_view text, bool needsPlaces, Reading& reading);

}  // namespace toplab
