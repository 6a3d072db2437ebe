#include "io/write/write_itinerary.hpp"

#include <fmt/core.h>

#include "model/escape.hpp"
#include "model/itinerary.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

std::string itineraryTitle(const Instance& instance, const Solution& solution) {
  return fmt::format("{}: score {}{}", instance.name(), shortNumber(solution.score),
                     solution.valid() ? "" : ", but not valid");
}

std::string routeHeading(const Solution& solution, size_t route) {
  return fmt::format("Route {}: {}, score {}", route + 1,
                     counted(std::ssize(solution.routes[route]), "stop"),
                     shortNumber(solution.routeScores[route]));
}

}  // namespace

std::string writeItinerary(const Instance& instance, const Solution& solution) {
  std::string text = itineraryTitle(instance, solution) + '\n';
  for (const std::string& violation : solution.violations) text += violation + '\n';
  for (size_t route = 0; route < solution.routes.size(); ++route) {
    if (solution.routes[route].empty()) continue;
    text += '\n' + routeHeading(solution, route) + '\n';
    for (const ItineraryStop& stop : timetableOf(instance, solution.routes[route])) {
      text += itineraryLine(instance, stop) + '\n';
    }
  }
  return text;
}

std::string writeItineraryHtml(const Instance& instance, const Solution& solution,
                               std::string_view figures) {
  std::string html = fmt::format("<h1>{}</h1>\n", escapeXml(itineraryTitle(instance, solution)));
  for (const std::string& violation : solution.violations) {
    html += fmt::format("<p><strong>{}</strong></p>\n", escapeXml(violation));
  }
  html += figures;
  for (size_t route = 0; route < solution.routes.size(); ++route) {
    if (solution.routes[route].empty()) continue;
    html += fmt::format("<h2>{}</h2>\n<table>\n", routeHeading(solution, route));
    for (const ItineraryStop& stop : timetableOf(instance, solution.routes[route])) {
      html += fmt::format("<tr><td>{}</td><th dir=\"auto\">{}</th><td>{}</td></tr>\n", stop.when,
                          escapeXml(stopTitle(instance, stop)), stop.remark);
    }
    html += "</table>\n";
  }
  return html;
}

}  // namespace toplab
