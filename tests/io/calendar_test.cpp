#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "io/write/write_calendar.hpp"
#include "io/write/write_itinerary.hpp"
#include "model/error.hpp"
#include "model/itinerary.hpp"
#include "model/validator.hpp"

namespace toplab {
namespace {

using Catch::Matchers::ContainsSubstring;

// From 09:00 at 4 km/h: the museum at 09:30, which opens at 10:00 and takes 45 minutes, the view at
// 11:00, and the hotel at 11:45.
InstanceData morningOut() {
  return {
      .name = "morning",
      .points = {{.name = "Hotel"},
                 {.x = 3, .score = 1, .name = "View"},
                 {.x = 2, .score = 4, .duration = 0.75, .name = "Museum", .open = 1, .close = 2}},
      .tmax = 4,
      .speed = 4,
      .departure = 9};
}

std::string calendarOfMorning(const InstanceData& data, const char* day = "2027-05-31") {
  const Instance instance(data);
  return writeCalendar(instance, evaluate(instance, {{2, 1}}, ""), parseDay(day),
                       std::chrono::sys_seconds(std::chrono::seconds(86'400 + 3'661)));
}

TEST_CASE("an itinerary gives the clock's times, the waits and the order of the stops") {
  const Instance instance(morningOut());
  CHECK(writeItinerary(instance, evaluate(instance, {{2, 1}}, "")) ==
        "morning: score 5\n\nRoute 1: 2 stops, score 5\n"
        "09:00           Hotel (start)\n"
        "10:00 to 10:45  1. Museum (after a wait of 30 min)\n"
        "11:00           2. View\n"
        "11:45           Hotel (end)\n");
  CHECK(arrivalsAt(instance, {0, 2, 1, 0}) == std::vector{0.0, 0.5, 2.0, 2.75});
}

TEST_CASE("an itinerary without names goes by the points' numbers, and an open end has no line") {
  InstanceData data = morningOut();
  for (Point& point : data.points) point.name.clear();
  data.endsAnywhere = true;
  const Instance instance(data);
  const std::vector<ItineraryStop> stops = itineraryOf(instance, {2, 1});
  REQUIRE(stops.size() == 3);
  CHECK(stops[1].number == "3");
  CHECK(itineraryLine(instance, stops[2]) == "11:00           Point 2");
}

TEST_CASE("an itinerary of routes that are not valid says so in every form") {
  InstanceData data = morningOut();
  data.points.push_back({.x = 50, .name = "<b>Far</b>", .required = true});
  data.points[1].close = 1;
  const Instance instance(data);
  const Solution solution = evaluate(instance, {{2, 1}}, "");
  CHECK_THAT(writeItinerary(instance, solution),
             ContainsSubstring("not valid") && ContainsSubstring("is required") &&
                 ContainsSubstring("2. View (too late: it closes at 10:00)"));
  CHECK_THAT(writeItineraryHtml(instance, solution, ""), ContainsSubstring("not valid") &&
                                                             ContainsSubstring("&lt;b&gt;Far") &&
                                                             !ContainsSubstring("<b>"));
  CHECK_THAT(calendarOfMorning(data), ContainsSubstring("SUMMARY:Not valid: 1. Museum"));
}

TEST_CASE("a calendar has an event for each stop") {
  const std::string calendar = calendarOfMorning(morningOut());
  CHECK(calendar.starts_with("BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:"));
  CHECK(calendar.ends_with("END:VEVENT\r\nEND:VCALENDAR\r\n"));
  CHECK_THAT(calendar, ContainsSubstring("DTSTAMP:19700102T010101Z\r\nDTSTART:20270531T100000\r\n"
                                         "DTEND:20270531T104500\r\nSUMMARY:1. Museum\r\n"));
  // An event may not end when it starts.
  CHECK_THAT(calendar, ContainsSubstring("DTSTART:20270531T110000\r\nSUMMARY:2. View\r\n"));
  CHECK_THAT(calendar, ContainsSubstring("DTSTART:20270531T114500\r\nSUMMARY:Hotel (end)\r\n"));
}

TEST_CASE("a calendar runs past midnight into the next year") {
  InstanceData data = morningOut();
  data.departure = 22.5;
  CHECK_THAT(calendarOfMorning(data, "2027-12-31"),
             ContainsSubstring("DTSTART:20271231T233000\r\nDTEND:20280101T001500\r\n"));
  CHECK_THROWS_AS(calendarOfMorning(data, "9999-12-31"), InputError);
}

TEST_CASE("a calendar escapes names, and folds long lines between characters") {
  InstanceData data = morningOut();
  std::string wide;
  for (int count = 0; count < 70; ++count) wide += "東";
  data.points[2].name = "a,b;c\\d\r\nEND:VEVENT" + wide;
  std::string calendar = calendarOfMorning(data);
  for (size_t from = 0; from < calendar.size(); from = calendar.find("\r\n", from) + 2) {
    CHECK(calendar.find("\r\n", from) - from <= 75);
    if (calendar[from] == ' ') CHECK((calendar[from + 1] & 0xC0) != 0x80);
  }
  while (calendar.find("\r\n ") != std::string::npos) calendar.erase(calendar.find("\r\n "), 3);
  CHECK_THAT(calendar, ContainsSubstring("LOCATION:a\\,b\\;c\\\\d\\nEND:VEVENT" + wide + "\r\n"));
}

TEST_CASE("a calendar needs a departure and a day that exists") {
  InstanceData data = morningOut();
  data.departure.reset();
  CHECK_THROWS_WITH(calendarOfMorning(data), ContainsSubstring("time of departure"));
  CHECK(dayText(parseDay(" 2028-02-29 ")) == "2028-02-29");
  for (const char* day : {"2027-02-29", "2027-13-01", "2027-00-10", "2027-05-00", "31/05/2027",
                          "2027/05/31", "2027-5-31", "0000-01-01", ""}) {
    CAPTURE(day);
    CHECK_THROWS_AS(parseDay(day), InputError);
  }
}

}  // namespace
}  // namespace toplab
