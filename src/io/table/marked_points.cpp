#include "io/table/marked_points.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/table/columns.hpp"
#include "io/table/titles.hpp"
#include "io/text/number.hpp"

namespace toplab {
namespace {

void readMarks(const PointTable& table, PointColumn column, bool Point::* mark, InstanceData& data,
               Reading& reading) {
  const size_t index = indexOfColumn(reading.table.columns, column);
  if (index == reading.table.columns.size()) return;
  // Among priorities, "must see" alone is a mark.
  const bool isOfKinds = column == PointColumn::Required &&
                         readColumnTitle(table.title(index)).aside != TitleAside::Required &&
                         std::ranges::any_of(table.rows, [&](const CellRow& row) {
                           return saysRequired(row.cell(index));
                         });
  for (size_t point = 0; point < table.rows.size(); ++point) {
    const std::string_view cell = table.rows[point].cell(index);
    const std::optional<bool> isMarked = isOfKinds ? saysRequired(cell) : parseMark(cell);
    if (!isMarked) {
      failInColumn(table.rows[point].line,
                   fmt::format("{} does not say whether the point is {}. Write yes or no.",
                               excerpt(cell), infoOf(column).id),
                   reading);
    }
    data.points[point].*mark |= *isMarked;
  }
}

}  // namespace

bool saysRequired(std::string_view cell) {
  return cell.size() < 20 &&
         isOneOf(labelKey(cell),
                 "must mustsee mustvisit mustdo mustgo required mandatory compulsory obligatory "
                 "essential pflicht obligatoire obligatorio obbligatorio verplicht");
}

std::optional<bool> parseMark(std::string_view cell) {
  if (isBlankCell(cell)) return false;
  if (const std::optional<double> number = parseNumber(cell))
    return number == 0.0 || number == 1.0 ? std::optional(number == 1.0) : std::nullopt;
  // A picture may have a selector of its style after it.
  for (const std::string_view tick : {"✓", "✔", "✅", "☑", "☒", "★", "⭐", "*", "!", "+", "×"}) {
    if (cell.starts_with(tick) && std::ranges::none_of(cell, isLetter)) return true;
  }
  if (cell.starts_with("☐") || cell.starts_with("❌") || cell == "[ ]") return false;
  const std::string key = labelKey(cell);
  if (saysRequired(cell) ||
      isOneOf(key, "yes y x true t ja j oui si sí sì sÍ sim wahr vrai verdadero vero waar"))
    return true;
  if (isOneOf(key,
              "no n false f nein non nee não falsch faux falso onwaar optional maybe "
              "notrequired nicetohave iftime facultatif opcional"))
    return false;
  return std::nullopt;
}

void readMarkedPoints(const PointTable& table, InstanceData& data, Reading& reading) {
  readMarks(table, PointColumn::Required, &Point::required, data, reading);
  readMarks(table, PointColumn::Excluded, &Point::excluded, data, reading);
  for (size_t point = 0; point < table.rows.size(); ++point) {
    if (data.points[point].required && data.points[point].excluded)
      failInColumn(table.rows[point].line, "the point is required, but closed or excluded.",
                   reading);
  }
}

}  // namespace toplab
