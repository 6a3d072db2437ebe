#include "io/answers/layouts/json_records.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "io/answers/layouts/json_fields.hpp"
#include "io/answers/layouts/route_table.hpp"
#include "io/file_limits.hpp"

namespace toplab {

std::optional<StatedAnswer> readJsonRecords(const Json& root, const Instance& instance) {
  const auto isRecord = [](const Json& each) {
    return each.is_object() &&
           std::all_of(each.begin(), each.end(), [](const Json& v) { return v.is_primitive(); });
  };
  if (!root.is_array() || root.empty() || !std::all_of(root.begin(), root.end(), isRecord)) {
    return std::nullopt;
  }
  std::vector<CellRow> rows(1);
  std::map<std::string, size_t> columns;
  for (const Json& record : root) {
    if (rows.size() > kMaxListedStops) return std::nullopt;
    CellRow row{.line = static_cast<int>(rows.size()), .cells = {""}};
    for (const auto& [key, value] : record.items()) {
      const auto [column, isNew] = columns.try_emplace(key, columns.size());
      if (columns.size() > kMaxJsonKeys) return std::nullopt;
      if (isNew) rows[0].cells.push_back(key);
      row.cells.resize(std::max(row.cells.size(), column->second + 1));
      row.cells[column->second] = plainTextOf(value);
    }
    rows.push_back(std::move(row));
  }
  // The reader names a row that is no stop by its text.
  std::vector<std::string> texts;
  for (const Json& record : root) texts.push_back(plainTextOf(record));
  for (size_t index = 0; index < texts.size(); ++index) rows[index + 1].text = texts[index];
  return readRouteRows(rows, instance);
}

}  // namespace toplab
