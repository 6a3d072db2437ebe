#include <fmt/core.h>

#include <cmath>

#include "io/text/angle.hpp"
#include "io/text/quantity.hpp"
#include "sheets/sheet_support.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

std::string sheetWithColumn(std::string_view title, std::string_view first,
                            std::string_view second) {
  return fmt::format(
      "name,lat,lon,score,{}\nInn,46.0512,14.5061,0,\nTower,46.0489,14.5085,8,{}\nPark,46.0561,14."
      "4952,5,{}\n",
      title, first, second);
}

std::string columnsOfSheet(std::string_view text) {
  return columnList(readingOfSheet(text).table.columns);
}

}  // namespace

TEST_CASE("sheets: a length is a visit only where its title says so") {
  CHECK(columnsOfSheet(sheetWithColumn("Recommended length of visit", "2", "1"))
            .ends_with("duration"));
  CHECK(columnsOfSheet(sheetWithColumn("Höhe", "12 m", "30 m")).ends_with("skip"));
  CHECK(columnsOfSheet(sheetWithColumn("stay", "12 m", "30 m")).ends_with("duration"));
}

TEST_CASE("sheets: a name that looks like a comment may follow an empty cell") {
  CHECK(readingOfSheet("\tInn\t0\t0\t0\n\t#1 Mill\t3\t4\t5\n\tPark\t1\t2\t6\n").instance->size() ==
        3);
}

TEST_CASE("sheets: a title gives its unit whatever the case, brackets or joining") {
  struct Case {
    const char *title, *first, *second;
  };
  for (const auto& [title, first, second] :
       std::vector<Case>{{"avgVisitHrs", "1.5", "0.75"},
                         {"service_time_s", "5400", "2700"},
                         {"VISITMINUTES", "90", "45"},
                         {"Time required (min)", "90", "45"},
                         {"Dwell [secs]", "5400", "2700"},
                         {"stay_m", "90", "45"},
                         {"Minute(s)", "90", "45"},
                         {"Hours needed", "1.5", "0.75"},
                         {"DURÉE (h)", "1.5", "0.75"},
                         {"duration", "1h 30m", "PT45M"},
                         {"visit", "1:30", "0:45"},
                         {"duration (mm:ss)", "90:00", "45:00"}}) {
    CAPTURE(title);
    const Reading reading = readingOfSheet(sheetWithColumn(title, first, second));
    CHECK(ofEachPoint(reading, &Point::duration) == SheetNumbers{0, 1.5, 0.75});
    CHECK(remarksOfSheet(reading).empty());
  }
}

TEST_CASE("sheets: the unit of a visit is never guessed in silence, and can be given") {
  for (const auto& [first, second] :
       {std::pair{"1.5", "0.75"}, {"90", "45"}, {"5400", "2700"}, {"1:30", "45"}}) {
    const Reading reading = readingOfSheet(sheetWithColumn("duration", first, second));
    CHECK(ofEachPoint(reading, &Point::duration) == SheetNumbers{0, 1.5, 0.75});
    CHECK(reading.asks(Topic::VisitUnit));
  }
  ReadOptions options = kTwoHourWalk;
  options.units.visits = MeasureUnit::Minutes;
  const Reading told = readingOfSheet(sheetWithColumn("duration", "3", "1.5"), options);
  CHECK(ofEachPoint(told, &Point::duration) == SheetNumbers{0, 0.05, 0.025});
  CHECK(told.questions.empty());

  const Reading untitled = readingOfSheet(sheetWithColumn("Verweilen", "1-1.5 hours", "45 min"));
  CHECK(ofEachPoint(untitled, &Point::duration) == SheetNumbers{0, 1.5, 0.75});
  checkMentions(remarksOfSheet(untitled), "the longer visit was taken");
  checkMentions(remarksOfSheet(untitled), "taken from \"Verweilen\"");
  checkMentions(
      remarksOfSheet(readingOfSheet("x,y,score,visit (min)\n0,0,0,0\n1,1,2,5\n", {.tmax = 60})),
      "all count as minutes");
}

TEST_CASE("sheets: other times are no visits") {
  for (const char* title : {"travel time (min)", "min_age", "visit order", "start time",
                            "visit count", "time zone", "2024"}) {
    const Reading reading = readingOfSheet(sheetWithColumn(title, "9", "12"));
    CHECK(ofEachPoint(reading, &Point::duration) == SheetNumbers{0, 0, 0});
    CHECK(reading.ignored.at(0).name == title);
  }
  const Reading hours = readingOfSheet(sheetWithColumn("hours", "9:00-17:00", "9am to 5pm"));
  CHECK(ofEachPoint(hours, &Point::duration) == SheetNumbers{0, 0, 0});
  CHECK(ofEachPoint(hours, &Point::close) == SheetNumbers{HUGE_VAL, 8, 8});
  checkMentions(remarksOfSheet(readingOfSheet(sheetWithColumn("time", "09:30", "14:00"))),
                "opening hours");
}

