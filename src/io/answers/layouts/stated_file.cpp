#include "io/answers/layouts/stated_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "io/answers/layouts/json_fields.hpp"
#include "io/answers/layouts/route_table.hpp"
#include "io/answers/layouts/routes_json.hpp"
#include "io/answers/layouts/tour_file.hpp"
#include "io/answers/lines/route_lines.hpp"
#include "io/document/json_input.hpp"

#include "io/tsplib/tsplib_file.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

/// op-solver adds an object to its file for each phase of a run.
std::vector<Json> parseJsonValues(std::string_view text) {
  std::vector<Json> values;
  // Only the first line of an object begins with its brace.
  for (size_t next = 0; text.starts_with('{') && (next = text.find("}\n{")) != text.npos;) {
    if (values.size() == kMaxRuns || !Json::accept(text.substr(0, next + 1))) break;
    values.push_back(parseJsonInput(text.substr(0, next + 1)));
    text.remove_prefix(next + 2);
  }
  values.push_back(parseJsonInput(text));
  return values;
}

bool isListOfAnswers(const Json& value) {
  return value.is_array() && !value.empty() && value[0].contains("routes");
}

void appendJsonAnswers(const Json& root, const Instance& instance,
                       std::vector<StatedAnswer>& answers) {
  const bool hasSeveral = root.contains("solutions") && isListOfAnswers(root["solutions"]);
  if (!hasSeveral && !isListOfAnswers(root))
    return answers.push_back(readRoutesJson(root, instance));
  const size_t first = answers.size();
  for (const Json& each : hasSeveral ? root["solutions"] : root) {
    if (answers.size() >= kMaxRuns) {
      throw InputError(fmt::format("The JSON holds more than {} solutions.", kMaxRuns));
    }
    answers.push_back(readRoutesJson(each, instance));
  }
  if (!hasSeveral) return;
  JsonFields fields(answers[first]);
  for (const auto& [key, value] : root.items()) {
    if (key != "solutions") fields.account(value, key);
  }
}

/// Nothing for what only looks like JSON, as Python's lists and dictionaries do.
std::optional<std::vector<StatedAnswer>> readJsonAnswers(std::string_view text,
                                                         const Instance& instance) {
  std::vector<Json> values;
  try {
    values = parseJsonValues(trimmed(text));
  } catch (const InputError&) {
    const auto count = [&](char c) { return std::ranges::count(text, c); };
    if (count('"') > 0 || count('[') != count(']') || count('{') != count('}')) throw;
    return std::nullopt;
  }
  std::vector<StatedAnswer> answers;
  for (const Json& value : values) appendJsonAnswers(value, instance, answers);
  // JSON has no comments, but those of whole lines are let through.
  for (int line = 1; !text.empty(); ++line) {
    const std::string_view each = text.substr(0, text.find('\n'));
    if (isCommentLine(trimmed(each))) readRemarks({line, each}, -1, instance, answers[0]);
    text.remove_prefix(std::min(each.size() + 1, text.size()));
  }
  return answers;
}

StatedAnswer readTextAnswer(std::string_view text, const Instance& instance) {
  if (std::optional<StatedAnswer> tour = readTourFile(text, instance)) return std::move(*tour);
  if (looksLikeTsplib(text)) {
    throw InputError("The file has no NODE_SEQUENCE_SECTION, so it holds no route.");
  }
  if (std::optional<StatedAnswer> table = readRouteTable(text, instance)) return std::move(*table);
  return readRouteLines(text, instance);
}

}  // namespace

std::optional<DocumentReader> ourDocumentIn(std::string_view text) {
  const auto holds = [&](std::string_view part) { return text.find(part) != text.npos; };
  if (!looksLikeJson(text) || (!holds("\"toplab\"") && !holds("\"points\""))) return std::nullopt;
  Json root = parseJsonInput(text);
  if (!isToplabDocument(root)) return std::nullopt;
  return DocumentReader::of(std::move(root));
}

std::vector<StatedAnswer> readStatedAnswers(std::string_view text, const Instance& instance) {
  std::optional<std::vector<StatedAnswer>> answers;
  if (looksLikeJson(text)) answers = readJsonAnswers(text, instance);
  const bool isJson = answers.has_value();
  if (!isJson) answers.emplace().push_back(readTextAnswer(text, instance));
  for (const StatedAnswer& answer : *answers) {
    if (answer.stopCount > 0 || answer.saysEmpty) continue;
    if (isJson) throw InputError("This JSON holds no routes: no list of stops was found in it.");
    failAsWithoutRoutes();
  }
  return std::move(*answers);
}

void failAsWithoutRoutes() {
  throw InputError("No routes were found. Write one route a line, as point numbers: 1 5 9 12.");
}

}  // namespace toplab
