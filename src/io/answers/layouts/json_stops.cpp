#include "io/answers/layouts/json_stops.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "io/answers/lines/stop_run.hpp"

namespace toplab {
namespace {

[[noreturn]] void failAsNoJsonStop(const std::string& path, const Json& value) {
  throw InputError(fmt::format("In the JSON, {} holds {}, which is not the number of a point.",
                               path.empty() ? "the list" : path, excerpt(plainTextOf(value))));
}

void readJsonStep(const Json& step, const std::string& path, int list, JsonFields& fields,
                  StatedAnswer& answer) {
  const std::string type = step.contains("type") ? plainTextOf(step["type"]) : "";
  if (type == "break") return fields.account(step, path + " (break)");
  std::optional<int> stop;
  int bestRank = 0;
  for (const auto& [key, value] : step.items()) {
    const int rank = fields.labelOf(key).rankAsPoint();
    if (rank <= bestRank || !value.is_primitive() || !stopNumber(plainTextOf(value))) continue;
    bestRank = rank;
    stop = stopNumber(plainTextOf(value));
  }
  if (step.contains("location_index") && answer.clues.empty()) {
    answer.clues.push_back({0, kDeclaredClue, "a location_index counts from 0"});
  }
  if (!stop && senseOf(type) != Sense::Depot) failAsNoJsonStop(path, step);
  answer.addStop(list, stop.value_or(kDepotByWord));
  const auto account = [&](const Json& value, const std::string& key, const std::string& as) {
    std::optional<Claim> claim = fields.labelOf(as).claimOfStop();
    if (claim) {
      claim->list = list;
      claim->stop = static_cast<int>(answer.lists[list].stops.size()) - 1;
    }
    fields.account(value, pathToField(path, key), claim);
  };
  for (const auto& [key, value] : step.items()) {
    if (fields.labelOf(key).rankAsPoint() > 0 && stop &&
        plainTextOf(value) == std::to_string(*stop))
      continue;
    if (key == "location" && value.is_array() && value.size() == 2) {
      account(value[0], key, "x");
      account(value[1], key, "y");
    } else {
      account(value, key, key);
    }
  }
}

}  // namespace

void readJsonStops(const Json& stops, const std::string& path, int list, JsonFields& fields,
                   StatedAnswer& answer) {
  answer.saysEmpty |= stops.empty();
  if (stops.is_primitive() && !stops.is_null()) {
    const auto listed = stops.is_string() ? stopsOfText(plainTextOf(stops)) : std::nullopt;
    if (!listed) failAsNoJsonStop(path, stops);
    for (const int stop : *listed) answer.addStop(list, stop);
    return;
  }
  for (const Json& stop : stops) {
    if (stop.is_object()) {
      readJsonStep(stop, path + "[]", list, fields, answer);
    } else {
      const std::string text = plainTextOf(stop);
      const auto number = senseOf(text) == Sense::Depot ? kDepotByWord : stopNumber(text);
      if (!number) failAsNoJsonStop(path, stop);
      answer.addStop(list, *number);
    }
  }
}

}  // namespace toplab
