#include "cli/instance_flags.hpp"

#include <fmt/core.h>

#include <ostream>

#include "cli/input_files.hpp"
#include "cli/link_input.hpp"
#include "io/link/envelope.hpp"
#include "io/read_instance.hpp"
#include "io/rule_options.hpp"
#include "io/table/columns.hpp"
#include "io/text/quantity.hpp"
#include "io/text/time_of_day.hpp"
#include "io/write/ignored_parts.hpp"
#include "model/built_in.hpp"
#include "model/error.hpp"

namespace toplab {
namespace {

/// In the order of Topic.
constexpr const char* kAnsweringFlags[]{"--tmax",        "--vehicles",   "--start and --end",
                                        "--columns",     "--speed",      "--decimal",
                                        "--sheet",       "--visit-unit", "--matrix-unit",
                                        "--budget-unit", "--departure",  "--window-unit"};

/// In the words of --columns, which needs none for a matrix.
std::string columnsAsRead(const Reading& reading) {
  std::vector<PointColumn> columns = reading.table.columns;
  std::erase(columns, PointColumn::Travel);
  return columns.empty() ? "" : fmt::format(" The columns were read as {}.", columnList(columns));
}

}  // namespace

void InstanceFlags::addTo(Command& command) {
  command.arguments.insert(
      command.arguments.end(),
      {{"--vehicles", &vehicles, "Use this many vehicles"},
       {"--tmax", &tmax, "Use this travel budget for each vehicle"},
       {"--start", &start, "Start at this point, counting from 1"},
       {"--end", &end, "End at this point, or with \"any\", at the last visit"},
       {"--departure", &departure, "The time of day at which routes start, such as 9:00"},
       {"--require", &required, "Points that must be visited, as in 3,7"},
       {"--exclude", &excluded, "Points that must not be visited"},
       {"--finish-by-close", &endsVisitsByClose,
        "Visits must end, not just start, by closing time"},
       {"--speed", &speed, "Distance (or km) an hour, which puts the budget in hours"},
       {"--columns", &columns, "What a table's columns hold, as in name,lat,lon,score,skip"},
       {"--decimal", &decimal, "The table's decimal mark: point or comma"},
       {"--sheet", &sheet, "The sheet of a workbook, by its name or number"},
       {"--matrix", &matrix, "A file of travel times or distances between the places"},
       {"--matrix-unit", &matrixUnit, "Its unit: seconds, minutes, hours, metres or km"},
       {"--visit-unit", &visitUnit, "The unit of a table's visits: seconds, minutes or hours"},
       {"--budget-unit", &budgetUnit, "The unit of the budget: seconds, minutes or hours"},
       {"--window-unit", &windowUnit,
        "What a table's bare opening times are: clock, budget, seconds, minutes or hours"},
       {"--json", &json, "Print the result as a JSON document"}});
}

bool InstanceFlags::changesInstance() const {
  return vehicles || tmax || start || speed || endsVisitsByClose ||
         !(end + departure + required + excluded).empty();
}

ReadOptions InstanceFlags::options() const {
  ReadOptions options{
      .vehicles = vehicles, .tmax = tmax, .speed = speed, .columns = parseColumns(columns)};
  if (start) options.start = *start - 1;
  parseEndOption(end, options);
  if (!departure.empty()) options.departure = parseDeparture(departure);
  options.required = parsePointList(required);
  options.excluded = parsePointList(excluded);
  options.endsVisitsByClose = endsVisitsByClose;
  options.windowUnit = parseWindowUnit(windowUnit);
  options.decimalMark = parseDecimalMark(decimal);
  options.sheet = sheet;
  options.units = parseUnitOptions(visitUnit, matrixUnit, budgetUnit);
  return options;
}

ReadOptions InstanceFlags::optionsWithMatrix(Console& console) const {
  ReadOptions answers = options();
  if (matrix.empty()) return answers;
  std::vector<NamedFile> files = readInputFiles(matrix, console);
  if (files.size() != 1 || files[0].bytes.empty())
    throw InputError(
        fmt::format("--matrix needs one file with a matrix, which {} is not.", matrix));
  answers.matrix = std::move(files[0].bytes);
  answers.matrixName = files[0].name;
  return answers;
}

void InstanceFlags::refuseMatrixFor(std::string_view what) const {
  if (!matrix.empty())
    throw InputError(fmt::format("--matrix goes with a file of places, not with {}.", what));
}

std::optional<Reading> InstanceFlags::readWithoutFile(const std::string& name) const {
  const InstancePtr instance = isExistingPath(name) ? nullptr : builtInInstance(name);
  if (!instance) return std::nullopt;
  refuseMatrixFor("a built-in instance");
  return Reading{.format = "Built in",
                 .instance = makeInstance(withOptions(instance->data(), options()))};
}

Reading InstanceFlags::readFile(const NamedFile& file, const ReadOptions& answers,
                                Console& console) const {
  if (const auto link = linkInFile(file.bytes)) {
    refuseMatrixFor("a link or a saved page");
    return readLinkedInstance(*link, answers, console);
  }
  Reading reading = proposeReading(file.bytes, file.name, answers);
  const std::string shownName = file.name == "-" ? "standard input" : file.name;
  if (!reading.instance) throw InputError(fmt::format("{}: {}", shownName, reading.fault));
  printWarnings(shownName, reading.warnings, console);
  if (!reading.ignored.empty()) printWarnings(shownName, {ignoredText(reading.ignored)}, console);
  for (const auto& [topic, text] : reading.questions) {
    if (topic == Topic::Budget) continue;
    console.err << fmt::format("warning: {}: {}{} Use {} to say otherwise.\n", shownName, text,
                               topic == Topic::Columns ? columnsAsRead(reading) : "",
                               kAnsweringFlags[static_cast<size_t>(topic)]);
  }
  if (reading.asks(Topic::Budget)) {
    throw InputError(
        fmt::format("{}: The file gives no budget. Give one with --tmax; {} reaches every point.",
                    shownName, reading.instance->tmax()));
  }
  return reading;
}

Reading InstanceFlags::read(const std::string& file, Console& console) const {
  if (std::optional<Reading> reading = readWithoutFile(file)) return std::move(*reading);
  const std::vector<NamedFile> files = readInputFiles(file, console);
  if (files.size() > 1) {
    throw InputError(
        fmt::format("{} holds {} files. Name one, such as {}.", file, files.size(), files[0].name));
  }
  return readFile(files[0], optionsWithMatrix(console), console);
}

std::vector<Reading> InstanceFlags::readAll(const std::string& file, Console& console) const {
  if (std::optional<Reading> reading = readWithoutFile(file)) return {std::move(*reading)};
  const std::vector<NamedFile> files = readInputFiles(file, console);
  const ReadOptions answers = optionsWithMatrix(console);
  std::vector<Reading> readings;
  for (const NamedFile& entry : files) {
    try {
      readings.push_back(readFile(entry, answers, console));
    } catch (const InputError& error) {
      if (files.size() == 1) throw;
      console.err << "warning: skipped " << error.what() << '\n';
    }
  }
  if (readings.empty())
    throw InputError(fmt::format("{} holds no instance that can be read.", file));
  return readings;
}

}  // namespace toplab
