#include "io/document/unused_fields.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "io/text/scan.hpp"

namespace toplab {

bool jsonHoldsNumber(const Json& value) {
  if (value.is_string()) return holdsDigit(value.get_ref<const std::string&>());
  if (value.is_primitive()) return !value.is_null();
  return std::any_of(value.begin(), value.end(), jsonHoldsNumber);
}

void leaveOutJsonFields(const Json& object, std::string_view known, const std::string& prefix,
                        LeftOut& leftOut) {
  if (!object.is_object()) return;
  for (const auto& [key, value] : object.items()) {
    if (isOneOf(key, known)) continue;
    if (value.is_object()) {
      leaveOutJsonFields(value, "", shortenedName(prefix + key) + '.', leftOut);
    } else if (jsonHoldsNumber(value)) {
      leftOut.add("field", prefix + key);
    }
  }
}

std::vector<IgnoredPart> unknownDocumentFields(const Json& document) {
  std::vector<IgnoredPart> parts;
  LeftOut leftOut(parts);
  const auto inEach = [&](const Json& owner, const char* key, std::string_view known,
                          const std::string& prefix) {
    if (!owner.contains(key) || !owner[key].is_array()) return;
    for (const Json& entry : owner[key]) leaveOutJsonFields(entry, known, prefix, leftOut);
  };
  if (document.contains("instance")) {
    leaveOutJsonFields(
        document["instance"],
        "name vehicles tmax start end metric speed depot_score_counts on_earth points matrix "
        "departure best_known fingerprint reachable",
        "instance.", leftOut);
    inEach(document["instance"], "points", "x y score duration name open close required excluded",
           "instance.points[].");
  }
  inEach(document, "solutions",
         "method score routes lengths violations file valid gap_percent count_from counting "
         "warnings missed schedule",
         "solutions[].");
  leaveOutJsonFields(
      document,
      "format version instance solutions routes score state state_of_solutions "
      "method seed workers optimal stopped iterations seconds first_solution_seconds "
      "history reference_set diversity selected unreadable link ignored conflict best_score "
      "upper_bound",
      "", leftOut);
  return parts;
}

}  // namespace toplab
