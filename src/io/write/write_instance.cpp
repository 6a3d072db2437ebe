#include "io/write/write_instance.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/tsplib/read_oplib.hpp"
#include "io/write/describe.hpp"
#include "io/write/rule_fields.hpp"
#include "model/error.hpp"
#include "model/escape.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

bool hasVisitDurations(const Instance& instance) {
  return std::ranges::any_of(instance.data().points, [](const Point& p) { return p.duration > 0; });
}

bool hasPointNames(const Instance& instance) {
  return std::ranges::any_of(instance.data().points,
                             [](const Point& p) { return !p.name.empty(); });
}

std::string cannotHold(std::string_view format, std::string_view what) {
  return fmt::format("{} cannot hold {}. JSON holds every instance.", format, what);
}

std::string cannotHoldMetric(std::string_view format, const Instance& instance) {
  return cannotHold(format,
                    fmt::format("distances that are {}", metricDescription(instance.metric())));
}

std::string cannotHoldRules(std::string_view format, const Instance& instance, RulesInUse rules) {
  return cannotHold(format, spokenList(rulesInWords(instance, rules)));
}

/// What neither of the benchmark layouts has a place for.
std::string whyNotBenchmarkLayout(std::string_view format, const Instance& instance) {
  if (hasVisitDurations(instance)) return cannotHold(format, "visit durations");
  return instance.data().speed > 0 ? cannotHold(format, "a speed") : "";
}

WrittenFile withoutNames(const Instance& instance) {
  if (!hasPointNames(instance)) return {};
  return {.notes = {"The format has no place for the names of points, so they were left out."}};
}

const TsplibMetric* findTsplibMetric(Metric metric) {
  const auto found = std::ranges::find(kTsplibMetrics, metric, &TsplibMetric::metric);
  return found == kTsplibMetrics.end() ? nullptr : &*found;
}

std::string oplibMatrix(const Instance& instance) {
  const bool isFull = instance.rules().asymmetry;
  std::string text = fmt::format(
      "EDGE_WEIGHT_FORMAT : {}\nDISPLAY_DATA_TYPE : TWOD_DISPLAY\nEDGE_WEIGHT_SECTION\n",
      isFull ? "FULL_MATRIX" : "LOWER_DIAG_ROW");
  for (int row = 0; row < instance.size(); ++row) {
    const int last = isFull ? instance.size() - 1 : row;
    for (int column = 0; column <= last; ++column) {
      text += fmt::format("{}{}", instance.travel(row, column), column == last ? '\n' : ' ');
    }
  }
  return text;
}

}  // namespace

void requireWritable(const std::string& reason) {
  if (!reason.empty()) throw InputError(reason);
}

std::string whyNotChao(const Instance& instance) {
  if (instance.hasRules()) return cannotHoldRules("The Chao layout", instance, instance.rules());
  if (instance.metric() != Metric::Euclidean) return cannotHoldMetric("The Chao layout", instance);
  if (instance.baseScore() > 0) return cannotHold("The Chao layout", "a depot whose score counts");
  return whyNotBenchmarkLayout("The Chao layout", instance);
}

std::string whyNotCsv(const Instance& instance) {
  if (instance.metric() != Metric::Euclidean && instance.metric() != Metric::GreatCircle) {
    return cannotHoldMetric("CSV", instance);
  }
  return instance.baseScore() > 0 ? cannotHold("CSV", "a depot whose score counts") : "";
}

std::string whyNotOplib(const Instance& instance) {
  RulesInUse rules = instance.rules();
  rules.asymmetry = false;
  if (rules.any()) return cannotHoldRules("OPLib", instance, rules);
  if (instance.vehicles() > 1) return cannotHold("OPLib", "more than one vehicle");
  if (instance.start() != instance.end()) return cannotHold("OPLib", "an end apart from the start");
  if (!findTsplibMetric(instance.metric())) return cannotHoldMetric("OPLib", instance);
  return whyNotBenchmarkLayout("OPLib", instance);
}

