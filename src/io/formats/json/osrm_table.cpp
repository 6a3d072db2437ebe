#include "io/formats/json/osrm_table.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "io/document/json_input.hpp"
#include "io/document/unused_fields.hpp"
#include "io/formats/json/json_fields.hpp"
#include "io/formats/places/cell_text.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

bool holdsOsrmRows(const Json& root, const char* key) {
  return root.contains(key) && root[key].is_array() && !root[key].empty() &&
         root[key][0].is_array();
}

/// A square table may still lead from some places to others.
void requireSameOsrmEnds(Json sources, Json destinations) {
  if (!sources.is_array() || !destinations.is_array()) return;
  for (size_t index = 0; index < std::min(sources.size(), destinations.size()); ++index) {
    if (takeMember(sources[index], "location") == takeMember(destinations[index], "location"))
      continue;
    throw InputError(
        fmt::format("Source {0} of the table is not destination {0}. Ask for all trips between the "
                    "same places.",
                    index + 1));
  }
}

CellText cellsOfOsrmRows(const Json& rows, const char* key, const char* corner) {
  const JsonField field(rows, key);
  CellText text;
  text.openRow("the table");
  text.put(0, corner);
  // The reply's names are those of streets, which repeat, so the places go by their numbers.
  const auto label = [](size_t index) { return fmt::format("Source {}", index + 1); };
  for (size_t to = 0; to < rows.size(); ++to) text.put(to + 1, label(to));
  for (size_t from = 0; from < rows.size(); ++from) {
    const JsonField row = field.at(from);
    if (row.size() != rows.size()) {
      row.fail(
          fmt::format("has {} destinations, but there are {} sources", row.size(), rows.size()));
    }
    text.openRow(fmt::format("source {}", from + 1));
    text.put(0, label(from));
    for (size_t to = 0; to < rows.size(); ++to) {
      const Json& trip = rows[from][to];
      // Null says that there is no road.
      text.put(to + 1, trip.is_null() ? "inf" : numberCell(row.at(to).amount()));
    }
  }
  return text;
}

}  // namespace

bool isOsrmTable(const Json& root) {
  const bool isReply = root.contains("code") || root.contains("sources");
  const bool hasRows = holdsOsrmRows(root, "durations") || holdsOsrmRows(root, "distances");
  return hasRows ? isReply || root.size() <= 2 : root.contains("code") && root.contains("message");
}

InstanceData readOsrmTable(Json& root, const ReadOptions& options, Reading& reading) {
  reading.format = "OSRM table";
  const bool hasDurations = holdsOsrmRows(root, "durations");
  if (!hasDurations && !holdsOsrmRows(root, "distances")) {
    throw InputError(fmt::format("This is a service's report of an error: {}.",
                                 excerpt(cellOfJson(root["message"]))));
  }
  const char* key = hasDurations ? "durations" : "distances";
  const CellText text =
      cellsOfOsrmRows(takeMember(root, key), key, hasDurations ? "duration (s)" : "distance (m)");
  LeftOut leftOut(reading.ignored);
  leaveOutJsonFields(root, "", "", leftOut);
  requireSameOsrmEnds(takeMember(root, "sources"), takeMember(root, "destinations"));
  return text.read(options, reading);
}

}  // namespace toplab
