#include "jobs/exercise/mark_reports.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <nlohmann/json.hpp>

#include "io/document/document.hpp"
#include "jobs/population/population_job.hpp"
#include "model/escape.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

DiversityMatrix matrixOfClass(const Instance& instance, size_t index,
                              const std::vector<Mark>& marks, Measure measure) {
  return diversityMatrix(instance, routesOf(rankedSolutions(marks, index)), measure);
}

std::string csvLineOf(const std::vector<std::string>& cells) {
  std::string line;
  for (const std::string& cell : cells) line.append(csvCell(cell)) += ',';
  line.back() = '\n';
  return line;
}

Json markToJson(const Marking& marking, const Mark& mark) {
  const auto scored = [&](double score) {
    return mark.scores.empty() ? Json() : jsonNumber(score);
  };
  Json json{{"rank", mark.rank > 0 ? Json(mark.rank) : Json()},
            {"name", mark.name},
            {"status", wordsFor(mark.status)},
            {"score", scored(mark.score)},
            {"unseen", marking.hasUnseen() ? scored(mark.unseen) : Json()},
            {"total", scored(mark.total())},
            {"beats", mark.beats},
            {"handed_in", timeOfMark(marking, mark)},
            {"source", marking.received[mark.received].source},
            {"notes", mark.notes}};
  if (const std::string rule = ruleOfMark(marking, mark); !rule.empty()) json["rule"] = rule;
  json["scores"] = json["solutions"] = Json::array();
  const std::vector<InstancePtr> instances = marking.instances();
  for (size_t index = 0; index < mark.scores.size(); ++index) {
    json["scores"].push_back(jsonNumber(mark.scores[index]));
    json["solutions"].push_back(solutionToJson(*instances[index], mark.solutions[index]));
  }
  return json;
}

}  // namespace

std::string marksTally(const Marking& marking, const std::vector<Mark>& marks) {
  int ranked = 0, beating = 0;
  for (const Mark& mark : marks) {
    if (mark.rank == 0) continue;
    ++ranked;
    if (mark.beats) ++beating;
  }
  std::string text = fmt::format("{} ranked", ranked);
  if (const std::optional<double> toBeat = marking.exercise->toBeat)
    text += fmt::format(", {} above {}", beating, shortNumber(*toBeat));
  const char* joint = ". Not ranked: ";
  for (const auto& [status, words] : {std::pair{MarkStatus::NotValid, "not valid"},
                                      {MarkStatus::Replaced, "replaced"},
                                      {MarkStatus::OtherExercise, "for another exercise"},
                                      {MarkStatus::Unreadable, "unreadable"}}) {
    if (const auto count = std::ranges::count(marks, status, &Mark::status); count > 0)
      text += fmt::format("{}{} {}", std::exchange(joint, ", "), count, words);
  }
  return text + '.';
}

std::string howItIsMarked(const Marking& marking) {
  const Exercise& exercise = *marking.exercise;
  const auto count = std::ssize(exercise.instances);
  const std::string where = count == 1 ? "on " + exercise.instances[0]->name()
                                       : "summed over " + counted(count, "instance");
  if (!exercise.asksForRule())
    return fmt::format("The score is that of the routes, {}. Routes that are not valid score 0.",
                       where);
  std::string text = fmt::format("The score is the rule's mean over {} with seed {}, {}.",
                                 counted(marking.runs, "run"), marking.seed, where);
  if (!marking.hasUnseen()) return text;
  return fmt::format("{} The total adds {}, and gives the rank.", text,
                     counted(std::ssize(marking.unseen), "unseen instance"));
}

std::string ruleOfMark(const Marking& marking, const Mark& mark) {
  const std::optional<HandIn>& handIn = marking.received[mark.received].handIn;
  return handIn && handIn->rule ? methodId(bareRule(*handIn->rule)) : "";
}

