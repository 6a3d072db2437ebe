#include "io/document/read_document.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "io/answers/claims.hpp"
#include "io/document/document.hpp"
#include "io/document/json_input.hpp"
#include "io/document/unused_fields.hpp"
#include "io/file_limits.hpp"
#include "io/matrix/matrix_layout.hpp"
#include "io/text/scan.hpp"
#include "io/text/time_of_day.hpp"
#include "model/limits.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

size_t sizeUpTo(const JsonField& list, size_t limit) {
  if (list.size() > limit) {
    list.fail(fmt::format("has {} entries, over the limit of {}", list.size(), limit));
  }
  return list.size();
}

Metric metricFromJson(const JsonField& field) {
  const std::string id = lowerCase(field.text());
  for (size_t index = 0; index < kMetricIds.size(); ++index) {
    if (id == kMetricIds[index]) return static_cast<Metric>(index);
  }
  field.fail(fmt::format("is {}, which is not a known metric", excerpt(id)));
}

void refuseLists(const JsonField& owner, std::initializer_list<const char*> keys,
                 std::string_view feature) {
  for (const char* key : keys) {
    const std::optional<JsonField> field = owner.find(key);
    if (field && field->isList() && field->size() > 1)
      field->fail(fmt::format("is a list, but TOP Lab does not solve problems with {}", feature));
  }
}

Point pointFromJson(const JsonField& field, bool hasPlace) {
  refuseLists(field, {"open", "close", "windows", "time_windows"}, "several windows for one point");
  Point point{.score = field["score"].amount()};
  if (hasPlace) {
    point.x = field["x"].number();
    point.y = field["y"].number();
  }
  if (const auto duration = field.find("duration")) point.duration = duration->amount();
  if (const auto name = field.find("name")) point.name = name->text();
  if (const auto open = field.find("open")) point.open = open->number();
  if (const auto close = field.find("close")) point.close = close->number();
  if (const auto required = field.find("required")) point.required = required->flag();
  if (const auto excluded = field.find("excluded")) point.excluded = excluded->flag();
  return point;
}

std::vector<double> matrixFromJson(const JsonField& rows, size_t size) {
  const auto requireSize = [&](const JsonField& list) {
    if (sizeUpTo(list, kMaxMatrixPoints) == size) return;
    list.fail(fmt::format("has {} entries, but there are {} points", list.size(), size));
  };
  requireSize(rows);
  std::vector<double> matrix;
  for (size_t index = 0; index < size; ++index) {
    const JsonField row = rows.at(index);
    requireSize(row);
    for (size_t column = 0; column < size; ++column) {
      const JsonField trip = row.at(column);
      const double missing = column == index ? 0 : HUGE_VAL;
      matrix.push_back(trip.isNull() ? missing : trip.amount());
    }
  }
  return matrix;
}

void placesFromJson(const JsonField& field, InstanceData& data) {
  if (const auto metric = field.find("metric")) {
    data.metric = metricFromJson(*metric);
  } else if (field.find("matrix")) {
    data.metric = Metric::Matrix;
  }
  const JsonField points = field["points"];
  const size_t size = sizeUpTo(points, kMaxPoints);
  if (size == 0) points.fail("is empty");
  const bool hasPlaces = data.metric != Metric::Matrix || points.at(0).find("x");
  for (size_t index = 0; index < size; ++index) {
    data.points.push_back(pointFromJson(points.at(index), hasPlaces));
  }
  if (data.metric == Metric::Matrix || field.find("matrix")) {
    data.matrix = matrixFromJson(field["matrix"], size);
  }
  if (!hasPlaces) layOutFromMatrix(data);
}

Solution solutionFromRoutes(const JsonField& routes, const Instance& instance, std::string name) {
  std::vector<std::vector<int>> stops(sizeUpTo(routes, kMaxListedRoutes));
  size_t total = 0;
  for (size_t index = 0; index < stops.size(); ++index) {
    const JsonField route = routes.at(index);
    total += route.size();
    if (total > kMaxListedStops) routes.fail("lists too many points");
    for (size_t at = 0; at < route.size(); ++at)
      stops[index].push_back(route.at(at).wholeNumber() - 1);
  }
  return evaluateStops(instance, std::move(stops), std::move(name));
}

Solution solutionFromJson(const JsonField& field, const Instance& instance,
                          const std::string& name) {
  const std::optional<JsonField> method = field.find("method");
  Solution solution = solutionFromRoutes(field["routes"], instance, method ? method->text() : name);
  if (const auto score = field.find("score")) checkClaimedScore(solution, score->number());
  return solution;
}

}  // namespace

