#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <ostream>

#include "cli/commands.hpp"
#include "cli/input_files.hpp"
#include "cli/instance_flags.hpp"
#include "cli/solution_files.hpp"
#include "io/document/document.hpp"
#include "io/results/read_results.hpp"
#include "io/table/columns.hpp"
#include "jobs/compare/compare_document.hpp"
#include "jobs/compare/compare_job.hpp"
#include "jobs/compare/matrix_job.hpp"
#include "jobs/compare/notes.hpp"
#include "jobs/compare/published.hpp"
#include "jobs/compare/report.hpp"
#include "jobs/tasks/stopwatch.hpp"
#include "jobs/tasks/thread_executor.hpp"
#include "model/error.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

struct CompareFlags : InstanceFlags {
  std::vector<std::string> files;
  std::string methods;
  std::vector<std::string> results;
  std::optional<int> countFrom;
  int runs = 51;
  std::uint64_t seed = 1;
  std::string test = "rank-sum";
  std::string measure = "difference";
  std::string sweep;
  bool bounds = false;
  std::optional<int> boundIterations;
  std::optional<int> threads;
  bool full = false;
  bool csv = false;
  std::string table;
  std::string format = "text";
  std::string figure;
  std::string on = "score";
};

void addResultsOfFlags(CompareRequest& request, const CompareFlags& flags, Console& console) {
  if (flags.countFrom.value_or(0) > 1) throw InputError("--count-from takes 0 or 1.");
  std::vector<NamedFile> files;
  for (const std::string& path : flags.results)
    std::ranges::move(readInputFiles(path, console), std::back_inserter(files));
  ResultsReading reading = readResults(
      files, {.instances = request.instances,
              .isClosed = !flags.files.empty(),
              .ofUnnamed = request.instances.size() == 1 ? request.instances[0] : nullptr,
              .decimalMark = parseDecimalMark(flags.decimal),
              .countFrom = flags.countFrom});
  if (std::ranges::count(flags.results, "-") == 0) reading.results.sources = flags.results;
  request.imported = SharedResults(std::move(reading.results));
  if (!flags.files.empty()) return;
  if (flags.changesInstance() || !flags.matrix.empty())
    throw InputError("Flags that change an instance need its FILE.");
  request.instances = std::move(reading.instances);
  if (request.instances.empty() && !request.methods.empty())
    throw InputError("To run --methods, give the files of the instances that the results name.");
}

CompareRequest compareRequestOf(const CompareFlags& flags, Console& console) {
  CompareRequest request{.runs = flags.runs, .seed = flags.seed};
  if (flags.files.empty() && flags.results.empty())
    throw InputError("FILE is required: give the instances to compare on, or --results.");
  if (!flags.sweep.empty() && !flags.results.empty())
    throw InputError("A sweep compares the values of one parameter, so it takes no --results.");
  request.boundIterations = flags.boundIterations.value_or(flags.bounds ? kBoundIterations : 0);
  if (flags.boundIterations &&
      (request.boundIterations < 1 || request.boundIterations > kMaxRunIterations))
    throw InputError(fmt::format("--bound-iterations must be from 1 to {}.", kMaxRunIterations));
  if (flags.methods.empty() && flags.results.empty()) request.methods = paperMethods();
  for (const std::string& id : splitMethods(flags.methods)) {
    request.methods.push_back(parseMethod(id));
  }
  if (!flags.sweep.empty()) {
    request.sweep = parseSweep(flags.sweep);
    request.methods = requireSweepMethods(*request.sweep, request.methods);
  }
  for (const std::string& file : flags.files) {
    for (const Reading& reading : flags.readAll(file, console)) {
      request.instances.push_back(reading.instance);
      const std::string reason = whyNothingIsReachable(*reading.instance);
      if (!reason.empty()) console.err << reading.instance->name() << ": " << reason << '\n';
    }
  }
  if (!flags.results.empty()) addResultsOfFlags(request, flags, console);
  if (!flags.figure.empty() && !isAcross(parseFigure(flags.figure)) &&
      Comparison(request).results.size() != 1) {
    throw InputError("This figure shows one instance, so give one FILE.");
  }
  return request;
}

std::string matrixSvgOf(const FigureSource& source, int threads) {
  ThreadExecutor executor(threads);
  JointMatrixJob job(executor);
  job.start(source.comparison.request, source.results, source.reading.measure);
  executor.wait();
  if (!job.failure().empty()) throw std::runtime_error(job.failure());
  if (job.result()->members.empty()) throw InputError("No method has valid routes to measure.");
  return jointMatrixSvg(*job.result(), source);
}

