#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <ostream>

#include "cli/commands.hpp"
#include "cli/instance_flags.hpp"
#include "io/document/document.hpp"
#include "jobs/compare/compare_document.hpp"
#include "jobs/compare/compare_job.hpp"
#include "jobs/compare/figures.hpp"
#include "jobs/compare/tables.hpp"
#include "jobs/compare/verdict.hpp"
#include "jobs/tasks/stopwatch.hpp"
#include "jobs/tasks/thread_executor.hpp"
#include "model/error.hpp"
#include "model/escape.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

struct CompareFlags : InstanceFlags {
  std::vector<std::string> files;
  std::string methods = "h1,h2,h3,h4,h5";
  int runs = 51;
  std::uint64_t seed = 1;
  std::string test = "rank-sum";
  std::string measure = "difference";
  std::string sweep;
  std::optional<int> threads;
  bool csv = false;
  std::string table;
  std::string format = "text";
  std::string figure;
  std::string on = "score";
};

CompareRequest compareRequestOf(const CompareFlags& flags, Console& console) {
  CompareRequest request{.runs = flags.runs, .seed = flags.seed};
  for (const std::string& id : splitMethods(flags.methods)) {
    request.methods.push_back(parseMethod(id));
  }
  if (!flags.sweep.empty()) {
    request.sweep = parseSweep(flags.sweep);
    request.methods = sweepMethods(*request.sweep, request.methods);
  }
  for (const std::string& file : flags.files) {
    for (const Reading& reading : flags.readAll(file, console)) {
      request.instances.push_back(reading.instance);
      const std::string reason = whyNothingIsReachable(*reading.instance);
      if (!reason.empty()) console.err << reading.instance->name() << ": " << reason << '\n';
    }
  }
  if (!flags.figure.empty() && request.instances.size() != 1) {
    throw InputError("A figure shows one instance, so give one FILE.");
  }
  return request;
}

std::string compareReport(const TableSource& source, TableFormat format) {
  std::string text;
  const auto verdict = [&] { return verdictOf(source.comparison, source.reading); };
  if (format == TableFormat::Markdown) text = escapeMarkdown(verdict().text()) + "\n\n";
  for (const char* id : {"score", "diversity", "tests", "ranks"}) {
    text += writeTable(namedTable(id, source), format) + "\n";
  }
  // In a terminal, what comes last stays in sight.
  if (format == TableFormat::Text) text += verdict().text("\n") + "\n\n";
  text.pop_back();
  return text;
}

using ComparePrinter = std::function<std::string(const Comparison&)>;

ComparePrinter figurePrinterFor(const CompareFlags& flags, ComparisonReading reading) {
  const Figure figure = parseFigure(flags.figure);
  if (figure == Figure::Sweep && flags.sweep.empty()) {
    throw InputError("--figure sweep needs --sweep probability, p or alpha.");
  }
  if (flags.on != "score" && flags.on != "diversity") {
    throw InputError("--on must be score or diversity, not \"" + flags.on + "\".");
  }
  return [=, isOnDiversity = flags.on == "diversity"](const Comparison& done) {
    return figureSvg(figure, {done.request, done.results[0], reading, isOnDiversity});
  };
}

// Every flag is checked here, before a study that may take hours.
ComparePrinter printerFor(const CompareFlags& flags) {
  const ComparisonReading reading{parseWilcoxon(flags.test), parseMeasure(flags.measure)};
  const TableFormat format = parseTableFormat(flags.format);
  const bool wantsTables = !flags.table.empty() || format != TableFormat::Text;
  if (flags.json + flags.csv + wantsTables + !flags.figure.empty() > 1) {
    throw InputError("Choose one output: --json, --csv, --figure, or --table and --format.");
  }
  if (flags.csv) return runsCsv;
  if (!flags.figure.empty()) return figurePrinterFor(flags, reading);
  if (flags.json) {
    return [=](const Comparison& done) { return jsonText(compareDocument(done, reading)) + '\n'; };
  }
  if (flags.table.empty()) {
    if (format == TableFormat::Csv) throw InputError("A CSV file holds one table: add --table.");
    return [=](const Comparison& done) { return compareReport({done, reading}, format); };
  }
  namedTable(flags.table, {Comparison(), reading});
  return [=, id = flags.table](const Comparison& done) {
    return writeTable(namedTable(id, {done, reading}), format);
  };
}

ExitCode runCompare(const CompareFlags& flags, Console& console) {
  constexpr int kMostThreads = 1024;
  constexpr double kSecondsPerReport = 2;
  const ComparePrinter print = printerFor(flags);
  if (flags.threads && (*flags.threads < 1 || *flags.threads > kMostThreads)) {
    throw InputError(fmt::format("--threads must be from 1 to {}.", kMostThreads));
  }
  ThreadExecutor executor(flags.threads.value_or(0));
  CompareJob job(executor);
  job.start(compareRequestOf(flags, console));
  for (Stopwatch sinceReport; executor.deliverNext();) {
    if (sinceReport.seconds() < kSecondsPerReport) continue;
    sinceReport = {};
    console.err << fmt::format("{:.0f}% of the runs done\n", 100 * job.progress());
  }
  if (!job.failure().empty()) throw std::runtime_error(job.failure());
  console.out << print(job.comparison());
  return kExitSuccess;
}

}  // namespace

Command compareCommand() {
  const auto flags = std::make_shared<CompareFlags>();
  Command command{
      .name = "compare",
      .summary = "Compare methods over many runs, with statistical tests",
      .example =
          "toplab compare p5.2.r p6.2.l --methods h2,h4,h4:p=30 --table score --format latex",
      .arguments =
          {{"FILE", &flags->files, "The instances, or folders or zips of them", true},
           {"--methods", &flags->methods, "Methods as for construct, between commas"},
           {"--runs", &flags->runs, "Runs of each method on each instance"},
           {"--seed", &flags->seed, "The same seed gives the same runs"},
           {"--test", &flags->test, "Which Wilcoxon test: rank-sum or signed-rank"},
           {"--measure", &flags->measure, "Diversity by difference, normalised, edges or jaccard"},
           {"--sweep", &flags->sweep,
            "Compare 11 values of one parameter: probability (h3), p (h4) or alpha (h5)"},
           {"--threads", &flags->threads, "How many threads to use (default: one a core)"},
           {"--csv", &flags->csv, "Print one row for each run"},
           {"--table", &flags->table,
            "Print one table: means, score, diversity, tests, ranks, paper or paper-diversity"},
           {"--format", &flags->format, "Write tables as text, csv, markdown or latex"},
           {"--figure", &flags->figure, "Print one figure as SVG: box, cloud, tests or sweep"},
           {"--on", &flags->on, "What the figure shows: score or diversity"}},
      .run = [flags](Console& console) { return runCompare(*flags, console); }};
  flags->addTo(command);
  return command;
}

}  // namespace toplab
