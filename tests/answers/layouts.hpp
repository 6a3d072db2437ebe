#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "io/document/json.hpp"
#include "model/random.hpp"
#include "model/validator.hpp"

namespace toplab::testing {

/// Writes a solution as students and solvers do, with a random choice of each habit.
class LayoutWriter {
 public:
  enum class Family { Lines, Python, OrTools, Vrplib, Table, Vroom, Objects };
  static constexpr int kFamilies = 7;

  LayoutWriter(const Instance& instance, const Solution& solution, Random& random)
      : family(static_cast<Family>(random.below(kFamilies))),
        countFrom(family == Family::OrTools || family == Family::Vrplib ? 0 : random.below(2)),
        instance_(instance),
        solution_(solution),
        random_(random) {}

  /// `score` is the total that it states.
  std::string write(double score) {
    score_ = fmt::to_string(score);
    switch (family) {
      case Family::Lines:
        return lines();
      case Family::Python:
        return python();
      case Family::OrTools:
        return orTools();
      case Family::Vrplib:
        return vrplib();
      case Family::Table:
        return table();
      case Family::Vroom:
        return vroom();
      case Family::Objects:
        break;
    }
    return objects();
  }

  const Family family;
  const int countFrom;

 private:
  std::string pick(std::initializer_list<const char*> choices) {
    return choices.begin()[random_.below(static_cast<int>(choices.size()))];
  }
  template <class... Values>
  static std::string fill(const std::string& pattern, const Values&... values) {
    return fmt::format(fmt::runtime(pattern), values...);
  }
  size_t routes() const { return solution_.routes.size(); }
  std::vector<int> stops(size_t route) const {
    std::vector<int> all = stopsOf(instance_, solution_.routes[route]);
    for (int& stop : all) stop += countFrom;
    return all;
  }
  double scoreOfStop(int stop) const { return instance_.score(stop - countFrom); }

  std::string withScore(const std::string& text) {
    const std::string line = fill(
        pick({"Score: {}\n", "Total profit = {}\n", "Objective value: {}.0\n", "Total Profit\n{}\n",
              "The total reward is {}\n", "best_score={}\n", "**Total score:** {} points\n"}),
        score_);
    return random_.below(2) == 0 ? line + text : text + line;
  }

  std::string lines() {
    const std::string label =
        pick({"", "Route {}: ", "Route {} :\n", "Vehicle #{} = ", "Tour {}\n", "R{}: ", "{}) ",
              "- **Route {}**: ", "Path of vehicle {}:\n  ", "{}: ", "Fahrzeug {}: "});
    const std::string link = pick({" ", ", ", ",", "-", " - ", " -> ", "->", " → ", "\t", " => "});
    const std::string stopPattern = link.find('>') == link.npos ? "{0}" : pick({"{0}", "{0}({1})"});
    const std::string figures =
        pick({"", " (score {0}, length {1:.2f})", " | profit = {0} | distance = {1:.1f}", " ({0})",
              "\nLength: {1:.3f}\nScore of the route: {0}", " [{0} points]", "  # length {1:.2f}"});
    const bool isBracketed = random_.below(4) == 0;
    const size_t perLine = random_.below(3) == 0 ? 2 + random_.below(4) : 1'000'000;
    std::string text;
    for (size_t route = 0; route < routes(); ++route) {
      text += fill(label, route + 1) + (isBracketed ? "[" : "");
      size_t count = 0;
      for (const int stop : stops(route)) {
        if (count > 0) text += link + (count % perLine == 0 ? "\n  " : "");
        text += fill(stopPattern, stop, scoreOfStop(stop));
        ++count;
      }
      text += (isBracketed ? "]" : "") +
              fill(figures, solution_.routeScores[route], solution_.lengths[route]) + '\n';
    }
    return withScore(text);
  }

