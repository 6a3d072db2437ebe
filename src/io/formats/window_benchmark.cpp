#include "io/formats/window_benchmark.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/formats/left_out.hpp"
#include "io/text/number.hpp"
#include "io/text/scan.hpp"
#include "io/units/depot_window.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

constexpr size_t kLeastBenchmarkValues = 7, kMostBenchmarkValues = 100;

struct BenchmarkRow {
  int line = 0;
  std::string_view text;
  std::vector<std::string_view> values;

  BenchmarkRow(const TextLine& from, std::string_view gaps) : line(from.number), text(from.text) {
    std::string_view rest = text;
    for (std::string_view word;
         values.size() <= kMostBenchmarkValues && !(word = takeWord(rest, gaps)).empty();) {
      values.push_back(word);
    }
  }

  bool holdsNumbers(size_t least, size_t most) const {
    return values.size() >= least && values.size() <= most &&
           std::ranges::all_of(values,
                               [](std::string_view word) { return parseNumber(word).has_value(); });
  }
  /// The seventh value counts those between it and the window.
  bool hasCountedFields() const {
    return values.size() >= 9 && parseNumber(values[6]) == static_cast<double>(values.size() - 9);
  }
};

/// Without the empty ones. A spreadsheet may have saved the file, with separators of its own.
std::vector<BenchmarkRow> benchmarkRowsOf(std::string_view text, size_t most) {
  std::vector<BenchmarkRow> rows;
  std::string_view gaps = " \t;,\"";
  LineReader lines(text);
  for (std::optional<TextLine> line; rows.size() < most && (line = lines.next());) {
    if (rows.empty() && line->text.find(',') == line->text.npos) gaps = " \t;\"";
    if (rows.emplace_back(*line, gaps).values.empty()) rows.pop_back();
  }
  return rows;
}

Point pointOfBenchmarkRow(const BenchmarkRow& row, size_t number, bool countsFields) {
  const std::vector<std::string_view>& values = row.values;
  if (values.size() < kLeastBenchmarkValues || values.size() > kMostBenchmarkValues ||
      (countsFields && !row.hasCountedFields())) {
    failAtLine(row.line, fmt::format("the row has {}, which do not make a point with its window.",
                                     counted(std::ssize(values), "value")));
  }
  if (parseNumber(values[0]) != static_cast<double>(number))
    failAtLine(row.line,
               fmt::format("expected point {}, but found {}.", number, excerpt(values[0])));
  // No value here has its thousands grouped.
  const char mark =
      row.text.find(',') == row.text.npos || row.text.find('.') != row.text.npos ? '.' : ',';
  const Point point{
      .x = requireNumber(values[1], row.line, "x", mark),
      .y = requireNumber(values[2], row.line, "y", mark),
      .score = requireAmount(values[4], row.line, "the score", mark),
      .duration = requireAmount(values[3], row.line, "the visit duration", mark),
      .open = requireAmount(values[values.size() - 2], row.line, "the opening time", mark),
      .close = requireAmount(values.back(), row.line, "the closing time", mark)};
  if (point.close < point.open) {
    failAtLine(row.line, fmt::format("the point closes at {}, before it opens at {}.", point.close,
                                     point.open));
  }
  return point;
}

void requireAnnouncedCount(const BenchmarkRow& header, size_t customers) {
  const double announced = parseNumber(header.values[2]).value_or(0);
  const auto listed = static_cast<double>(customers);
  if (announced == listed || announced == listed + 1) return;
  failAtLine(header.line,
             fmt::format("the file announces {} points beside the depot, but lists {}.", announced,
                         customers));
}

}  // namespace

bool looksLikeWindowBenchmark(std::string_view text) {
  const std::vector<BenchmarkRow> rows = benchmarkRowsOf(text, 4);
  return rows.size() == 4 && rows[0].holdsNumbers(4, 4) && rows[1].holdsNumbers(2, 2) &&
         rows[2].holdsNumbers(kLeastBenchmarkValues, kMostBenchmarkValues) &&
         rows[3].holdsNumbers(kLeastBenchmarkValues, kMostBenchmarkValues) &&
         parseNumber(rows[2].values[0]) == 0.0;
}

InstanceData readWindowBenchmark(std::string_view text, Reading& reading) {
  constexpr size_t kHeaderLines = 2;
  reading.format = "Solomon";
  std::vector<BenchmarkRow> rows = benchmarkRowsOf(text, kHeaderLines + kMaxPoints + 1);
  for (; rows.size() > kHeaderLines + 2 && !isDigit(rows.back().values[0][0]); rows.pop_back()) {
    if (holdsDigit(rows.back().text))
      reading.ignored.push_back({"line", shortenedName(rows.back().text), rows.back().line});
  }
  const bool countsFields = rows[2].hasCountedFields() && rows[3].hasCountedFields();
  InstanceData data;
  for (size_t index = kHeaderLines; index < rows.size(); ++index)
    data.points.push_back(pointOfBenchmarkRow(rows[index], index - kHeaderLines, countsFields));
  requireAnnouncedCount(rows[0], data.points.size() - 1);
  const bool isWhole = std::ranges::all_of(data.points, [](const Point& point) {
    return point.x == std::floor(point.x) && point.y == std::floor(point.y);
  });
  data.metric = isWhole ? Metric::CutToTenths : Metric::CutToHundredths;
  if (!isWhole) reading.format = "Cordeau";
  data.tmax = takeDepotWindow(data, reading.warnings);
  reading.questions.push_back(
      {Topic::Vehicles, "The file gives no number of vehicles. One was taken; papers use 1 to 4."});
  return data;
}

}  // namespace toplab
