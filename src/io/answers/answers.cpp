#include "io/answers/answers.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "io/best_known.hpp"
#include "io/document/document.hpp"
#include "io/text/decode.hpp"
#include "io/write/ignored_parts.hpp"
#include "model/error.hpp"
#include "model/escape.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

/// The length of the folders that all paths share. The rest tells students apart.
size_t sharedFolderLength(std::span<const NamedFile> files) {
  std::string_view shared = files.empty() ? std::string_view() : files[0].name;
  for (const NamedFile& file : files) {
    const auto differs =
        std::mismatch(shared.begin(), shared.end(), file.name.begin(), file.name.end());
    shared = shared.substr(0, differs.first - shared.begin());
  }
  return shared.rfind('/') + 1;
}

}  // namespace

std::vector<std::string> CheckedAnswer::remarks() const {
  std::vector<std::string> all = notes.warnings;
  if (notes.counting.isDoubtful) all.insert(all.begin(), notes.counting.text);
  if (!notes.ignored.empty()) all.push_back(ignoredText(notes.ignored));
  return all;
}

std::vector<CheckedAnswer> checkAnswers(const Instance& instance, std::span<const NamedFile> files,
                                        std::span<const std::optional<int>> countFrom) {
  std::vector<CheckedAnswer> answers;
  const size_t shared = sharedFolderLength(files);
  for (size_t index = 0; index < files.size(); ++index) {
    const NamedFile& file = files[index];
    const std::string name = toUtf8(file.name.substr(shared));
    try {
      SolutionFile read = readSolutions(file.bytes, file.name, instance,
                                        countFrom.empty() ? std::nullopt : countFrom[index]);
      for (size_t at = 0; at < read.solutions.size(); ++at) {
        answers.push_back({read.solutions.size() == 1 ? name : fmt::format("{} #{}", name, at + 1),
                           std::move(read.solutions[at]), "", std::move(read.notes[at]), index});
      }
    } catch (const InputError& error) {
      answers.push_back({.name = name, .fault = error.what(), .file = index});
    }
  }
  return answers;
}

GapReference::GapReference(const Instance& instance, std::span<const CheckedAnswer> answers) {
  if (const std::optional<BestKnown> best = bestKnown(instance)) {
    score_ = best->score;
    isBestKnown_ = true;
    return;
  }
  for (const CheckedAnswer& answer : answers) {
    if (answer.isValid()) score_ = std::max(score_.value_or(0), answer.solution->score);
  }
}

std::optional<double> GapReference::gapOf(const CheckedAnswer& answer) const {
  if (!answer.isValid()) return std::nullopt;
  return BestKnown{.score = *score_}.gapOf(answer.solution->score);
}

std::string GapReference::description() const {
  if (!score_) return "";
  return fmt::format("the best {}, {}", isBestKnown_ ? "known" : "valid answer",
                     shortNumber(*score_));
}

std::string answersTally(const Instance& instance, std::span<const CheckedAnswer> answers) {
  const auto valid = std::ranges::count_if(answers, &CheckedAnswer::isValid);
  std::string tally = fmt::format("{} of {} valid.", valid, answers.size());
  if (valid == 0 || answers.size() == 1) return tally;
  return fmt::format("{} Gaps are from {}.", tally, GapReference(instance, answers).description());
}

Json answersDocument(const Instance& instance, std::span<const CheckedAnswer> answers) {
  const GapReference reference(instance, answers);
  Json document = makeDocument(instance);
  document["ignored"] = Json::array();
  for (const CheckedAnswer& answer : answers) {
    addIgnoredParts(document, answer.name, answer.notes.ignored);
    if (!answer.solution) {
      document["unreadable"].push_back({{"file", answer.name}, {"error", answer.fault}});
      continue;
    }
    Json entry = solutionToJson(instance, *answer.solution);
    entry["file"] = answer.name;
    entry["valid"] = answer.isValid();
    const std::optional<double> gap = reference.gapOf(answer);
    entry["gap_percent"] = gap ? jsonNumber(*gap) : Json();
    entry["count_from"] = answer.notes.counting.from;
    entry["counting"] = answer.notes.counting.text;
    entry["warnings"] = answer.notes.warnings;
    document["solutions"].push_back(std::move(entry));
    requireDocumentVersion(document, formatVersionOfMethod(answer.solution->method));
  }
  return document;
}

void addIgnoredParts(Json& document, const std::string& file, std::span<const IgnoredPart> parts) {
  for (Json& part : ignoredToJson(parts)) {
    part["file"] = file;
    document["ignored"].push_back(std::move(part));
  }
}

std::string answersCsv(const Instance& instance, std::span<const CheckedAnswer> answers) {
  const GapReference reference(instance, answers);
  const auto cellOf = [](const std::vector<std::string>& sentences) {
    return csvCell(fmt::to_string(fmt::join(sentences, " ")));
  };
  std::string csv = "answer,status,score,gap_percent,length,problems,count_from,remarks\n";
  for (const CheckedAnswer& answer : answers) {
    const std::optional<double> gap = reference.gapOf(answer);
    const std::optional<Solution>& solution = answer.solution;
    csv += fmt::format(
        "{},{},{},{},{},{},{},{}\n", csvCell(answer.name), answer.status(),
        solution ? shortNumber(solution->score, 6) : "", gap ? shortNumber(*gap) : "",
        solution ? shortNumber(solution->totalLength(), 6) : "", cellOf(answer.problems()),
        solution ? fmt::to_string(answer.notes.counting.from) : "", cellOf(answer.remarks()));
  }
  return csv;
}

}  // namespace toplab
