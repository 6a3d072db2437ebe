#include "io/write/command_words.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/best_known.hpp"
#include "io/table/columns.hpp"
#include "io/text/scan.hpp"
#include "model/built_in.hpp"
#include "model/instance_hash.hpp"

namespace toplab {

/// What a file gives when it is read with `words`.
struct FileSource {
  InstanceWords words;
  std::uint64_t places;
  int vehicles, start, end;
  double tmax, speed;
};

namespace {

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

FileSource sourceOf(const InstanceData& data, InstanceWords words) {
  return {std::move(words), hashOfPlaces(data), data.vehicles, data.start,
          data.end,         data.tmax,          data.speed};
}

std::optional<InstanceWords> wordsFrom(const FileSource& source, const InstanceData& data) {
  if (source.places != hashOfPlaces(data)) return std::nullopt;
  InstanceWords words = source.words;
  if (data.vehicles != source.vehicles) words.flags += fmt::format(" --vehicles {}", data.vehicles);
  if (data.tmax != source.tmax) words.flags += fmt::format(" --tmax {}", data.tmax);
  if (data.speed != source.speed) words.flags += fmt::format(" --speed {}", data.speed);
  if (data.start != source.start || data.end != source.end)
    words.flags += fmt::format(" --start {} --end {}", data.start + 1, data.end + 1);
  return words;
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
  if (known && known->name == data.name && !isBuiltInName(data.name))
    return InstanceWords{shellPath(data.name)};
  return std::nullopt;
}

void noteFileSource(InstanceData& data, std::string_view path, const ReadOptions& options) {
  // Pasted text and standard input have names, but no ending.
  if (path.find('.') == std::string_view::npos) return;
  InstanceWords words{shellPath(path)};
  if (!options.sheet.empty()) words.flags += " --sheet " + shellWord(options.sheet);
  if (!options.columns.empty()) words.flags += " --columns " + columnList(options.columns);
  if (options.decimalMark)
    words.flags += *options.decimalMark == ',' ? " --decimal comma" : " --decimal point";
  FileSource source = sourceOf(data, std::move(words));
  // A reader may have used these, and the file may lack them, so they are always given.
  if (options.vehicles) source.vehicles = -1;
  if (options.tmax || data.tmax == 0) source.tmax = -1;
  if (options.speed) source.speed = -1;
  if (options.start || options.end) source.start = -1;
  data.provenance.file = std::make_shared<const FileSource>(std::move(source));
}

}  // namespace toplab
