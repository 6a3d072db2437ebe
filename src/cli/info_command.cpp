#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>
#include <ostream>
#include <utility>

#include "cli/commands.hpp"
#include "cli/instance_flags.hpp"
#include "io/best_known.hpp"
#include "io/document/document.hpp"
#include "io/text/quantity.hpp"
#include "io/text/time_of_day.hpp"
#include "io/units/settle_units.hpp"
#include "io/write/describe.hpp"
#include "io/write/ignored_parts.hpp"
#include "model/text.hpp"
#include "search/shortcuts.hpp"

namespace toplab {
namespace {

struct InfoFlags : InstanceFlags {
  std::vector<std::string> files;
};

std::string bestKnownText(const Instance& instance) {
  const std::optional<BestKnown> best = bestKnown(instance);
  if (!best) return "none: the content is not that of a known benchmark";
  return fmt::format("{} ({}{})", best->score, best->name, best->isOptimal ? ", optimal" : "");
}

void printInfo(const Reading& reading, std::ostream& out) {
  const Instance& instance = *reading.instance;
  const WithinReach reach = withinReach(instance);
  double totalScore = 0;
  for (const Point& point : instance.data().points) totalScore += point.score;
  const auto row = [&](const char* label, const auto& value) {
    out << fmt::format("{:<12} {}\n", label, value);
  };
  row("Name", instance.name());
  row("Format", reading.format);
  row("Points", instance.size());
  row("Vehicles", instance.vehicles());
  row("Budget", fmt::format("{}{}", instance.tmax(), budgetUnitOf(reading)));
  row("Start", pointLabel(instance, instance.start()));
  row("End", instance.endsAnywhere() ? "anywhere" : pointLabel(instance, instance.end()));
  if (const std::optional<double> hour = instance.data().departure)
    row("Departure", clockText(*hour));
  if (instance.hasRules())
    row("Rules", fmt::to_string(fmt::join(rulesInWords(instance, instance.rules()), ", ")));
  row("Distances", metricDescription(instance.metric()));
  if (instance.data().speed > 0 && !isTimeUnit(reading.units.matrix))
    row("Speed", instance.data().speed);
  row("Total score", shortNumber(totalScore));
  row("In reach",
      fmt::format("{} worth {}", counted(reach.points, "point"), shortNumber(reach.score)));
  row("Best known", bestKnownText(instance));
  if (!reading.solutions.empty()) row("Solutions", reading.solutions.size());
  if (reach.points == 0) out << whyNothingIsReachable(instance) << '\n';
}

Json infoDocument(const Reading& reading) {
  Json document = makeDocument(*reading.instance, reading.solutions);
  document["instance"]["fingerprint"] = fmt::format("{:016x}", fingerprint(*reading.instance));
  document["instance"]["reachable"] = withinReach(*reading.instance).points;
  document["ignored"] = ignoredToJson(reading.ignored);
  return document;
}

ExitCode runInfo(const InfoFlags& flags, Console& console) {
  const char* gap = "";
  for (const std::string& file : flags.files) {
    for (const Reading& reading : flags.readAll(file, console)) {
      if (flags.json) {
        console.out << jsonText(infoDocument(reading)) << '\n';
      } else {
        printInfo(reading, console.out << std::exchange(gap, "\n"));
      }
    }
  }
  return kExitSuccess;
}

}  // namespace

Command infoCommand() {
  const auto flags = std::make_shared<InfoFlags>();
  Command command{.name = "info",
                  .summary = "Show how an instance is read",
                  .example = "toplab info places.csv --vehicles 2 --tmax 8 --speed 4.5",
                  .arguments = {{"FILE", &flags->files, "Instances, folders or zips", true}},
                  .run = [flags](Console& console) { return runInfo(*flags, console); }};
  flags->addTo(command);
  return command;
}

}  // namespace toplab
