#include "io/matrix/join_matrix.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "io/formats/read_content.hpp"
#include "io/matrix/matrix_layout.hpp"
#include "io/matrix/trip_cells.hpp"
#include "io/table/point_reader.hpp"
#include "io/text/number.hpp"
#include "io/text/scan.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

constexpr int kUnmatched = -1;
constexpr size_t kMostSheetsTried = 12;

struct MatrixFile {
  InstanceData data;
  Reading reading;
};

MatrixFile readMatrixSheet(const ReadOptions& options, const std::string& sheet) {
  MatrixFile file;
  try {
    const ReadOptions own{.decimalMark = options.decimalMark, .sheet = sheet};
    file.data = readContent(options.matrix, options.matrixName, own, file.reading).data;
    if (file.data.metric != Metric::Matrix)
      file.reading.fault = "It holds no square table of the trips between the places.";
  } catch (const InputError& error) {
    file.reading.fault = error.what();
  }
  return file;
}

/// Of a workbook, the first sheet that holds one.
MatrixFile readMatrixFile(const ReadOptions& options, const std::string& shownName) {
  MatrixFile first = readMatrixSheet(options, "");
  if (first.reading.fault.empty()) return first;
  first.reading.sheets.resize(std::min(first.reading.sheets.size(), kMostSheetsTried));
  for (const std::string& sheet : first.reading.sheets) {
    MatrixFile other = readMatrixSheet(options, sheet);
    if (other.reading.fault.empty()) return other;
  }
  throw InputError(
      fmt::format("{} cannot be read as a matrix. {}", shownName, first.reading.fault));
}

std::vector<std::string> namesOfPoints(const InstanceData& data) {
  std::vector<std::string> names;
  names.reserve(data.points.size());
  for (const Point& point : data.points) names.push_back(point.name);
  return names;
}

/// For each place, its row of the matrix. Equal labels are matched in their order.
std::vector<int> rowsOfLabels(const std::vector<std::string>& places,
                              const std::vector<std::string>& labels) {
  std::multimap<std::string, int> unused;
  for (size_t row = 0; row < labels.size(); ++row) unused.emplace(placeKey(labels[row]), row);
  std::vector<int> rows;
  for (const std::string& place : places) {
    const std::string key = placeKey(place);
    const auto label = unused.lower_bound(key);
    const bool isFound = !key.empty() && label != unused.end() && label->first == key;
    rows.push_back(isFound ? label->second : kUnmatched);
    if (isFound) unused.erase(label);
  }
  return rows;
}

std::vector<int> matchPlacesToRows(const InstanceData& data, const MatrixFile& matrix,
                                   Reading& reading) {
  const std::vector<std::string> names = namesOfPoints(data), labels = namesOfPoints(matrix.data);
  const auto isWhole = [](const std::vector<int>& rows) {
    return !rows.empty() && std::ranges::count(rows, kUnmatched) == 0;
  };
  std::vector<int> byName = rowsOfLabels(names, labels);
  // Numbers could be the places' own, or only count the rows.
  const auto warnIfByNumber = [&](const std::vector<int>& rows) {
    if (std::ranges::is_sorted(rows) || !parseNumber(labels[0])) return;
    reading.warnings.emplace_back(
        "The matrix was joined to the places by their numbers, not by their order.");
  };
  if (isWhole(byName)) {
    warnIfByNumber(byName);
    return byName;
  }
  if (std::vector<int> byId = rowsOfLabels(reading.table.ids, labels); isWhole(byId)) {
    std::erase_if(reading.ignored, [&](const IgnoredPart& part) {
      return part.kind == "column" && part.name == reading.table.idTitle;
    });
    warnIfByNumber(byId);
    return byId;
  }
  std::vector<int> inOrder(names.size());
  std::iota(inOrder.begin(), inOrder.end(), 0);
  const size_t matched = names.size() - std::ranges::count(byName, kUnmatched);
  const bool isReordered = std::ranges::any_of(
      inOrder, [&](int point) { return byName[point] != kUnmatched && byName[point] != point; });
  if (matched > 0 &&
      (labels.size() != names.size() || (isReordered && 3 * matched >= names.size()))) {
    const size_t point = std::ranges::find(byName, kUnmatched) - byName.begin();
    throw InputError(
        fmt::format("The matrix has no row for point {}, {}.", point + 1, excerpt(names[point])));
  }
  if (labels.size() != names.size()) {
    throw InputError(fmt::format("The matrix has {}, but the list has {}, and no names match.",
                                 counted(labels.size(), "row"), counted(names.size(), "place")));
  }
  reading.warnings.push_back(
      fmt::format("The matrix was joined to the places by their order, since {}.",
                  labels[0].empty() ? "it has no labels" : "its labels are not their names"));
  return inOrder;
}

