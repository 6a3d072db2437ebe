#include "io/answers/read_solutions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "io/answers/judge/interpret.hpp"
#include "io/answers/judge/join_routes.hpp"
#include "io/answers/layouts/stated_file.hpp"
#include "io/document/read_document.hpp"
#include "io/read_instance.hpp"
#include "io/text/decode.hpp"
#include "io/text/plain_digits.hpp"
#include "io/text/scan.hpp"
#include "model/error.hpp"

namespace toplab {
namespace {

void warnOfOtherInstance(const DocumentReader& document, const Instance& instance,
                         std::vector<std::string>& warnings) {
  if (!document.hasInstance()) return;
  try {
    std::vector<Question> questions;
    InstanceData saved = document.instance(questions);
    const std::string savedName = std::exchange(saved.name, instance.name());
    if (saved == instance.data()) return;
    warnings.push_back(fmt::format("The file was saved with a different instance ({}, budget {}).",
                                   savedName, saved.tmax));
  } catch (const InputError&) {
    warnings.emplace_back("The instance saved in the file is incomplete and was ignored.");
  }
}

SolutionFile readDocumentSolutions(const DocumentReader& document, const std::string& name,
                                   const Instance& instance) {
  SolutionFile file{document.solutions(instance, name)};
  if (file.solutions.empty()) throw InputError("This JSON holds no solutions.");
  file.notes.resize(file.solutions.size(), {ourCounting()});
  warnOfOtherInstance(document, instance, file.notes[0].warnings);
  file.notes[0].ignored = document.unknownFields();
  return file;
}

std::string textOfAnswer(std::string_view bytes) {
  std::vector<std::string> warnings;  // The encoding does not matter to numbers.
  return decodeText(bytes, warnings);
}

bool isSquareOfDistances(const std::vector<StopList>& rows) {
  for (size_t row = 0; row < rows.size(); ++row) {
    if (rows[row].stops.size() != rows.size() || rows[row].stops[row] != 0) return false;
  }
  return rows.size() > 1;
}

/// For numbers that nothing calls routes.
bool haveShapeOfRoutes(const StatedAnswer& answer, std::string_view bytes,
                       const Instance& current) {
  if (isSquareOfDistances(answer.lists)) return false;
  const auto [solution, notes] = interpretAnswer(answer, current, "", {});
  const JoinedRoutes joined = joinRoutes(answer, current, notes.counting.from);
  const int rows = joined.usedRoutes;
  const int few = std::max(2, current.vehicles());
  const bool beginAlike = joined.listedStarts == rows && rows <= 2 * few;
  const Reading reading = proposeReading(bytes, "");
  if (reading.instance && !reading.asks(Topic::Budget)) return false;
  // No table of points runs from depot to depot, and keeps every rule.
  if (beginAlike && joined.listedEnds == rows && solution.valid() && solution.score > 0)
    return true;
  if (reading.instance && std::ssize(notes.ignored) > rows) return false;
  if (reading.format != "Table" && !reading.table.rows.empty()) return false;
  if (!reading.table.header.empty() && (reading.instance || rows > 1)) return false;
  // Rows that would also make a table of points must show more to pass for routes.
  const bool couldBePoints = reading.instance && answer.lists.size() > 1;
  return (rows <= few && !couldBePoints) || beginAlike;
}

}  // namespace

Counting ourCounting() {
  return {.text = "Points were counted from 1, as TOP Lab's own files always do.", .isFixed = true};
}

SolutionFile readSolutions(std::string_view bytes, std::string_view fileName,
                           const Instance& instance, std::optional<int> countFrom) {
  const std::string text = textOfAnswer(bytes);
  const std::string name = nameFromPath(fileName);
  if (const std::optional<DocumentReader> document = ourDocumentIn(text)) {
    SolutionFile file = readDocumentSolutions(*document, name, instance);
    file.notes[0].counting.isDoubtful = countFrom == 0;
    return file;
  }
  SolutionFile file;
  for (StatedAnswer& answer : readStatedAnswers(withPlainDigits(text), instance)) {
    // VRPLIB's last line, the cost, is optional.
    const bool isVrplib = lowerCase(fileName).ends_with(".sol") && text.starts_with("Route #1:");
    if (isVrplib && answer.clues.empty()) answer.clues.push_back(vrplibClue());
    auto [solution, notes] = interpretAnswer(answer, instance, name, countFrom);
    file.solutions.push_back(std::move(solution));
    file.notes.push_back(std::move(notes));
  }
  return file;
}

bool looksLikeSolution(std::string_view bytes, const Instance& current) {
  try {
    const std::string text = textOfAnswer(bytes);
    if (const std::optional<DocumentReader> document = ourDocumentIn(text)) {
      return !document->hasInstance() && !document->solutions(current, "").empty();
    }
    const StatedAnswer answer = std::move(readStatedAnswers(withPlainDigits(text), current)[0]);
    return answer.isLabelled || haveShapeOfRoutes(answer, bytes, current);
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace toplab