WrittenFile writeChao(const Instance& instance) {
  requireWritable(whyNotChao(instance));
  WrittenFile file = withoutNames(instance);
  std::vector<int> order{instance.start()};
  for (int point = 0; point < instance.size(); ++point) {
    if (!instance.isDepot(point)) order.push_back(point);
  }
  order.push_back(instance.end());
  if (instance.start() == 0 && instance.end() == 0) {
    file.notes.emplace_back(
        "The depot is repeated as the last point, where the layout has its end.");
  } else if (instance.start() != 0 || instance.end() != instance.size() - 1) {
    file.notes.emplace_back(
        "Points were renumbered: the layout has the start first and the end last.");
  }
  file.text =
      fmt::format("n {}\nm {}\ntmax {}\n", order.size(), instance.vehicles(), instance.tmax());
  for (const int& index : order) {
    const Point& point = instance.point(index);
    // A score would make the last row look like a point to visit.
    file.text +=
        fmt::format("{}\t{}\t{}\n", point.x, point.y, &index == &order.back() ? 0 : point.score);
  }
  return file;
}

WrittenFile writeInstanceCsv(const Instance& instance) {
  requireWritable(whyNotCsv(instance));
  const bool isGeographic = instance.metric() == Metric::GreatCircle;
  const bool hasNames = hasPointNames(instance), hasDurations = hasVisitDurations(instance);
  const double speed = instance.data().speed;
  const std::vector<RuleField> rules = ruleFieldsOf(instance);
  std::string ruleTitles;
  for (const RuleField& field : rules) ruleTitles += ',' + field.title;
  std::string text =
      fmt::format("{}{},score{}{},role,vehicles,tmax{}\n", hasNames ? "name," : "",
                  isGeographic ? "latitude,longitude" : "x,y", hasDurations ? ",duration" : "",
                  ruleTitles, speed > 0 ? ",speed" : "");
  for (int index = 0; index < instance.size(); ++index) {
    const Point& point = instance.point(index);
    if (hasNames) text += csvCell(point.name) + ',';
    text += fmt::format("{},{},{}", isGeographic ? point.y : point.x,
                        isGeographic ? point.x : point.y, point.score);
    if (hasDurations) text += fmt::format(",{}", point.duration);
    for (const RuleField& field : rules) text += ',' + field.cells[index];
    text += fmt::format(",{}", writtenRole(instance, index));
    text += index == 0 ? fmt::format(",{},{}", instance.vehicles(), instance.tmax()) : ",,";
    if (speed > 0) text += index == 0 ? fmt::format(",{}", speed) : ",";
    text += '\n';
  }
  return {text};
}

WrittenFile writeOplib(const Instance& instance) {
  requireWritable(whyNotOplib(instance));
  WrittenFile file = withoutNames(instance);
  std::string name = instance.name();
  std::ranges::replace_if(name, [](unsigned char c) { return c < ' '; }, ' ');
  file.text = fmt::format(
      "NAME : {}\nTYPE : OP\nDIMENSION : {}\nCOST_LIMIT : {}\nEDGE_WEIGHT_TYPE : {}\n", name,
      instance.size(), instance.tmax(), findTsplibMetric(instance.metric())->keyword);
  file.text += instance.metric() == Metric::Matrix
                   ? oplibMatrix(instance) + "DISPLAY_DATA_SECTION\n"
                   : "NODE_COORD_SECTION\n";
  std::string scores = "NODE_SCORE_SECTION\n";
  for (int index = 0; index < instance.size(); ++index) {
    const Point& point = instance.point(index);
    file.text += fmt::format("{} {} {}\n", index + 1, point.x, point.y);
    // OPLib counts the depot's score, so one that does not count is written as 0.
    scores += fmt::format("{} {}\n", index + 1,
                          instance.isDepot(index) ? instance.baseScore() : point.score);
  }
  file.text += fmt::format("{}DEPOT_SECTION\n{}\n-1\nEOF\n", scores, instance.start() + 1);
  return file;
}

}  // namespace toplab