/// Its trips are taken, and the list says all the rest.
void carryRemarksOver(const MatrixFile& matrix, const std::vector<int>& rows,
                      const std::string& shownName, Reading& reading) {
  for (const std::string& warning : matrix.reading.warnings) {
    if (warning != kSketchedMapWarning && warning != kNoScoresWarning)
      reading.warnings.push_back(fmt::format("{}: {}", shownName, warning));
  }
  for (const Question& question : matrix.reading.questions) {
    if (question.topic != Topic::DecimalMark) continue;
    reading.questions.push_back({question.topic, fmt::format("{}: {}", shownName, question.text)});
  }
  for (IgnoredPart part : matrix.reading.ignored) {
    if (part.kind == "sheet" && part.name == reading.sheet) continue;
    part.reason = part.reason.empty() ? "of the matrix" : "of the matrix: " + part.reason;
    reading.ignored.push_back(std::move(part));
  }
  std::erase_if(reading.ignored, [&](const IgnoredPart& part) {
    return part.kind == "sheet" && part.name == matrix.reading.sheet;
  });
  const TableSample& table = matrix.reading.table;
  for (size_t index = 0; index < table.columns.size(); ++index) {
    if (table.columns[index] <= PointColumn::Name || table.columns[index] == PointColumn::Travel)
      continue;
    reading.ignored.push_back(
        {"column", index < table.header.size() ? table.header[index] : std::to_string(index + 1), 0,
         "of the matrix, whose trips alone are taken"});
  }
  std::vector<bool> isUsed(matrix.data.points.size());
  for (const int row : rows) isUsed[row] = true;
  for (size_t row = 0; row < isUsed.size(); ++row) {
    if (isUsed[row]) continue;
    reading.ignored.push_back(
        {"row", matrix.data.points[row].name, 0, "of the matrix: not among the places"});
  }
}

}  // namespace

void joinMatrix(InstanceData& data, const ReadOptions& options, Reading& reading) {
  if (data.metric == Metric::Matrix)
    throw InputError("The file has a matrix of its own, so it cannot take another.");
  const std::string shownName = options.matrixName.empty() ? "The matrix file" : options.matrixName;
  const MatrixFile matrix = readMatrixFile(options, shownName);
  const std::vector<int> rows = matchPlacesToRows(data, matrix, reading);
  carryRemarksOver(matrix, rows, shownName, reading);
  reading.units.matrix = matrix.reading.units.matrix;
  data.isMatrixOnEarth = data.metric == Metric::GreatCircle;
  data.metric = Metric::Matrix;
  data.matrix.reserve(rows.size() * rows.size());
  for (const size_t from : rows) {
    for (const size_t to : rows)
      data.matrix.push_back(matrix.data.matrix[from * matrix.data.points.size() + to]);
  }
  if (!reading.table.columns.empty() && !givesPlaces(reading.table.columns))
    reading.warnings.emplace_back(layOutFromMatrix(data));
}

}  // namespace toplab