using ComparePrinter = std::function<std::string(const Comparison&)>;

ComparePrinter figurePrinterFor(const CompareFlags& flags, ComparisonReading reading) {
  const Figure figure = parseFigure(flags.figure);
  if (figure == Figure::Sweep && flags.sweep.empty()) {
    throw InputError("--figure sweep needs --sweep probability, p, alpha or k.");
  }
  if (flags.on != "score" && flags.on != "diversity") {
    throw InputError("--on must be score or diversity, not \"" + flags.on + "\".");
  }
  if (flags.on != "score" && isAcross(figure))
    throw InputError("The figures across instances are on score.");
  return [=, isOnDiversity = flags.on == "diversity",
          threads = flags.threads.value_or(0)](const Comparison& done) {
    const FigureSource source{done, done.results[0], reading, isOnDiversity};
    return figure == Figure::Matrix ? matrixSvgOf(source, threads) : figureSvg(figure, source);
  };
}

bool printsReport(const CompareFlags& flags) {
  return !flags.json && !flags.csv && flags.figure.empty() && flags.table.empty();
}

// Every flag is checked here, before a study that may take hours.
ComparePrinter printerFor(const CompareFlags& flags) {
  const ComparisonReading reading{parseWilcoxon(flags.test), parseMeasure(flags.measure)};
  const TableFormat format = parseTableFormat(flags.format);
  const bool wantsTables = flags.full || !flags.table.empty() || format != TableFormat::Text;
  if (flags.json + flags.csv + wantsTables + !flags.figure.empty() > 1 ||
      (flags.full && !flags.table.empty())) {
    throw InputError(
        "Choose one output: --json, --csv, --figure, --full, or --table and --format.");
  }
  if (flags.csv) return runsCsv;
  if (!flags.figure.empty()) return figurePrinterFor(flags, reading);
  if (flags.json) {
    return [=](const Comparison& done) { return jsonText(compareDocument(done, reading)) + '\n'; };
  }
  if (flags.table.empty()) {
    if (format == TableFormat::Csv) throw InputError("A CSV file holds one table: add --table.");
    if (!wantsTables) return [=](const Comparison& done) { return briefReport({done, reading}); };
    return [=](const Comparison& done) { return fullReport({done, reading}, format); };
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
  if (!printsReport(flags) || flags.format == "latex") {
    for (const std::string& note : notesOf(job.comparison()))
      console.err << "warning: " << note << '\n';
  }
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
          {{"FILE", &flags->files,
            "The instances, or folders or zips of them (default: those that --results names)"},
           {"--methods", &flags->methods,
            "Methods as for construct, between commas (default: h1,h2,h3,h4,h5, or none with "
            "--results)"},
           {"--results", &flags->results,
            "Tables of instance, method, run and score, or folders or zips of answers"},
           countFromArgument(flags->countFrom),
           {"--runs", &flags->runs, "Runs of each method on each instance"},
           {"--seed", &flags->seed, "The same seed gives the same runs"},
           {"--test", &flags->test, "Which Wilcoxon test: rank-sum or signed-rank"},
           {"--measure", &flags->measure, "Diversity by difference, normalised, edges or jaccard"},
           {"--sweep", &flags->sweep,
            "Compare 11 values of one parameter: probability (h3), p (h4), alpha (h5) or k (a "
            "rule)"},
           {"--bounds", &flags->bounds,
            "Where no best known score exists, measure gaps from a proven upper bound"},
           {"--bound-iterations", &flags->boundIterations,
            fmt::format("The same, with this allowance for each bound (default: {})",
                        kBoundIterations)},
           {"--threads", &flags->threads, "How many threads to use (default: one a core)"},
           {"--full", &flags->full, "Print every table, and not just a screenful"},
           {"--csv", &flags->csv, "Print one row for each run"},
           {"--table", &flags->table,
            "Print one table: brief, means, score, diversity, tests, ranks, gaps, pairs, paper or "
            "paper-diversity"},
           {"--format", &flags->format, "Write tables as text, csv, markdown or latex"},
           {"--figure", &flags->figure,
            "Print one figure as SVG: box, cloud, tests, sweep or matrix of one instance; gap, "
            "profile or ranks of all"},
           {"--on", &flags->on, "What the figure shows: score or diversity"}},
      .run = [flags](Console& console) { return runCompare(*flags, console); }};
  flags->addTo(command);
  return command;
}

}  // namespace toplab
