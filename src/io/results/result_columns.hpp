#pragma once

#include <array>
#include <functional>
#include <optional>

#include "io/table/rows.hpp"

namespace toplab {

/// From Points on, they are in the order of ImportedRun::figures.
enum class ResultColumn {
  Instance,
  Method,
  Score,
  Run,
  Seed,
  Valid,
  Vehicles,
  Budget,
  BestKnown,
  Points,
  Length,
  Difference,
  Normalised,
  Edges,
  Jaccard,
};
inline constexpr int kResultColumns = static_cast<int>(ResultColumn::Jaccard) + 1;

/// Where a table of results has each of its columns.
class ResultColumns {
 public:
  explicit ResultColumns(const CellRow& header);

  bool has(ResultColumn column) const { return placeOf(column) >= 0; }
  /// -1 when it has none.
  int placeOf(ResultColumn column) const { return places_[static_cast<size_t>(column)]; }
  std::string_view cell(const CellRow& row, ResultColumn column) const {
    return has(column) ? row.cell(placeOf(column)) : "";
  }
  bool isUsed(size_t place) const;
  /// Whether the titles are those of results, even if one that is needed is lacking.
  bool areOfResults() const;
  /// Whether no column is titled method or score, so that each method has a column of its own.
  bool areByMethod() const { return !has(ResultColumn::Method) && !has(ResultColumn::Score); }
  /// Throws InputError when a needed column is lacking, or two have its title.
  void requireClear(const CellRow& header) const;

 private:
  std::array<int, kResultColumns> places_{};
};

/// False for the titles of what papers print beside scores, such as times, gaps and bounds.
bool mayTitleMethod(std::string_view title);

/// Whether a cell could title the instances or the methods. It spares reading a sheet of places.
bool mayTitleResults(std::string_view cell);

struct ResultHeader {
  char separator;
  int line;
  bool hasMethodColumns = false;  ///< As ResultColumns::areByMethod.
  /// Else it only heads a list of instances, as that of a summary or of best known scores does too.
  bool isCertain = false;
};

/// Looks for the titles of results among the first lines.
std::optional<ResultHeader> findResultHeader(std::string_view text);

/// Calls `take` with each row, however many there are. A space stands for any run of blanks.
void forEachRow(std::string_view text, char separator,
                const std::function<void(const CellRow&)>& take);

}  // namespace toplab
