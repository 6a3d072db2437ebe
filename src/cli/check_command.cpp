#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <ostream>
#include <sstream>

#include "cli/check_class.hpp"
#include "cli/commands.hpp"
#include "cli/input_files.hpp"
#include "cli/instance_flags.hpp"
#include "cli/solution_files.hpp"
#include "cli/solution_text.hpp"
#include "io/answers/answers.hpp"
#include "io/document/document.hpp"
#include "model/built_in.hpp"
#include "model/error.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

struct CheckFlags : InstanceFlags {
  std::string file;
  std::vector<std::string> solutions;
  std::optional<int> countFrom;
  bool csv = false;
  ClassFlags ofClass;
};

std::vector<CheckedAnswer> answersToCheck(const CheckFlags& flags, const Reading& reading,
                                          Console& console) {
  std::vector<CheckedAnswer> answers =
      readAnswers(flags.solutions, *reading.instance, flags.countFrom, console);
  if (!answers.empty()) return answers;
  if (reading.solutions.empty())
    throw InputError("Name a SOLUTION file to check after the instance.");
  answers.reserve(reading.solutions.size());
  for (const Solution& solution : reading.solutions) {
    answers.push_back({fmt::format("{} #{}", solution.method, answers.size() + 1),
                       solution,
                       "",
                       {ourCounting()}});
  }
  return answers;
}

void printOneAnswer(const Instance& instance, const CheckedAnswer& answer, std::ostream& out) {
  out << fmt::format("{} is {} for {}.\n", answer.name, answer.status(), instance.name());
  for (const std::string& problem : answer.problems()) out << "  " << problem << '\n';
  out << answer.notes.counting.text << '\n';
  out << solutionText(instance, *answer.solution);
}

void printAnswerTable(const Instance& instance, const std::vector<CheckedAnswer>& answers,
                      std::ostream& out) {
  const GapReference reference(instance, answers);
  size_t width = 6;
  for (const CheckedAnswer& answer : answers) width = std::max(width, answer.name.size());
  const auto row = [&](const auto& name, const auto& status, const auto& score, const auto& gap,
                       const auto& from) {
    out << fmt::format("{:<{}}  {:<10} {:>9} {:>8}  {}\n", name, width, status, score, gap, from);
  };
  row("answer", "status", "score", "gap", "counted");
  for (const CheckedAnswer& answer : answers) {
    const std::optional<double> gap = reference.gapOf(answer);
    const Counting& counting = answer.notes.counting;
    row(answer.name, answer.status(), answer.solution ? shortNumber(answer.solution->score) : "-",
        gap ? fmt::format("{:.2f}%", *gap) : "-",
        answer.solution ? fmt::format("from {}{}", counting.from, counting.isDoubtful ? "?" : "")
                        : "-");
    for (const std::string& problem : answer.problems()) out << "    " << problem << '\n';
  }
  out << '\n' << answersTally(instance, answers) << '\n';
}

ExitCode checkSolutions(const CheckFlags& flags, Console& console) {
  const Reading reading = flags.read(flags.file, console);
  const Instance& instance = *reading.instance;
  const std::vector<CheckedAnswer> answers = answersToCheck(flags, reading, console);
  if (answers.size() == 1 && !answers[0].solution) {
    throw InputError(fmt::format("{}: {}", answers[0].name, answers[0].fault));
  }
  ExitCode code = kExitSuccess;
  for (const CheckedAnswer& answer : answers) {
    if (!answer.isValid()) code = std::max(code, answer.solution ? kExitViolation : kExitBadInput);
  }
  if (flags.json) {
    Json document = answersDocument(instance, answers);
    addIgnoredParts(document, flags.file, reading.ignored);
    console.out << jsonText(document) << '\n';
  } else if (flags.csv) {
    console.out << answersCsv(instance, answers);
  } else if (answers.size() == 1) {
    printOneAnswer(instance, answers[0], console.out);
  } else {
    printAnswerTable(instance, answers, console.out);
  }
  return code;
}

Delivery deliveryAt(const std::vector<std::string>& paths, const std::string& input) {
  std::istringstream in(input);
  std::ostringstream unheard;  // Solutions are read again, with the same warnings.
  Console console{in, unheard, unheard};
  std::vector<NamedFile> files;
  for (const std::string& path : paths) {
    for (NamedFile& file : readInputFiles(path, console)) files.push_back(std::move(file));
  }
  return readDelivery(files);
}

ExitCode runCheck(const CheckFlags& flags, Console& console) {
  // Only its content tells an exercise from an instance, and standard input comes but once.
  std::ostringstream input;
  if (flags.file == "-" || flags.matrix == "-" || std::ranges::count(flags.solutions, "-") > 0 ||
      std::ranges::count(flags.ofClass.unseen, "-") > 0)
    input << console.in.rdbuf();
  std::istringstream in(input.str());
  Console again{in, console.out, console.err};
  const bool isBuiltIn = isBuiltInName(flags.file) && !isExistingPath(flags.file);
  const Delivery first = isBuiltIn ? Delivery() : deliveryAt({flags.file}, input.str());
  const Delivery others = deliveryAt(flags.solutions, input.str());
  const bool holdsExercise = !first.copies.empty() || !first.exercises.empty();
  if (holdsExercise || first.hasHandIns() || others.hasHandIns()) {
    if (!holdsExercise && first.hasDamagedLinks() && first.received.size() == 1)
      throw InputError(fmt::format("{}: {}", first.received[0].source, first.received[0].fault));
    if (flags.countFrom) throw InputError("--count-from is for solution files, not for hand-ins.");
    return checkClass(first, others, flags.ofClass, flags, flags.csv, again);
  }
  if (flags.ofClass.isAnyGiven()) {
    throw InputError(
        "--unseen, --seed, --runs, --diversity and --measure need an exercise as FILE.");
  }
  return checkSolutions(flags, again);
}

}  // namespace

Command checkCommand() {
  const auto flags = std::make_shared<CheckFlags>();
  Command command{
      .name = "check",
      .summary = "Check solutions made elsewhere, or mark the hand-ins of an exercise",
      .example = "toplab check p5.2.r answers/ --csv",
      .arguments =
          {{"FILE", &flags->file, "The instance, or an exercise's link or teacher's copy", true},
           {"SOLUTION", &flags->solutions,
            "Files, folders or zips of routes: as lines, a table, JSON or a .sol. Or hand-ins"},
           countFromArgument(flags->countFrom),
           {"--csv", &flags->csv, "Print the table of answers as CSV"}},
      .run = [flags](Console& console) { return runCheck(*flags, console); }};
  flags->ofClass.addTo(command);
  flags->addTo(command);
  return command;
}

}  // namespace toplab
