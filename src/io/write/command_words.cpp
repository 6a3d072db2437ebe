#include "io/write/command_words.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/best_known.hpp"
#include "io/read_instance.hpp"
#include "io/rule_options.hpp"
#include "io/table/columns.hpp"
#include "io/text/decode.hpp"
#include "io/text/quantity.hpp"
#include "io/text/scan.hpp"
#include "io/text/time_of_day.hpp"
#include "model/built_in.hpp"
#include "model/instance_hash.hpp"

namespace toplab {

std::string shellWord(std::string_view text) {
  const auto isPlain = [](char c) {
    return isLetter(c) || isDigit(c) || std::string_view("._-/,").find(c) != std::string_view::npos;
  };
  if (!text.empty() && std::ranges::all_of(text, isPlain)) return std::string(text);
  std::string quoted = "'";
  for (const char c : text) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return quoted + '\'';
}

std::string shellPath(std::string_view path) {
  return shellWord((path.starts_with('-') ? "./" : "") + std::string(path));
}

namespace {

constexpr int kAnyEnd = -2;

int endOfFlag(const InstanceData& data) { return data.endsAnywhere ? kAnyEnd : data.end; }

FileSource sourceOf(const InstanceData& data, InstanceWords words) {
  return {std::move(words), hashOfPlaces(data), data.vehicles, data.start,
          endOfFlag(data),  data.tmax,          data.speed};
}

std::optional<InstanceWords> wordsFrom(const FileSource& source, const InstanceData& data) {
  if (source.places != hashOfPlaces(data)) return std::nullopt;
  const int end = endOfFlag(data);
  const bool isAsRead = std::tie(data.tmax, data.speed, data.start, end) ==
                        std::tie(source.tmax, source.speed, source.start, source.end);
  if (source.isRigid && !isAsRead) return std::nullopt;
  InstanceWords words = source.words;
  if (data.vehicles != source.vehicles) words.flags += fmt::format(" --vehicles {}", data.vehicles);
  if (data.tmax != source.tmax) words.flags += fmt::format(" --tmax {}", data.tmax);
  if (data.speed != source.speed) words.flags += fmt::format(" --speed {}", data.speed);
  if (data.start != source.start || end != source.end) {
    words.flags += fmt::format(" --start {} --end {}", data.start + 1,
                               end == kAnyEnd ? "any" : std::to_string(end + 1));
  }
  return words;
}

// Pasted text and standard input have names too, but no ending.
bool isNameOfFile(std::string_view path) {
  return !path.empty() && path != "-" && !toUtf8(path).ends_with(nameFromPath(path));
}

std::string flagsOfRules(const ReadOptions& options) {
  std::string flags;
  if (options.departure) flags += " --departure " + departureText(*options.departure);
  if (options.windowUnit != WindowUnit::Unknown)
    flags.append(" --window-unit ").append(windowUnitName(options.windowUnit));
  if (options.endsVisitsByClose) flags += " --finish-by-close";
  for (const auto& [flag, points] :
       {std::pair{" --require ", &options.required}, {" --exclude ", &options.excluded}}) {
    for (const int& point : *points)
      flags += fmt::format("{}{}", &point == points->data() ? flag : ",", point + 1);
  }
  return flags;
}

std::string flagsOfReading(const ReadOptions& options) {
  std::string flags = flagsOfRules(options);
  if (!options.sheet.empty()) flags += " --sheet " + shellWord(options.sheet);
  if (!options.columns.empty()) flags += " --columns " + columnList(options.columns);
  if (options.decimalMark)
    flags += *options.decimalMark == ',' ? " --decimal comma" : " --decimal point";
  if (!options.matrix.empty()) flags += " --matrix " + shellPath(options.matrixName);
  for (const auto& [part, unit] : {std::pair{"visit", options.units.visits},
                                   {"matrix", options.units.matrix},
                                   {"budget", options.units.budget}}) {
    if (unit != MeasureUnit::Unknown) flags += fmt::format(" --{}-unit {}", part, unitName(unit));
  }
  return flags;
}

std::string flagsThatSettleUnits(const ReadOptions& options) {
  std::string flags;
  if (options.tmax) flags += fmt::format(" --tmax {}", *options.tmax);
  if (options.speed) flags += fmt::format(" --speed {}", *options.speed);
  if (options.start) flags += fmt::format(" --start {}", *options.start + 1);
  if (options.end) flags += fmt::format(" --end {}", *options.end + 1);
  if (options.endsAnywhere) flags += " --end any";
  return flags;
}

}  // namespace

std::optional<InstanceWords> commandWordsFor(const Instance& instance) {
  const InstanceData& data = instance.data();
  if (const InstancePtr builtIn = builtInInstance(data.name)) {
    if (auto words = wordsFrom(sourceOf(builtIn->data(), {data.name}), data)) return words;
  }
  if (data.provenance.file) return wordsFrom(*data.provenance.file, data);
  // Whoever has a benchmark has it under its own name, to which the command line adds the ending.
  const std::optional<BestKnown> known = bestKnown(instance);
  if (known && known->name == data.name && !isBuiltInName(data.name)) {
    // The files with time windows give no number of vehicles.
    return InstanceWords{shellPath(data.name),
                         instance.hasWindows() ? fmt::format(" --vehicles {}", data.vehicles) : ""};
  }
  return std::nullopt;
}

void noteFileSource(InstanceData& data, std::string_view path, const ReadOptions& options,
                    const Reading& reading) {
  if (!isNameOfFile(path) || (!options.matrix.empty() && !isNameOfFile(options.matrixName))) return;
  FileSource source = sourceOf(data, {shellPath(path), flagsOfReading(options)});
  source.isRigid = reading.units.matrix != MeasureUnit::Unknown ||
                   options.units.budget != MeasureUnit::Unknown ||
                   reading.windows.unit != WindowUnit::Unknown;
  if (options.vehicles) source.vehicles = -1;
  if (source.isRigid) {
    if (reading.asks(Topic::Budget)) return;
    source.words.flags += flagsThatSettleUnits(options);
  } else {
    if (options.tmax || reading.asks(Topic::Budget)) source.tmax = -1;
    if (options.speed) source.speed = -1;
    if (options.start || options.end || options.endsAnywhere) source.start = -1;
  }
  data.provenance.file = std::make_shared<const FileSource>(std::move(source));
}

}  // namespace toplab
