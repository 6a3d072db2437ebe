#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "support/cli.hpp"

namespace toplab::testing {
namespace {

using Catch::Matchers::ContainsSubstring;

TEST_CASE("convert writes a day's routes as an itinerary, a timeline and a calendar") {
  // The mill opens for lunch at 12:30, and lies 1.17 km, or 18 minutes, from the hotel.
  const auto convert = [](std::vector<std::string> words) {
    words.insert(words.begin(), {"convert", "town-day", "--solution", "-", "--to"});
    return runCli(words, "Route 1: 1 7 1\n");
  };
  CHECK_THAT(convert({"itinerary"}).out,
             ContainsSubstring("12:30 to 13:30  1. Lunch at the mill") &&
                 ContainsSubstring("13:48           Hotel (end)"));
  CHECK_THAT(convert({"timeline"}).out, ContainsSubstring(">17:00</text>"));
  CHECK_THAT(convert({"ics", "--date", "2027-05-31"}).out,
             ContainsSubstring("DTSTART:20270531T123000\r\n"));
  CHECK_THAT(convert({"ics"}).err, ContainsSubstring("tomorrow"));
  CHECK(convert({"ics", "--date", "Monday"}).code == 2);
  CHECK(convert({"csv", "--date", "2027-05-31"}).code == 2);
  CHECK_THAT(runCli({"convert", "town-day", "--to", "ics"}).err, ContainsSubstring("--solution"));
}

}  // namespace
}  // namespace toplab::testing
