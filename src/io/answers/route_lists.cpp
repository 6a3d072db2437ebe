#include "io/answers/route_lists.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "io/file_limits.hpp"
#include "io/table/rows.hpp"
#include "io/text/number.hpp"
#include "io/tsplib/tsplib_file.hpp"

namespace toplab {
namespace {

constexpr std::string_view kRouteWords = "route vehicle tour team path ruta tournée r v";
// The last three bytes are those of an arrow.
constexpr std::string_view kStopGaps = " \t,;|[](){}>\"\xE2\x86\x92";

class RouteCollector {
 public:
  void openRoute(int line) {
    if (lists.routes.size() == kMaxListedRoutes) {
      failAtLine(line, fmt::format("there are more than {} routes.", kMaxListedRoutes));
    }
    lists.routes.emplace_back();
  }

  void addStop(size_t route, std::string_view word, int line) {
    const std::optional<double> value = parseNumber(word);
    if (!value || *value != std::floor(*value) || std::abs(*value) > 1e9) {
      failAtLine(line, fmt::format("{} is not the number of a point.", excerpt(word)));
    }
    if (++stops_ > kMaxListedStops) {
      failAtLine(line, fmt::format("the routes list more than {} points.", kMaxListedStops));
    }
    lists.routes[route].push_back(static_cast<int>(*value));
  }

  /// Reads "1 5 9", "1, 5, 9", "1-5-9" or "[1 -> 5 -> 9] (length 12.5)".
  void addLine(std::string_view text, int line) {
    openRoute(line);
    text = text.substr(0, text.find('#'));
    text = text.substr(0, text.find('(', text.find_first_of("0123456789")));
    if (isOneOf(labelKey(text), "unused empty none")) return;
    for (std::string_view word; !(word = takeWord(text, kStopGaps)).empty();) {
      if (word.rfind('-') == 0 && parseNumber(word)) {
        addStop(lists.routes.size() - 1, word, line);
        continue;
      }
      for (std::string_view part; !(part = takeWord(word, "-")).empty();) {
        addStop(lists.routes.size() - 1, part, line);
      }
    }
  }

  RouteLists lists;

 private:
  int stops_ = 0;
};

RouteLists parseTsplibTour(std::string_view text) {
  const TsplibFile file(text);
  std::optional<TextLine> section = file.find("tour_section");
  if (!section) section = file.require("node_sequence_section", "it holds no route");
  RouteCollector collector;
  bool isOpen = false;
  forEachWord(*section, [&](std::string_view word, int line) {
    if (!isOpen && word != "-1") collector.openRoute(line);
    isOpen = word != "-1";
    if (isOpen) collector.addStop(collector.lists.routes.size() - 1, word, line);
  });
  const auto stated = [&](const char* key) -> std::optional<double> {
    const std::optional<TextLine> value = file.find(key);
    return value ? std::optional(requireNumber(value->text, value->number, key)) : std::nullopt;
  };
  return {std::move(collector.lists.routes),
          stated("route_score"),
          stated("route_cost"),
          stated("dimension"),
          true,
          true};
}

size_t columnAmong(const CellRow& header, std::string_view titles) {
  const auto matches = [&](const std::string& title) { return isOneOf(labelKey(title), titles); };
  return std::find_if(header.cells.begin(), header.cells.end(), matches) - header.cells.begin();
}

/// Nothing unless one of the first rows has the titles "route" and "point".
std::optional<RouteLists> parseRouteTable(std::string_view text, char separator) {
  for (const CellRow& header : splitRows(text.substr(0, kMaxColumns), separator)) {
    const size_t route = columnAmong(header, "route vehicle");
    const size_t point = columnAmong(header, "point node");
    if (std::max(route, point) == header.cells.size()) continue;
    RouteCollector collector;
    collector.lists.isLabelled = true;
    std::map<std::string, size_t> indices;
    for (const CellRow& row : splitRows(text, separator)) {
      if (row.line <= header.line || isCommentLine(row.text) || row.cells == header.cells) continue;
      const auto [entry, isNew] = indices.try_emplace(std::string(row.cell(route)), indices.size());
      if (isNew) collector.openRoute(row.line);
      collector.addStop(entry->second, row.cell(point), row.line);
    }
    return std::move(collector.lists);
  }
  return std::nullopt;
}

/// What follows "Route 1:", "Vehicle #2 =" or "3:", for a line that begins so.
std::optional<std::string_view> afterRouteLabel(std::string_view line) {
  std::string_view rest = line;
  const std::string word = lowerCase(takeWord(rest, " \t#:=_\"0123456789"));
  const size_t bracket = line.find('(') < line.find(':') ? line.find(')') : 0;
  const size_t colon = line.find_first_of(":=", bracket);
  if (colon == line.npos) {
    // Without a colon, "Route 2 1 5 9" numbers itself first.
    const bool hasNumber = parseNumber(takeWord(rest, " \t#,;")).has_value();
    const bool isRoute = isOneOf(word, "route vehicle tour") && hasNumber && !rest.empty() &&
                         std::none_of(rest.begin(), rest.end(), isLetter);
    return isRoute ? std::optional(rest) : std::nullopt;
  }
  const std::string_view label = line.substr(0, std::min(colon, line.find('(')));
  // "Route 1 length: 44.2" and "Team name: Owls" are no routes.
  const bool isPlainLabel = std::count_if(label.begin(), label.end(), isLetter) <= word.size();
  const bool isNumbered = std::any_of(label.begin(), label.end(), isDigit) || word != "team";
  if (parseNumber(trimmed(label)) || (isOneOf(word, kRouteWords) && isPlainLabel && isNumbered)) {
    return line.substr(colon + 1);
  }
  return std::nullopt;
}

std::optional<double> statedScore(std::string_view line) {
  const size_t digit = std::min(line.find_first_of("0123456789"), line.size());
  if (!isOneOf(labelKey(line.substr(0, digit)), "score totalscore totalprofit totalreward"))
    return {};
  line.remove_prefix(digit);
  return parseNumber(takeWord(line, " \t;("));
}

RouteLists parseRouteLines(std::string_view text) {
  RouteCollector collector;
  bool& isLabelled = collector.lists.isLabelled;
  for (LineReader lines(text); const std::optional<TextLine> line = lines.next();) {
    isLabelled = isLabelled || afterRouteLabel(line->text);
  }
  int scores = 0;
  for (LineReader lines(text); const std::optional<TextLine> line = lines.next();) {
    const size_t first = line->text.find_first_not_of(kStopGaps);
    if (const std::optional<std::string_view> stops = afterRouteLabel(line->text)) {
      collector.addLine(*stops, line->number);
    } else if (const std::optional<double> score = statedScore(line->text)) {
      // Several scores are those of the routes.
      collector.lists.score = ++scores == 1 ? score : std::nullopt;
    } else if (!isLabelled &&
               (first == text.npos ? line->text == "[]" : isDigit(line->text[first]))) {
      collector.addLine(line->text, line->number);
    }
  }
  return std::move(collector.lists);
}

}  // namespace

RouteLists parseRouteLists(std::string_view text) {
  if (looksLikeTsplib(text)) return parseTsplibTour(text);
  for (const char separator : {',', ';', '\t'}) {
    if (std::optional<RouteLists> table = parseRouteTable(text, separator))
      return std::move(*table);
  }
  RouteLists lists = parseRouteLines(text);
  if (lists.routes.empty()) {
    throw InputError("No routes were found. Write one route a line, as point numbers: 1 5 9 12.");
  }
  return lists;
}

}  // namespace toplab