TEST_CASE("sheets: durations and angles are read as they are typed") {
  for (const char* text : {"1:30", "01:30:00", "1h30", "1 hr 30 mins", "1,5 h", "90m", "90'",
                           "~90 min.", "5400 s", "PT1H30M", "0 days 01:30:00", "About 1.5 Hours"}) {
    CAPTURE(text);
    CHECK(parseTypedDuration(text).value_or(TypedDuration{}).seconds == 5400);
  }
  for (const char* text : {"90", "1:75", "3 km", "9:00-17:00", "30 min 1 h", "-5 min", "h"}) {
    CAPTURE(text);
    CHECK(!parseTypedDuration(text));
  }
  for (const char* text : {"-46.51", "46.51° S", "46°30'36\"S", "S 46° 30.6'", "46 30 36 S",
                           "-46d30m36s", "−46°30′36″", "46º30'36''S"}) {
    CAPTURE(text);
    CHECK(std::abs(parseTypedAngle(text).value_or(TypedAngle{}).degrees + 46.51) < 1e-12);
  }
  for (const char* text : {"46°70'", "46.5°30'", "N", "1 2 3 4", "N 46 S"})
    CHECK(!parseTypedAngle(text));
}

TEST_CASE("sheets: both coordinates may share a cell") {
  for (const auto& [title, cell] : {std::pair{"Coordinates", "46.5, -14.25"},
                                    {"lat/lng", "(46.5,-14.25)"},
                                    {"Position (lon, lat)", "[-14.25, 46.5]"},
                                    {"gps", "46,5 -14,25"},
                                    {"Where", "46°30'N 14°15'W"},
                                    {"Where", "W 14° 15', N 46° 30'"},
                                    {"geom", "SRID=4326;POINT(-14.25 46.5)"},
                                    {"geometry", "Point Z (-14.25 46.5 310)"}}) {
    CAPTURE(cell);
    const Reading reading =
        readingOfSheet(fmt::format("name\t{0}\tscore\nA\t{1}\t0\nB\t{1}\t3\n", title, cell));
    CHECK(reading.instance->metric() == Metric::GreatCircle);
    CHECK(reading.instance->point(1) == Point{-14.25, 46.5, 3, 0, "B"});
  }
  const Reading projected =
      readingOfSheet("WKT,score\nPOINT (500000.5 100),0\nPOINT (500001 104),3\n");
  CHECK(projected.instance->metric() == Metric::Euclidean);
  CHECK(projected.instance->point(0).x == 500000.5);
}

TEST_CASE("sheets: titles and cells together choose the score, the name and the start") {
  CHECK(columnsOfSheet("city,sight,lat,lng,zip,fee,popularity\nRome,Inn,41.9,12.5,186,0,0\nRome,"
                       "Forum,41.8,12.4,184,18,9\n") ==
        "skip,name,latitude,longitude,skip,skip,score");
  CHECK(columnsOfSheet("x,y,user_ratings_total,Google rating\n0,0,0,0\n1,1,900,4.5\n") ==
        "x,y,skip,score");
  CHECK(columnsOfSheet("x,y,Postleitzahl,Wert\n0,0,10115,0\n1,1,10117,4\n") == "x,y,skip,score");
  CHECK(columnsOfSheet("Points of interest,x,y,price\nA,0,0,0\nB,1,1,4\n") == "name,x,y,skip");
  CHECK(columnsOfSheet("A,0,51.5072,-0.1276\nB,5,51.5101,-0.1342\n") ==
        "name,score,latitude,longitude");
  CHECK(columnsOfSheet("A,-73.9857,40.7484,0\nB,-73.9772,40.7527,5\n") ==
        "name,longitude,latitude,score");
  const Reading typed =
      readingOfSheet("type,x,y,value ($)\nshop,1,1,\"$1,200.50\"\ndepot,0,0,\nshop,2,1,-\n", {});
  CHECK(typed.instance->start() == 1);
  CHECK(ofEachPoint(typed, &Point::score) == SheetNumbers{1200.5, 0, 0});
  checkMentions(remarksOfSheet(typed), "Line 3: the empty score was read as 0, as on 1 more line");
}

TEST_CASE("sheets: units of settings and a row of units count") {
  const InstanceData data = dataOfText(
      "Budget (min): 480\nspeed: 10 "
      "mph\nname,lat,lon,score,stay\n,deg,deg,,min\nInn,46.05,14.5,0,\nTower,46.04,14.5,8,3\n");
  CHECK(data.tmax == 8);
  CHECK(data.speed == 16.09344);
  CHECK(data.points[1].duration == 0.05);
  CHECK(dataOfText("time limit: 7:30\nspeed 4\nx,y,score\n0,0,0\n1,1,1\n").tmax == 7.5);
  CHECK(dataOfText("lat,lon,score\n0,0,0\n1,1,1\n\nBudget (m),500,\n").tmax == 0.5);
}

TEST_CASE("sheets: a mix of units that leaves nothing in reach is named") {
  const std::string metres = "easting,northing,score\n500000,100000,0\n501000,100500,5\n";
  checkMentions(remarksOfSheet(readingOfSheet(metres)), "4.5 km/h is 4500 metres an hour");
  checkMentions(remarksOfSheet(readingOfSheet(metres, {.tmax = 5})), "same unit");
  checkMentions(remarksOfSheet(readingOfSheet(sheetWithColumn("visit (h)", "90", "45"))),
                "the shortest visit, 45");
  CHECK(readingOfSheet(metres, {.tmax = 2000}).warnings.empty());
}
