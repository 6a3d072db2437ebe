#include "io/formats/workbook/read_workbook.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/formats/sheet_choice.hpp"
#include "io/formats/workbook/sheet_cells.hpp"
#include "io/table/point_reader.hpp"
#include "io/table/rows.hpp"
#include "io/text/scan.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

struct OpenSheet {
  const Workbook::Sheet* sheet = nullptr;
  SheetCells cells;
};

enum class SheetPromise { Unreadable, Readable, HasPlaces };

/// Takes none of the user's answers, so that giving one never changes the sheet.
SheetPromise promiseOfSheet(const CellText& text, const std::string& matrix) {
  if (text.isEmpty()) return SheetPromise::Unreadable;
  Reading trial;
  bool isReadable = true;
  try {
    const bool isMatrix = text.read({.matrix = matrix}, trial).metric == Metric::Matrix;
    if (isMatrix) return matrix.empty() ? SheetPromise::Readable : SheetPromise::Unreadable;
  } catch (const InputError&) {
    isReadable = false;
  }
  // A faulty cell is no reason to pass over the sheet that was meant.
  const bool hasTitles = CellRow{.cells = trial.table.header}.isHeader();
  if (hasTitles && (isReadable || givesPlaces(trial.table.columns))) return SheetPromise::HasPlaces;
  return isReadable ? SheetPromise::Readable : SheetPromise::Unreadable;
}

OpenSheet likeliestSheet(Workbook& workbook, const std::vector<const Workbook::Sheet*>& sheets,
                         const ReadOptions& options) {
  if (sheets.size() == 1) return {sheets[0], readSheetCells(workbook, *sheets[0])};
  constexpr size_t kMostTried = 10;
  OpenSheet best;
  SheetPromise bestPromise = SheetPromise::Unreadable;
  for (size_t index = 0; index < std::min(sheets.size(), kMostTried); ++index) {
    SheetCells cells = readSheetCells(workbook, *sheets[index]);
    const SheetPromise promise = promiseOfSheet(cells.text, options.matrix);
    if (best.sheet && promise <= bestPromise) continue;
    best = {sheets[index], std::move(cells)};
    bestPromise = promise;
    if (promise == SheetPromise::HasPlaces) break;
  }
  return best;
}

/// Numbers count the tabs that Excel shows. A hidden sheet goes by its name.
OpenSheet wantedSheet(Workbook& workbook, std::string_view wanted) {
  std::vector<const Workbook::Sheet*> sheets;
  std::vector<std::string> names;
  for (const Workbook::Sheet& sheet : workbook.sheets) {
    if (sheet.isHidden && lowerCase(sheet.name) != lowerCase(wanted)) continue;
    sheets.push_back(&sheet);
    names.push_back(sheet.name);
  }
  const Workbook::Sheet* sheet = sheets[sheetNamed(wanted, names, "sheet")];
  return {sheet, readSheetCells(workbook, *sheet)};
}

OpenSheet chooseSheet(Workbook& workbook, const ReadOptions& options, Reading& reading) {
  std::vector<const Workbook::Sheet*> shown, hidden;
  for (const Workbook::Sheet& sheet : workbook.sheets) {
    if (!workbook.isBlank(sheet)) (sheet.isHidden ? hidden : shown).push_back(&sheet);
  }
  if (shown.empty()) std::swap(shown, hidden);
  if (shown.empty()) throw InputError("The workbook is empty.");
  OpenSheet open = options.sheet.empty() ? likeliestSheet(workbook, shown, options)
                                         : wantedSheet(workbook, options.sheet);
  if (std::ranges::count(shown, open.sheet) == 0) shown.push_back(open.sheet);
  std::vector<std::string> names(shown.size());
  std::ranges::transform(shown, names.begin(), &Workbook::Sheet::name);
  offerSheets(names, open.sheet->name, "sheet", reading);
  for (const Workbook::Sheet* sheet : hidden) {
    if (sheet != open.sheet) reading.ignored.push_back({"sheet", sheet->name, 0, "hidden"});
  }
  return open;
}

}  // namespace

InstanceData readWorkbook(std::string_view bytes, const ReadOptions& options, Reading& reading) {
  reading.format = "Excel workbook";
  Workbook workbook(bytes);
  const auto [sheet, cells] = chooseSheet(workbook, options, reading);
  if (cells.text.isEmpty())
    throw InputError(fmt::format("Sheet {} is empty.", excerpt(sheet->name)));
  if (cells.hiddenRows > 0) {
    reading.warnings.push_back(
        fmt::format("The sheet has {}. Hidden rows are read like the others.",
                    counted(cells.hiddenRows, "hidden row")));
  }
  std::string advice;
  if (!cells.formulaWithoutValue.empty()) {
    advice = reading.warnings.emplace_back(fmt::format(
        "The formula in {} has no saved value. Open the workbook in a spreadsheet and save it.",
        cells.formulaWithoutValue));
  }
  try {
    return cells.text.read(options, reading);
  } catch (const InputError& error) {
    const std::string where =
        reading.sheets.size() > 1 ? fmt::format("Sheet {}: ", excerpt(sheet->name)) : "";
    throw InputError(where + error.what() + (advice.empty() ? "" : ' ' + advice));
  }
}

}  // namespace toplab