  std::string python() {
    const std::string inner = pick({"[{}]", "({})", "array([{}])"});
    const std::string number = pick({"{}", "np.int64({})", "{}.0"});
    const bool isDictionary = random_.below(3) == 0;
    std::vector<std::string> lists;
    for (size_t route = 0; route < routes(); ++route) {
      std::vector<std::string> numbers;
      for (const int stop : stops(route)) numbers.push_back(fill(number, stop));
      lists.push_back((isDictionary ? fmt::format("{}: ", route) : "") +
                      fill(inner, fmt::to_string(fmt::join(numbers, ", "))));
    }
    const std::string all = fill(isDictionary ? "{{{}}}" : pick({"[{}]", "({})", "[\n{}\n]"}),
                                 fmt::to_string(fmt::join(lists, pick({", ", ",\n "}))));
    if (random_.below(3) == 0) return fmt::format("{{'routes': {}, 'score': {}}}\n", all, score_);
    return withScore(pick({"", "routes = ", "Best solution: "}) + all + '\n');
  }

  std::string orTools() {
    const std::string stopPattern = pick({" {0}", " {0} Load({1})", " {0} Time({1},{1})"});
    std::string text = "Objective: 177500\n";
    for (size_t route = 0; route < routes(); ++route) {
      std::vector<std::string> parts;
      for (const int stop : stops(route)) parts.push_back(fill(stopPattern, stop, parts.size()));
      text += fmt::format("Route for vehicle {}:\n{}\nDistance of the route: {:.0f}m\n\n", route,
                          fmt::join(parts, " ->"), solution_.lengths[route] * 100);
    }
    return text + fmt::format("Total Value collected: {}/99999\n", score_);
  }

  std::string vrplib() {
    std::string text;
    for (size_t route = 0; route < routes(); ++route) {
      text += fmt::format("Route #{}: {}\n", route + 1, fmt::join(solution_.routes[route], " "));
    }
    return text + fmt::format("Cost {:.2f}\nPrize {}\n", solution_.totalLength(), score_);
  }

  std::string table() {
    const std::string gap = pick({",", ";", "\t", " | "});
    std::vector<std::string> rows;
    for (size_t route = 0; route < routes(); ++route) {
      int order = 0;
      for (const int stop : stops(route)) {
        rows.push_back(fmt::format("{1}{0}{2}{0}{3}{0}{4}\n", gap, route + 1, ++order, stop,
                                   scoreOfStop(stop)));
      }
    }
    random_.shuffle(rows);
    const std::string route = pick({"route", "Vehicle", "vehicle_id"});
    const std::string order = pick({"order", "Seq", "stop", "Position", "visit order"});
    const std::string point = pick({"point", "Node", "customer_id", "nodeId"});
    return fmt::format("{1}{0}{2}{0}{3}{0}prize\n{4}Total score{0}{5}\n", gap, route, order, point,
                       fmt::join(rows, ""), score_);
  }

  std::string vroom() {
    Json root{{"code", 0}, {"summary", {{"cost", 5461}, {"priority", solution_.score}}}};
    for (size_t route = 0; route < routes(); ++route) {
      Json steps = Json::array();
      for (const int stop : stops(route)) {
        steps.push_back({{"type", "job"}, {"id", stop}, {"arrival", 60 * steps.size()}});
        if (countFrom == 0) steps.back().update({{"id", 1000 + stop}, {"location_index", stop}});
      }
      for (const auto& [step, type] :
           {std::pair{&steps.front(), "start"}, {&steps.back(), "end"}}) {
        step->erase("id");
        (*step)["type"] = type;
      }
      root["routes"].push_back({{"vehicle", route}, {"steps", steps}});
    }
    return root.dump(2);
  }

  std::string objects() {
    const std::string key = pick({"stops", "path", "nodes", "sequence"});
    Json list;
    for (size_t route = 0; route < routes(); ++route) {
      list.push_back(
          {{"vehicle", route}, {key, stops(route)}, {"length", solution_.lengths[route]}});
    }
    Json root;
    root[pick({"routes", "tours", "vehicles"})] = list;
    root[pick({"score", "totalProfit", "objective"})] = Json::parse(score_);
    return root.dump(random_.below(2) * 3 - 1);
  }

  const Instance& instance_;
  const Solution& solution_;
  Random& random_;
  std::string score_;
};

}  // namespace toplab::testing
