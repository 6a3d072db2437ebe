#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <ostream>

#include "chart/map_figure.hpp"
#include "chart/timeline.hpp"
#include "cli/commands.hpp"
#include "cli/input_files.hpp"
#include "cli/instance_flags.hpp"
#include "cli/solution_files.hpp"
#include "io/document/document.hpp"
#include "io/write/write_calendar.hpp"
#include "io/write/write_instance.hpp"
#include "io/write/write_itinerary.hpp"
#include "io/write/write_routes.hpp"
#include "model/error.hpp"
#include "search/integer_programme.hpp"

namespace toplab {
namespace {

struct ConvertSource {
  const Instance& instance;
  std::span<const Solution> solutions;
  Solution best;  ///< Without routes when there are no solutions.
  const std::string& date;
};

struct ConvertTarget {
  std::string_view id;
  WrittenFile (*write)(const ConvertSource&);
  bool needsRoutes = false;
};

WrittenFile calendarFile(const ConvertSource& from) {
  const auto now = std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
  const Day day = from.date.empty() ? dayAfter(now) : parseDay(from.date);
  WrittenFile file{writeCalendar(from.instance, from.best, day, now)};
  if (from.date.empty()) {
    file.notes.push_back(fmt::format(
        "The events are on {}, which is tomorrow. --date names another day.", dayText(day)));
  }
  return file;
}

using From = const ConvertSource&;
const ConvertTarget kConvertTargets[]{
    {"chao", [](From from) { return writeChao(from.instance); }},
    {"csv", [](From from) { return writeInstanceCsv(from.instance); }},
    {"json",
     [](From from) {
       return WrittenFile{jsonText(makeDocument(from.instance, from.solutions)) + '\n'};
     }},
    {"oplib", [](From from) { return writeOplib(from.instance); }},
    {"lp", [](From from) { return WrittenFile{integerProgramme(from.instance)}; }},
    {"routes", [](From from) { return WrittenFile{writeRoutesCsv(from.instance, from.best)}; },
     true},
    {"itinerary", [](From from) { return WrittenFile{writeItinerary(from.instance, from.best)}; },
     true},
    {"ics", calendarFile, true},
    {"timeline",
     [](From from) {
       return WrittenFile{
           timelineSvg(from.instance, from.best, "Made with TOP Lab. Routes: " + from.best.method)};
     },
     true},
    {"svg",
     [](From from) {
       const Solution* drawn = from.solutions.empty() ? nullptr : &from.best;
       const std::string origin = drawn ? " Routes: " + drawn->method : "";
       return WrittenFile{mapSvg(from.instance, solutionFigure(from.instance, drawn),
                                 "Made with TOP Lab." + origin)};
     }},
    {"geojson", [](From from) { return WrittenFile{writeGeoJson(from.instance, from.best)}; }},
    {"gpx", [](From from) { return WrittenFile{writeGpx(from.instance, from.best)}; }},
};

struct ConvertFlags : InstanceFlags {
  std::string file;
  std::string to;
  std::string solution;
  std::string date;
  std::optional<int> countFrom;
};

std::string convertTargetList() {
  std::string list;
  for (const ConvertTarget& target : kConvertTargets)
    list.append(list.empty() ? "" : ", ").append(target.id);
  return list;
}

ExitCode runConvert(const ConvertFlags& flags, Console& console) {
  const std::string id = flags.to.empty() && flags.json ? "json" : flags.to;
  const auto* target = std::ranges::find(kConvertTargets, id, &ConvertTarget::id);
  if (target == std::end(kConvertTargets)) {
    throw InputError(fmt::format(
        "{} takes one of {}.", id.empty() ? "--to is required. It" : "--to", convertTargetList()));
  }
  if (!flags.date.empty() && id != "ics") throw InputError("--date is for --to ics.");
  Reading reading = flags.read(flags.file, console);
  if (!flags.solution.empty()) {
    reading.solutions = readSolutions(flags.solution, *reading.instance, console, flags.countFrom);
  }
  if (target->needsRoutes && reading.solutions.empty()) {
    throw InputError("There are no routes to write. Give them with --solution.");
  }
  const ConvertSource source{*reading.instance, reading.solutions,
                             bestSolutionOf(reading.solutions), flags.date};
  const WrittenFile written = target->write(source);
  printWarnings(source.best.method, source.best.violations, console);
  printWarnings(id, written.notes, console);
  console.out << written.text;
  return kExitSuccess;
}

}  // namespace

Command convertCommand() {
  const auto flags = std::make_shared<ConvertFlags>();
  Command command{
      .name = "convert",
      .summary = "Write an instance or its routes in another format",
      .example = "toplab convert p5.2.r --to csv",
      .arguments = {{"FILE", &flags->file, "The instance, or a document with solutions", true},
                    {"--to", &flags->to, "One of " + convertTargetList()},
                    {"--solution", &flags->solution, "Take the routes from this file"},
                    {"--date", &flags->date,
                     "The day of a calendar file, as 2027-05-31 (by default, tomorrow)"},
                    countFromArgument(flags->countFrom)},
      .run = [flags](Console& console) { return runConvert(*flags, console); }};
  flags->addTo(command);
  return command;
}

}  // namespace toplab
