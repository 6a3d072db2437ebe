#include "io/table/left_out.hpp"

namespace toplab {
namespace {

std::string whyColumnIsLeftOut(const PointTable& table, const ColumnFacts& facts, bool isFirst) {
  const ColumnTitle& title = facts.title;
  if (facts.filled == 0) return "empty";
  if (title.aside == TitleAside::OpeningHours ||
      (facts.holdsTimesOfDay() && title.aside != TitleAside::Travel)) {
    return "not read as opening hours";
  }
  if (title.aside == TitleAside::Required) return "not read as required stops";
  if (title.column == PointColumn::Duration) return "not counted as visit durations";
  if (table.matrix && table.matrix->labelColumn && table.header && title.isUnknown() &&
      facts.isNumeric() && !isFirst)
    return "no row has this label";
  return facts.countsRows && isFirst ? "points are numbered from 1 in file order" : "";
}

}  // namespace

std::string nameOfColumn(const PointTable& table, size_t index) {
  return table.title(index).empty() ? std::to_string(index + 1) : std::string(table.title(index));
}

void listWhatIsLeftOut(const PointTable& table, std::span<const ColumnFacts> facts,
                       Reading& reading) {
  for (size_t index = 0; index < facts.size(); ++index) {
    if (reading.table.columns[index] != PointColumn::Ignored) continue;
    if (table.title(index).empty() && facts[index].filled == 0) continue;
    reading.ignored.push_back({"column", nameOfColumn(table, index), 0,
                               whyColumnIsLeftOut(table, facts[index], index == 0)});
  }
  reading.ignored.insert(reading.ignored.end(), table.leftOut.begin(), table.leftOut.end());
}

}  // namespace toplab
