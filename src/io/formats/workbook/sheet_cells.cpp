#include "io/formats/workbook/sheet_cells.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "io/text/number.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

constexpr size_t kExcelColumns = 16'384;
constexpr int kExcelRows = 1'048'576;

/// "C7" gives 2. A cell without a reference follows the one before it.
size_t columnOfCell(XmlNode cell, size_t next) {
  size_t number = 0;
  for (const char* c = cell.attribute("r").value(); isLetter(*c) && number <= kExcelColumns; ++c) {
    number = 26 * number + (*c & 0x1F);
  }
  const size_t column = number == 0 ? next : number - 1;
  if (column < next || column >= kExcelColumns) {
    throw InputError(fmt::format("The workbook is damaged: cell {} is out of place.",
                                 excerpt(cell.attribute("r").value())));
  }
  return column;
}

/// Calls `use(cell, column)` for the cells of a row that hold anything.
void forEachSheetCell(XmlNode row, const auto& use) {
  size_t next = 0;
  for (const XmlNode cell : row.children("c")) {
    const size_t column = columnOfCell(cell, next);
    if (!cell.first_child().empty()) use(cell, column);
    next = column + 1;
  }
}

bool lacksFormulaValue(XmlNode cell, const Workbook& workbook) {
  if (cell.child("f").empty()) return false;
  const std::string_view value = cell.child_value("v");
  if (value.empty()) return !isOneOf(cell.attribute("t").value(), "str inlineStr");
  // Some programs save a 0 in its place.
  return workbook.awaitsCalculation && value == "0";
}

std::string textOfSheetCell(XmlNode cell, const Workbook& workbook) {
  const std::string_view type = cell.attribute("t").as_string("n");
  const std::string_view value = trimmed(cell.child_value("v"));
  if (type == "inlineStr" && value.empty()) return textOfRuns(cell.child("is"));
  if (value.empty()) return "";
  if (type == "b") return value == "0" ? "FALSE" : "TRUE";
  if (type == "s") {
    const size_t index = cell.child("v").text().as_uint();
    if (isDigit(value[0]) && index < workbook.strings.size()) return workbook.strings[index];
    throw InputError(fmt::format("The workbook is damaged: the text of cell {} is missing.",
                                 excerpt(cell.attribute("r").value())));
  }
  const std::optional<double> number = type == "n" ? parseNumber(value) : std::nullopt;
  if (!number) return std::string(value);
  const size_t style = cell.attribute("s").as_uint();
  if (style >= workbook.formats.size()) return numberCell(*number);
  return workbook.formats[style].cellOf(*number, workbook.countsFrom1904);
}

}  // namespace

SheetCells readSheetCells(Workbook& workbook, const Workbook::Sheet& sheet) {
  const XmlFile file = workbook.part(sheet.path);
  const auto rows = file.root().child("sheetData").children("row");
  size_t left = kExcelColumns;
  for (const XmlNode row : rows) {
    forEachSheetCell(row, [&](XmlNode, size_t column) { left = std::min(left, column); });
  }
  SheetCells cells;
  int number = 0;
  for (const XmlNode row : rows) {
    number = std::clamp(row.attribute("r").as_int(number + 1), 1, kExcelRows);
    bool isOpen = false;
    forEachSheetCell(row, [&](XmlNode cell, size_t column) {
      const bool lacksValue = lacksFormulaValue(cell, workbook);
      if (lacksValue && cells.formulaWithoutValue.empty()) {
        cells.formulaWithoutValue = shortenedName(cell.attribute("r").as_string("?"));
      }
      const std::string text =
          lacksValue ? '=' + textOfElement(cell.child("f")) : textOfSheetCell(cell, workbook);
      if (trimmed(text).empty()) return;
      if (!std::exchange(isOpen, true)) cells.text.openRow(fmt::format("row {}", number), number);
      cells.text.put(column - left, text);
    });
    cells.hiddenRows += isOpen && row.attribute("hidden").as_bool();
  }
  return cells;
}

}  // namespace toplab
