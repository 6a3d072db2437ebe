#include "io/answers/layouts/routes_json.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "io/answers/layouts/json_records.hpp"
#include "io/answers/layouts/json_stops.hpp"
#include "io/answers/lines/stop_run.hpp"

namespace toplab {
namespace {

class RoutesJsonReader {
 public:
  StatedAnswer read(const Json& root) && {
    isVroom_ = root.contains("code") && root.contains("routes");
    isOpSolver_ = root.contains("sol") && root["sol"].contains("cycle");
    if (root.is_array()) readRoutes(root, "");
    if (root.is_object()) readObject(root, "", -1);
    if (!unclearRoute_.empty() && !answer_.lists.empty()) {
      throw InputError("In the JSON, one of " + unclearRoute_ + " has no list of \"stops\".");
    }
    if (isOpSolver_) answer_.clues.push_back({1, kFormatClue, "op-solver counts from 1"});

    answer_.omitsDepots = isOpSolver_;
    // VROOM has travel times and priorities of its own.
    for (Claim& claim : answer_.claims) claim.force = isVroom_ ? Claim::Force::Hint : claim.force;
    return std::move(answer_);
  }

 private:
  void readRoutes(const Json& routes, const std::string& path) {
    answer_.saysEmpty |= routes.empty();
    for (const Json& route : routes) readRoute(route, path + "[]");
  }

  void readRoute(const Json& route, const std::string& path) {
    if (route.is_array() && !route.empty() && route[0].is_array()) return readRoutes(route, path);
    if (!route.is_object())
      return readJsonStops(route, path, answer_.addList({}), fields_, answer_);
    const auto members = route.items();
    const bool hasStops = std::any_of(members.begin(), members.end(), [&](const auto& member) {
      return isStopsMember(fields_.labelOf(member.key()), member.value());
    });
    if (!hasStops) {
      // Leaving it out could hide a faulty route.
      if (std::any_of(route.begin(), route.end(),
                      [](const Json& v) { return v.is_array() && !v.empty(); })) {
        unclearRoute_ = path;
      }
      return fields_.account(route, path);
    }
    answer_.isLabelled = true;
    readObject(route, path, answer_.addList({}));
  }

  bool isStopsMember(const AnswerLabel& label, const Json& value) {
    const bool isText = value.is_string() && plainTextOf(value).size() > 2 &&
                        stopsOfText(plainTextOf(value)).value_or(std::vector<int>()).size() > 1;
    if (!isText && (!value.is_array() || (!value.empty() && value[0].is_array()))) return false;
    return label.isUnderstood() && !label.claim() &&
           (label.has(Sense::Route) || label.has(Sense::Stops) || label.has(Sense::Order));
  }

  /// `list` is the route that the object describes, or -1.
  void readObject(const Json& object, const std::string& parent, int list) {
    for (const auto& [key, value] : object.items()) {
      const AnswerLabel& label = fields_.labelOf(key);
      const std::string path = pathToField(parent, key);
      if (list >= 0 && answer_.lists[list].stops.empty() && isStopsMember(label, value)) {
        readJsonStops(value, path, list, fields_, answer_);
      } else if (list < 0 && readsAsRoutes(label, value, path)) {
        answer_.isLabelled |= label.speaksOfRoute() || label.has(Sense::Routes);
      } else if (key == "method" && value.is_string()) {
        answer_.method = plainTextOf(value);
      } else if (list < 0 || !namesItsRoute(label, value)) {
        readFigure(label, value, path, list);
      }
    }
  }

  static bool namesItsRoute(const AnswerLabel& label, const Json& value) {
    const bool isName = label.speaksOfRoute() || label.words == "id";
    return isName && label.isUnderstood() && !label.claim() && value.is_primitive();
  }

  bool readsAsRoutes(const AnswerLabel& label, const Json& value, const std::string& path) {
    const bool isGroup = label.has(Sense::Routes) || label.words == "vehicles";
    const bool isNumbered = !label.id.empty() && (label.words.empty() || label.speaksOfRoute());
    if (label.claim() || label.has(Sense::Other)) return false;
    if (value.is_object() &&
        (isGroup || isOneOf(path, "summary prob best") || value.contains("routes"))) {
      readObject(value, path, -1);
    } else if (isNumbered && value.is_structured()) {
      readRoute(value, path);
    } else if (isStopsMember(label, value) || (isGroup && value.is_array())) {
      const bool isFlat = !value.is_array() || value.empty() || value[0].is_number();
      // A list of places may be called "stops" too.
      if (!isGroup && !label.has(Sense::Route) && (!isFlat || !answer_.lists.empty())) return false;
      if (isGroup && (value.empty() || !isFlat)) {
        readRoutes(value, path);
      } else {
        readRoute(value, path);
      }
    } else if (label.has(Sense::Route) && label.isUnderstood() && value.is_array()) {
      readRoutes(value, path);
    } else {
      return false;
    }
    return true;
  }

  void readFigure(const AnswerLabel& label, const Json& value, const std::string& path, int list) {
    std::optional<Claim> claim = label.claim();
    if (label.words == "priority") claim = {Quantity::Score, Claim::Force::Hint};
    if (isOpSolver_ && path == "sol.val") claim = {Quantity::Score};
    if (isOpSolver_ && path == "sol.cap") claim = {Quantity::Length};
    if (isOpSolver_ && path == "prob.n") claim = {Quantity::Points};
    if (isOpSolver_ && path == "prob.d0") claim = {Quantity::Budget, Claim::Force::Hint};
    if (isVroom_ && path == "code") return;
    if (claim) {
      claim->scope = list < 0 ? Claim::Scope::Whole : Claim::Scope::Route;
      claim->list = list;
    }
    if (!claim || !value.is_array() || list >= 0) return fields_.account(value, path, claim);
    claim->scope = Claim::Scope::NthRoute;
    for (const Json& each : value) {
      ++claim->list;
      fields_.account(each, path, claim);
    }
  }

  StatedAnswer answer_;
  JsonFields fields_{answer_};
  std::string unclearRoute_;
  bool isVroom_ = false;
  bool isOpSolver_ = false;
};

}  // namespace

StatedAnswer readRoutesJson(const Json& root, const Instance& instance) {
  if (std::optional<StatedAnswer> table = readJsonRecords(root, instance)) return std::move(*table);
  return RoutesJsonReader().read(root);
}

}  // namespace toplab