bool looksLikeJson(std::string_view text) {
  const std::optional<TextLine> first = LineReader(text).next();
  if (!first) return false;
  text.remove_prefix(first->text.data() - text.data());
  if (text.starts_with('{')) return true;
  // "[1, 5, 9]" is a route on a line, and "[draft]" a title.
  return text.starts_with('[') && isOneOf(trimmed(text.substr(1)).substr(0, 1), "[ {");
}

bool isToplabDocument(const Json& root) {
  if (root.contains("format") && !root["format"].is_null()) return root["format"] == "toplab";
  if (!root.contains("instance") || !root["instance"].contains("points")) return false;
  const Json& instance = root["instance"];
  const Json& points = instance["points"];
  if (instance.contains("matrix") || instance.contains("metric")) return true;
  return !points.is_array() || points.empty() ||
         (points[0].contains("x") && points[0].contains("score"));
}

DocumentReader::DocumentReader(std::string_view text)
    : DocumentReader(std::make_shared<const Json>(parseJsonInput(text))) {}

DocumentReader DocumentReader::of(Json root) {
  return DocumentReader(std::make_shared<const Json>(std::move(root)));
}

DocumentReader::DocumentReader(std::shared_ptr<const Json> parsed) : root_(std::move(parsed)) {
  if (!root_->is_object()) return;
  const JsonField root(*root_);
  if (const auto format = root.find("format"); format && format->text() != "toplab") {
    format->fail(fmt::format("is {}, not \"toplab\"", excerpt(format->text())));
  }
  if (!isToplabDocument(*root_)) return;
  if (const auto version = root.find("version"); version && version->number() > kFormatVersion) {
    throw InputError(fmt::format(
        "This file has format version {}, from a newer TOP Lab. This one reads up to version {}.",
        version->number(), kFormatVersion));
  }
}

bool DocumentReader::hasInstance() const {
  return root_->contains("instance") && root_->at("instance").is_object();
}

std::string DocumentReader::state() const { return attachedState(*root_); }

std::vector<IgnoredPart> DocumentReader::unknownFields() const {
  return unknownDocumentFields(*root_);
}

InstanceData DocumentReader::instance(std::vector<Question>& questions) const {
  if (!hasInstance()) {
    throw InputError("This JSON holds no TOP Lab instance: it has no \"instance\" object.");
  }
  const JsonField field = JsonField(*root_)["instance"];
  refuseLists(field, {"tmax", "budgets"}, "a budget for each vehicle");
  if (const auto capacity = field.find("capacity"))
    capacity->fail("is given, but TOP Lab does not solve problems with capacities");
  InstanceData data;
  placesFromJson(field, data);
  const auto stated = [&](const char* key, Topic topic, std::string_view taken) {
    const std::optional<JsonField> value = field.find(key);
    if (!value)
      questions.push_back({topic, fmt::format("The file gives no \"{}\".{}", key, taken)});
    return value;
  };
  if (const auto tmax = stated("tmax", Topic::Budget, "")) data.tmax = tmax->amount();
  if (const auto vehicles = stated("vehicles", Topic::Vehicles, " One was taken.")) {
    data.vehicles = vehicles->wholeNumber();
  }
  if (const auto start = field.find("start")) data.start = start->wholeNumber() - 1;
  const bool endsAtLast = data.points.back().score == 0;
  data.endsAnywhere = field.hasNull("end");
  const auto end = data.endsAnywhere ? std::nullopt
                                     : stated("end", Topic::Depots,
                                              endsAtLast ? " Routes end at the last point."
                                                         : " Routes return to the start.");
  data.end = endsAtLast ? static_cast<int>(data.points.size()) - 1 : data.start;
  data.endsAnywhere |= end && end->isText() && end->text() == "any";
  if (data.endsAnywhere) {
    data.end = data.start;
  } else if (end) {
    data.end = end->wholeNumber() - 1;
  }
  if (const auto hour = field.find("departure"))
    data.departure = hour->isText() ? parseDeparture(hour->text()) : hour->number();
  if (const auto name = field.find("name")) data.name = name->text();
  if (const auto speed = field.find("speed")) data.speed = speed->amount();
  if (const auto onEarth = field.find("on_earth")) data.isMatrixOnEarth = onEarth->flag();
  if (const auto counts = field.find("depot_score_counts")) data.depotScoreCounts = counts->flag();
  return data;
}

std::vector<Solution> DocumentReader::solutions(const Instance& instance,
                                                const std::string& defaultName) const {
  const JsonField root(*root_);
  if (root_->is_array()) return {solutionFromRoutes(root, instance, defaultName)};
  if (root.find("routes")) return {solutionFromJson(root, instance, defaultName)};
  std::vector<Solution> solutions;
  const std::optional<JsonField> list = root.find("solutions");
  for (size_t index = 0; list && index < sizeUpTo(*list, kMaxRuns); ++index) {
    solutions.push_back(solutionFromJson(list->at(index), instance, defaultName));
  }
  return solutions;
}

}  // namespace toplab