std::string timeOfMark(const Marking& marking, const Mark& mark) {
  const std::optional<HandIn>& handIn = marking.received[mark.received].handIn;
  if (!handIn) return "";
  constexpr int kSecondsOfDay = 86'400;
  const std::chrono::year_month_day day(
      std::chrono::sys_days(std::chrono::days(handIn->seconds / kSecondsOfDay)));
  const std::int64_t second = handIn->seconds % kSecondsOfDay;
  return fmt::format("{}-{:02}-{:02} {:02}:{:02}:{:02} UTC", static_cast<int>(day.year()),
                     static_cast<unsigned>(day.month()), static_cast<unsigned>(day.day()),
                     second / 3'600, second / 60 % 60, second % 60);
}

std::string marksText(const Marking& marking, const std::vector<Mark>& marks) {
  size_t width = 4;
  for (const Mark& mark : marks) {
    if (mark.status != MarkStatus::Unreadable) width = std::max(width, mark.name.size());
  }
  std::string text = marking.name() + "\n\n";
  const auto addRow = [&](const std::array<std::string, 6>& cells, std::string_view rest) {
    text +=
        fmt::format("{:>4}  {:<{}}  {:<14} {:>10}", cells[0], cells[1], width, cells[2], cells[3]);
    if (marking.hasUnseen()) text += fmt::format(" {:>10} {:>10}", cells[4], cells[5]);
    text.append("  ").append(rest);
    text.erase(text.find_last_not_of(' ') + 1) += '\n';
  };
  addRow({"rank", "name", "status", "score", "unseen", "total"},
         marking.exercise->asksForRule() ? "rule" : "");
  for (const Mark& mark : marks) {
    const auto scored = [&](double score) {
      return mark.scores.empty() ? "-" : shortNumber(score);
    };
    addRow({mark.rank > 0 ? std::to_string(mark.rank) : "-", plainName(mark.name),
            wordsFor(mark.status), scored(mark.score), scored(mark.unseen), scored(mark.total())},
           plainTask(ruleOfMark(marking, mark)));
    for (const std::string& note : mark.notes) text.append(8, ' ').append(note) += '\n';
  }
  return fmt::format("{}\n{}\n{}\n", text, marksTally(marking, marks), howItIsMarked(marking));
}

std::string marksCsv(const Marking& marking, const std::vector<Mark>& marks) {
  const std::vector<std::string> labels = instanceLabels(marking.instances());
  std::vector<std::string> header{"rank", "name", "status", "score", "beats", "unseen", "total"};
  for (size_t index = 0; index < labels.size(); ++index) {
    const bool isUnseen = index >= marking.exercise->instances.size();
    header.push_back((isUnseen ? "unseen " : "score on ") + labels[index]);
  }
  header.insert(header.end(), {"rule", "handed_in", "source", "notes"});
  std::string text = csvLineOf(header);
  for (const Mark& mark : marks) {
    const bool isScored = !mark.scores.empty();
    const auto scored = [&](double score) { return isScored ? shortNumber(score, 6) : ""; };
    const char* beats = mark.beats ? "yes" : "no";
    std::vector<std::string> cells{mark.rank > 0 ? std::to_string(mark.rank) : "",
                                   mark.name,
                                   wordsFor(mark.status),
                                   scored(mark.score),
                                   isScored && marking.exercise->toBeat ? beats : "",
                                   marking.hasUnseen() ? scored(mark.unseen) : "",
                                   scored(mark.total())};
    for (size_t index = 0; index < labels.size(); ++index)
      cells.push_back(isScored ? scored(mark.scores[index]) : "");
    std::string notes;
    for (const std::string& note : mark.notes) notes.append(notes.empty() ? "" : " ").append(note);
    cells.insert(cells.end(), {ruleOfMark(marking, mark), timeOfMark(marking, mark),
                               marking.received[mark.received].source, notes});
    text += csvLineOf(cells);
  }
  return text;
}

Json marksDocument(const Marking& marking, const std::vector<Mark>& marks,
                   std::optional<Measure> measure) {
  const Exercise& exercise = *marking.exercise;
  Json set{{"title", exercise.name()},
           {"task", exercise.task},
           {"kind", exercise.asksForRule() ? "rule" : "routes"},
           {"to_beat", exercise.toBeat ? jsonNumber(*exercise.toBeat) : Json()}};
  if (exercise.asksForRule()) set.update({{"seed", marking.seed}, {"runs", marking.runs}});
  const std::vector<InstancePtr> instances = marking.instances();
  const std::vector<std::string> labels = instanceLabels(instances);
  for (size_t index = 0; index < instances.size(); ++index) {
    const Instance& instance = *instances[index];
    Json entry{{"name", labels[index]},
               {"vehicles", instance.vehicles()},
               {"tmax", jsonNumber(instance.tmax())},
               {"unseen", index >= exercise.instances.size()}};
    if (measure)
      entry["diversity"] = diversityToJson(matrixOfClass(instance, index, marks, *measure));
    set["instances"].push_back(std::move(entry));
  }
  Json document = emptyDocument();
  document["version"] = 2;
  document["exercise"] = std::move(set);
  Json& list = document["hand_ins"] = Json::array();
  for (const Mark& mark : marks) list.push_back(markToJson(marking, mark));
  return document;
}

std::string classDiversityText(const Marking& marking, const std::vector<Mark>& marks,
                               Measure measure) {
  const std::vector<InstancePtr> instances = marking.instances();
  const std::vector<std::string> labels = instanceLabels(instances);
  std::string text;
  for (size_t index = 0; index < instances.size(); ++index) {
    const DiversityMatrix matrix = matrixOfClass(*instances[index], index, marks, measure);
    text += fmt::format("\n{} on {}, with the columns in the order of the rows:\n",
                        infoOf(measure).name, labels[index]);
    for (int row = 0; row < matrix.size; ++row) {
      for (int column = 0; column < matrix.size; ++column)
        text += fmt::format(" {:>6}", shortNumber(matrix.at(row, column)));
      text.append("  ").append(marks[row].name) += '\n';
    }
  }
  return text;
}

}  // namespace toplab
