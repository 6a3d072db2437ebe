#include "io/formats/json/read_json.hpp"

#include <nlohmann/json.hpp>

#include "io/document/json_input.hpp"
#include "io/document/read_document.hpp"
#include "io/formats/json/geojson.hpp"
#include "io/formats/json/json_places.hpp"
#include "io/formats/json/osrm_table.hpp"
#include "io/read_instance.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

/// Also reads JSON Lines, an object a line, as a list.
Json parseJsonOrLines(std::string_view text) {
  LineReader lines(text);
  const std::optional<TextLine> first = lines.next(), second = lines.next();
  if (!second || !first->text.starts_with('{') || !first->text.ends_with('}') ||
      !second->text.starts_with('{')) {
    return parseJsonInput(text);
  }
  std::string list = "[";
  int number = 1;
  for (lines = LineReader(text); const std::optional<TextLine> line = lines.next();) {
    list.append(line->number - number, '\n').append(line->text).append(",");
    number = line->number;
  }
  list.back() = ']';
  return parseJsonInput(list);
}

/// Python writes NaN for a missing value, though JSON has no such word.
std::string withNullForNan(std::string_view text) {
  std::string json;
  bool isInString = false;
  for (size_t at = 0; at < text.size(); ++at) {
    if (!isInString && text[at] == 'N' && text.substr(at).starts_with("NaN")) {
      json += "null";
      at += 2;
      continue;
    }
    isInString ^= text[at] == '"';
    json += text[at];
    if (isInString && text[at] == '\\') json += text.substr(++at, 1);
  }
  return json;
}

}  // namespace

FileContent readJson(std::string_view text, std::string_view fileName, const ReadOptions& options,
                     Reading& reading) {
  const bool mayHaveNan = text.find("NaN") != text.npos;
  Json root = mayHaveNan ? parseJsonOrLines(withNullForNan(text)) : parseJsonOrLines(text);
  if (root.is_array() && !root.empty() && isToplabDocument(root[0])) {
    throw InputError("This file holds a list of TOP Lab documents. Give each a file of its own.");
  }
  if (!isToplabDocument(root)) {
    if (isGeoJson(root)) return {readGeoJson(root, options, reading)};
    if (isOsrmTable(root)) return {readOsrmTable(root, options, reading)};
    return {readJsonPlaces(root, options, reading)};
  }
  reading.format = "TOP Lab JSON";
  // In our own format, NaN is a fault.
  const DocumentReader document =
      mayHaveNan ? DocumentReader(text) : DocumentReader::of(std::move(root));
  reading.ignored = document.unknownFields();
  return {document.instance(reading.questions),
          [document, name = nameFromPath(fileName)](const Instance& instance) {
            return document.solutions(instance, name);
          }};
}

}  // namespace toplab
