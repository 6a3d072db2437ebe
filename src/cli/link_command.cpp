#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <ostream>

#include "cli/commands.hpp"
#include "cli/instance_flags.hpp"
#include "cli/solution_files.hpp"
#include "io/document/document.hpp"
#include "io/link/content.hpp"
#include "io/link/envelope.hpp"
#include "jobs/population/population_job.hpp"
#include "model/error.hpp"

namespace toplab {
namespace {

struct LinkFlags : InstanceFlags {
  std::string file;
  std::string solution;
  std::optional<int> countFrom;
  std::string method;
  std::optional<int> runs;
  std::optional<std::uint64_t> seed;
  std::string page;
  bool embed = false;

  bool asksForRuns() const { return !method.empty() || runs || seed; }
  bool changesContent() const {
    return asksForRuns() || !solution.empty() || embed || changesInstance();
  }
};

LinkedRuns runsToLink(const LinkFlags& flags, const InstancePtr& instance) {
  LinkedRuns runs{flags.method.empty() ? Method() : parseMethod(flags.method),
                  flags.seed.value_or(1), flags.runs.value_or(1)};
  requireWithinLimits({instance, runs.method, runs.seed, runs.runs, Measure::Difference});
  for (int run = 0; run < runs.runs && !isPinnedBySeed(runs.method); ++run) {
    runs.solutions.push_back(runMethod(*instance, runs.method, runs.seed, run));
  }
  return runs;
}

LinkContent contentToLink(const LinkFlags& flags, Console& console) {
  if (flags.asksForRuns() && !flags.solution.empty()) {
    throw InputError("Give either --solution, or --method, --runs and --seed.");
  }
  Reading reading = flags.read(flags.file, console);
  LinkContent content{.original = reading.instance, .isEmbedded = flags.embed};
  if (flags.asksForRuns()) {
    const bool isOne = flags.runs.value_or(1) == 1;
    content.view = isOne ? LinkedView::Build : LinkedView::Population;
    (isOne ? content.build : content.population) = runsToLink(flags, reading.instance);
    return content;
  }
  if (!flags.solution.empty()) {
    reading.solutions = readSolutions(flags.solution, *reading.instance, console, flags.countFrom);
  }
  if (!reading.solutions.empty()) {
    content.view = LinkedView::Check;
    content.answers = {{.name = "routes", .solutions = std::move(reading.solutions)}};
  }
  return content;
}

ExitCode runLink(const LinkFlags& flags, Console& console) {
  // Sealing the same record again keeps the page's settings, which mean nothing here.
  const bool passesThrough = looksLikeLink(flags.file) && !flags.changesContent();
  const std::string link = flags.page.substr(0, flags.page.find('#')) + '#' +
                           (passesThrough ? sealRecord(unsealRecord(flags.file))
                                          : writeLink(contentToLink(flags, console)));
  if (link.size() > kLongestSafeLink) {
    console.err << fmt::format(
        "warning: the link has {} characters, and chat tools may cut one of over {}. Send a file "
        "instead: convert --to json writes one.\n",
        link.size(), kLongestSafeLink);
  }
  const Reading reading = InstanceFlags().read(link.substr(link.find('#')), console);
  if (!flags.json) {
    console.out << link << '\n';
    if (flags.page.empty())
      console.err << "Put this after the page's address, or give that with --page.\n";
    return kExitSuccess;
  }
  Json document = makeDocument(*reading.instance, reading.solutions);
  document["link"] = link;
  console.out << jsonText(document) << '\n';
  return kExitSuccess;
}

}  // namespace

Command linkCommand() {
  const auto flags = std::make_shared<LinkFlags>();
  Command command{
      .name = "link",
      .summary = "Write a link that opens in the page, or read one with --json",
      .example = "toplab link p5.2.r --method h4 --seed 7",
      .arguments = {{"FILE", &flags->file, "An instance, a document with solutions, or a link",
                     true},
                    {"--solution", &flags->solution, "Show the routes of this file"},
                    countFromArgument(flags->countFrom),
                    {"--method", &flags->method, "Show this heuristic"},
                    {"--runs", &flags->runs, "Show a population of this many runs"},
                    {"--seed", &flags->seed, "Show the runs of this seed"},
                    {"--page", &flags->page, "Put this address of the page before the fragment"},
                    {"--embed", &flags->embed, "Open in the compact mode for an iframe"}},
      .run = [flags](Console& console) { return runLink(*flags, console); }};
  flags->addTo(command);
  return command;
}

}  // namespace toplab
