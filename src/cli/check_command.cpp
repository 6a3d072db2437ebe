#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <ostream>

#include "cli/commands.hpp"
#include "cli/input_files.hpp"
#include "cli/instance_flags.hpp"
#include "cli/solution_text.hpp"
#include "io/answers/answers.hpp"
#include "io/document/document.hpp"
#include "model/error.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

struct CheckFlags : InstanceFlags {
  std::string file;
  std::vector<std::string> solutions;
  bool csv = false;
};

std::vector<CheckedAnswer> answersToCheck(const CheckFlags& flags, const Reading& reading,
                                          Console& console) {
  std::vector<NamedFile> files;
  for (const std::string& path : flags.solutions) {
    for (NamedFile& file : readInputFiles(path, console)) files.push_back(std::move(file));
  }
  if (!files.empty()) return checkAnswers(*reading.instance, files);
  if (reading.solutions.empty())
    throw InputError("Name a SOLUTION file to check after the instance.");
  std::vector<CheckedAnswer> answers;
  answers.reserve(reading.solutions.size());
  for (const Solution& solution : reading.solutions) {
    answers.push_back({fmt::format("{} #{}", solution.method, answers.size() + 1), solution});
  }
  return answers;
}

void printOneAnswer(const Instance& instance, const CheckedAnswer& answer, std::ostream& out) {
  out << fmt::format("{} is {} for {}.\n", answer.name, answer.status(), instance.name());
  for (const std::string& problem : answer.problems()) out << "  " << problem << '\n';
  out << solutionText(instance, *answer.solution);
}

void printAnswerTable(const Instance& instance, const std::vector<CheckedAnswer>& answers,
                      std::ostream& out) {
  const GapReference reference(instance, answers);
  size_t width = 6;
  for (const CheckedAnswer& answer : answers) width = std::max(width, answer.name.size());
  const auto row = [&](const auto& name, const auto& status, const auto& score, const auto& gap) {
    out << fmt::format("{:<{}}  {:<10} {:>9} {:>8}\n", name, width, status, score, gap);
  };
  row("answer", "status", "score", "gap");
  for (const CheckedAnswer& answer : answers) {
    const std::optional<double> gap = reference.gapOf(answer);
    row(answer.name, answer.status(), answer.solution ? shortNumber(answer.solution->score) : "-",
        gap ? fmt::format("{:.2f}%", *gap) : "-");
    for (const std::string& problem : answer.problems()) out << "    " << problem << '\n';
  }
  out << '\n' << answersTally(instance, answers) << '\n';
}

ExitCode runCheck(const CheckFlags& flags, Console& console) {
  const Reading reading = flags.read(flags.file, console);
  const Instance& instance = *reading.instance;
  const std::vector<CheckedAnswer> answers = answersToCheck(flags, reading, console);
  if (answers.size() == 1 && !answers[0].solution) {
    throw InputError(fmt::format("{}: {}", answers[0].name, answers[0].fault));
  }
  ExitCode code = kExitSuccess;
  for (const CheckedAnswer& answer : answers) {
    printWarnings(answer.name, answer.warnings, console);
    if (!answer.isValid()) code = std::max(code, answer.solution ? kExitViolation : kExitBadInput);
  }
  if (flags.json) {
    console.out << jsonText(answersDocument(instance, answers)) << '\n';
  } else if (flags.csv) {
    console.out << answersCsv(instance, answers);
  } else if (answers.size() == 1) {
    printOneAnswer(instance, answers[0], console.out);
  } else {
    printAnswerTable(instance, answers, console.out);
  }
  return code;
}

}  // namespace

Command checkCommand() {
  const auto flags = std::make_shared<CheckFlags>();
  Command command{.name = "check",
                  .summary = "Check solutions made elsewhere, and name each violation",
                  .example = "toplab check p5.2.r answers/ --csv",
                  .arguments = {{"FILE", &flags->file, "The instance", true},
                                {"SOLUTION", &flags->solutions,
                                 "Files, folders or zips of JSON, OPLib .sol, or one route a line"},
                                {"--csv", &flags->csv, "Print the table of answers as CSV"}},
                  .run = [flags](Console& console) { return runCheck(*flags, console); }};
  flags->addTo(command);
  return command;
}

}  // namespace toplab
