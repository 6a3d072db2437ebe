#pragma once

#include "io/formats/places/cell_text.hpp"
#include "io/formats/workbook/workbook.hpp"

namespace toplab {

struct SheetCells {
  CellText text;
  int hiddenRows = 0;
  std::string formulaWithoutValue;  ///< The first such cell, as in "D2".
};

/// The cells as they would be pasted, without the empty columns to their left.
SheetCells readSheetCells(Workbook& workbook, const Workbook::Sheet& sheet);

}  // namespace toplab
