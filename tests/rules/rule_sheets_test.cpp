#include <fmt/core.h>

#include "formats/workbook_writer.hpp"
#include "io/text/time_of_day.hpp"
#include "model/error.hpp"
#include "sheets/sheet_support.hpp"
#include "support/test_host.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

using HoursOfDay = std::pair<double, double>;

const ReadOptions kDayFromNine{.vehicles = 1, .tmax = 8, .end = 0, .speed = 4.5, .departure = 9};

/// A hotel and two sights, with these cells after their scores.
std::string sightsWith(std::string_view titles, std::string_view tower, std::string_view park = "",
                       std::string_view inn = "") {
  return fmt::format(
      "name\tlat\tlon\tscore\t{}\nInn\t46.0512\t14.5061\t0\t{}\nTower\t46.0489\t14.5085\t8\t{}\n"
      "Park\t46.0561\t14.4952\t5\t{}\n",
      titles, inn, tower, park);
}

HoursOfDay hoursOfPoint(const Reading& reading, int point) {
  const double departure = reading.instance->data().departure.value_or(NAN);
  return {departure + reading.instance->point(point).open,
          departure + reading.instance->point(point).close};
}

HoursOfDay hoursOfTower(std::string_view titles, std::string_view tower,
                        std::string_view park = "") {
  return hoursOfPoint(readingOfSheet(sightsWith(titles, tower, park), kDayFromNine), 1);
}

std::string faultOfSights(std::string_view titles, std::string_view tower,
                          std::string_view park = "") {
  return proposeReading(sightsWith(titles, tower, park), "", kDayFromNine).fault;
}

}  // namespace

TEST_CASE("rule sheets: opening hours in one cell, as people type them") {
  for (const char* cell : {"10:00-17:30",
                           "10:00 – 17:30",
                           "10.00-17.30",
                           "10h-17h30",
                           "10am-5:30pm",
                           "10 a.m. to 5.30 P.M.",
                           "10-5:30",
                           "10 - 17.30 Uhr",
                           "1000-1730",
                           "von 10 bis 17:30",
                           "de 10h à 17h30",
                           "de 10:00 a 17:30",
                           "dalle 10 alle 17:30",
                           "10:00:00-17:30:00",
                           "daily 10a-5:30p",
                           "Mo-Fr 10:00-17:30",
                           "Mo 10:00-17:30; Tu 10:00-17:30",
                           "10:00-17:30, closed on Mondays",
                           "10:00~17:30",
                           "10:00-18:00 (last entry 17:30)",
                           "[10, 17.5]",
                           "Mo closed; 10:00-17:30",
                           "１０：００～１７：３０"}) {
    CAPTURE(cell);
    CHECK(hoursOfTower("Opening hours", cell) == HoursOfDay(10, 17.5));
  }
  CHECK(hoursOfTower("hours", "1-5pm", "9-5") == HoursOfDay(13, 17));
  CHECK(hoursOfTower("open", "2-6", "9-5") == HoursOfDay(14, 18));
  CHECK(hoursOfTower("open", "11-1pm") == HoursOfDay(11, 13));
  CHECK(hoursOfTower("open", "noon to midnight") == HoursOfDay(12, 24));
  CHECK(hoursOfTower("open", "12pm-12am") == HoursOfDay(12, 24));
  CHECK(hoursOfTower("open", "from 10:00") == HoursOfDay(10, HUGE_VAL));
  CHECK(hoursOfTower("open", "10:00-sunset") == HoursOfDay(10, HUGE_VAL));
  CHECK(hoursOfTower("open", "dawn to 17:00") == HoursOfDay(0, 17));
  CHECK(hoursOfTower("open", "until 5pm") == HoursOfDay(0, 17));
  CHECK(hoursOfTower("open", "07:00-12:00") == HoursOfDay(7, 12));
  for (const char* title :
       {"Öffnungszeiten", "horaires", "Horario", "orari", "time window", "when", "Visiting hours"})
    CHECK(hoursOfTower(title, "10:00-12:00") == HoursOfDay(10, 12));
}

TEST_CASE("rule sheets: a column for each end of the window") {
  for (const char* titles :
       {"open\tclose", "Opens at\tCloses at", "opening_time\tclosing_time", "from\tto",
        "tw_start\ttw_end", "Open from\tOpen until", "earliest\tlatest", "von\tbis",
        "ouverture\tfermeture", "start time\tend time"}) {
    CAPTURE(titles);
    CHECK(hoursOfTower(titles, "9:30\t4pm") == HoursOfDay(9.5, 16));
  }
  CHECK(hoursOfTower("open\tclose", "2025-05-01T18:00:00+02:00\t2025-05-01 02:00") ==
        HoursOfDay(18, 26));
  CHECK(hoursOfTower("close\topen", "16:00\t9am") == HoursOfDay(9, 16));
  CHECK(hoursOfTower("open\tclose", "10:00\t10:00") == HoursOfDay(10, 10));
  CHECK(hoursOfTower("open\tclose", "\t12:00") == HoursOfDay(0, 12));
  CHECK(hoursOfTower("open\tclose\tlast entry", "9:00\t17:00\t16:15") == HoursOfDay(9, 16.25));
  CHECK(hoursOfTower("open\tclose", "2025-05-02 01:00\t2025-05-02T02:00:00",
                     "2025-05-01 10:00\t") == HoursOfDay(25, 26));
}

TEST_CASE("rule sheets: always open, closed, and past midnight") {
  for (const char* cell :
       {"", "-", "24h", "24/7", "Open 24 hours", "all day", "00:00-24:00", "0:00-23:59"}) {
    CAPTURE(cell);
    const Reading reading = readingOfSheet(sightsWith("hours", cell, "10:00-12:00"), kDayFromNine);
    CHECK(!reading.instance->point(1).hasWindow());
    CHECK(reading.warnings.empty());
  }
  for (const char* cell : {"closed", "Closed", "geschlossen", "fermé", "Temporarily closed"})
    CHECK(dataOfText(sightsWith("open\tclose", cell, "10:00\t12:00"), kDayFromNine)
              .points[1]
              .excluded);
  const Reading vague =
      readingOfSheet(sightsWith("hours", "Closed Mondays", "10:00-12:00"), kDayFromNine);
  CHECK(!vague.instance->point(1).excluded);
  checkMentions(remarksOfSheet(vague), "Line 3: \"Closed Mondays\" gives no time");

  CHECK(hoursOfTower("hours", "18:00-02:00") == HoursOfDay(18, 26));
  CHECK(hoursOfTower("hours", "22-2", "9:00-17:00") == HoursOfDay(22, 26));
  CHECK(hoursOfTower("hours", "09:00-05:00") == HoursOfDay(9, 29));
  CHECK(hoursOfTower("open\tclose", "10:00\t2:00", "9:00\t17:00") == HoursOfDay(10, 26));
  CHECK(hoursOfTower("open\tclose", "9:00\t5:00", "9:00\t17:00") == HoursOfDay(9, 17));
  CHECK(hoursOfTower("hours", "9-5", "9:00-17:00") == HoursOfDay(9, 17));
  CHECK(hoursOfTower("hours", "10:00-2:00", "9:00-17:00") == HoursOfDay(10, 14));
  CHECK(hoursOfTower("hours", "06:00-08:00") == HoursOfDay(6, 8));
  ReadOptions night = kDayFromNine;
  const std::string bars = sightsWith("hours", "01:00-04:00", "18:00-02:00");
  night.departure = 22;
  CHECK(hoursOfPoint(readingOfSheet(bars, night), 1) == HoursOfDay(25, 28));
  night.departure = 1;
  CHECK(hoursOfPoint(readingOfSheet(bars, night), 2) == HoursOfDay(-6, 2));
}

TEST_CASE("rule sheets: what is no single window is refused by name") {
  for (const char* cell :
       {"9:00-12:00, 14:00-18:00", "9-12 / 14-18", "Mo-Fr 9-17; Sa 10-14", "closed 12-14"})
    checkMentions(faultOfSights("opening hours", cell),
                  "Line 3: this is a problem with several windows");
  checkMentions(faultOfSights("open1\tclose1\topen2\tclose2", "9\t12\t14\t18"), "several windows");
  checkMentions(faultOfSights("morning\tafternoon", "9:00-12:00\t14:00-18:00"), "several windows");
  checkMentions(faultOfSights("opening hours", "1 May-30 Sep", "9-17"), "cannot be read");
  checkMentions(faultOfSights("open\tclose", "9:75\t17:00", "9:00\t17:00"),
                "Line 3: \"9:75\" cannot be read");
  checkMentions(faultOfSights("open\tclose", "9:00\t#REF!", "9:00\t17:00"), "#REF!");
  checkMentions(faultOfSights("open\tclose", "9:00\t95"), "Line 3: 95 is no time of day");
  checkMentions(faultOfSights("opening hours", "10:00", "9-17\nMill\t46\t14\t1\t9-17"),
                "Line 3: \"10:00\" cannot be read");
  checkMentions(faultOfSights("hours\tmust see", "closed\tx", "9:00-17:00"),
                "required, but closed");
  // The preview then lets the column be ignored.
  CHECK(ImportPreview::isCalledFor(proposeReading(sightsWith("open", "9-12, 14-18"), "")));
}

TEST_CASE("rule sheets: bare numbers are times of day only where they look it") {
  for (const char* cells :
       {"10\t17.30", "1000\t1730", "10\t17.5", "10\t17,30", "600\t1050", "36000\t63000"}) {
    const Reading reading = readingOfSheet(sightsWith("open\tclose", cells), kDayFromNine);
    CHECK(hoursOfPoint(reading, 1) == HoursOfDay(10, 17.5));
    CHECK(reading.asks(Topic::WindowUnit));
  }
  CHECK(hoursOfTower("open\tclose", "1\t2.5") == HoursOfDay(10, 11.5));
  CHECK(hoursOfTower("open (min)\tclose（min）", "6\t30") == HoursOfDay(9.1, 9.5));
  ReadOptions elapsed = kDayFromNine;
  elapsed.windowUnit = WindowUnit::Hours;
  CHECK(hoursOfPoint(readingOfSheet(sightsWith("open\tclose", "6\t7"), elapsed), 1) ==
        HoursOfDay(15, 16));

  const Reading plane = readingOfSheet("x,y,score,open,close\n0,0,0,,\n3,4,2,9,17\n",
                                       {.vehicles = 1, .tmax = 30, .end = 0});
  CHECK(plane.instance->point(1) == Point{3, 4, 2, 0, "", 9, 17});
  CHECK(remarksOfSheet(plane).empty());
}

TEST_CASE("rule sheets: columns that only sound like rules are left out") {
  for (const auto& [title, tower, park] :
       std::initializer_list<std::array<const char*, 3>>{{"open now", "TRUE", "FALSE"},
                                                         {"opening year", "1889", "1925"},
                                                         {"due date", "2025-05-01", "2025-05-02"},
                                                         {"booking required", "yes", "no"},
                                                         {"Required (ticket)", "yes", "no"},
                                                         {"closed", "Monday", "Sunday"},
                                                         {"start", "10:00", "11:00"},
                                                         {"hours", "1-2", "2-3"}}) {
    CAPTURE(title);
    const Reading reading = readingOfSheet(sightsWith(title, tower, park), kDayFromNine);
    CHECK(!reading.instance->hasRules());
    checkMentions(ignoredText(reading.ignored), title);
  }
}

TEST_CASE("rule sheets: the departure is given, stated, the depot's, or the first opening") {
  const std::string sheet = sightsWith("hours", "10:00-12:00", "8:30-17:00");
  const Reading proposed = readingOfSheet(sheet);
  CHECK(proposed.instance->data().departure == 8.5);
  CHECK(proposed.asks(Topic::Departure));
  for (const char* line : {"Departure: 7:15\n", "Start 7.15 am\n", "# start time\t07:15\n"}) {
    const Reading stated = readingOfSheet(line + sheet);
    CHECK(stated.instance->point(1).open == 2.75);
    CHECK(!stated.asks(Topic::Departure));
    CHECK(dataOfText(line + sheet, kDayFromNine).points[1].open == 1);
  }
  const InstanceData fromNine = dataOfText(sightsWith("hours", "from 9:00"), kDayFromNine);
  CHECK(withOptions(fromNine, {.departure = 8}).points[1].open == 1);
  const std::string hotel = sightsWith("hours", "10:00-12:00", "", "9:30-16:00");
  const InstanceData day = dataOfText(hotel, {.speed = 4.5});
  CHECK(std::tuple(day.departure, day.tmax, day.points[0].hasWindow()) ==
        std::tuple(9.5, 6.5, false));
  CHECK(dataOfText("budget: 9 h\n" + hotel, {.speed = 4.5}).tmax == 6.5);
  checkMentions(remarksOfSheet(readingOfSheet(hotel, kDayFromNine)),
                "The end closes after 7 hours");
  CHECK(dataOfText("x,y,score,open,close\n0,0,0,100,160\n3,4,2,110,120\n", {}).points[1].close ==
        20);
}

TEST_CASE("rule sheets: times of day come to the budget's unit") {
  const std::string sheet = sightsWith("hours\tvisit (min)", "10:00-12:00\t30", "9:00-17:00\t45");
  const Reading walk = readingOfSheet(sheet, {.tmax = 8});
  CHECK(walk.instance->point(1) == Point{14.5085, 46.0489, 8, 0.5, "Tower", 1, 3});
  checkMentions(remarksOfSheet(walk), "5 km/h was taken");
  ReadOptions road{.tmax = 300,
                   .matrix = "minutes,Inn,Tower,Park\nInn,0,6,12\nTower,7,0,18\nPark,12,18,0\n"};
  CHECK(dataOfText(sheet, road).points[1] == Point{14.5085, 46.0489, 8, 30, "Tower", 60, 180});
  road.tmax = 5;
  road.endsVisitsByClose = true;
  CHECK(dataOfText(sheet, road).points[1] == Point{14.5085, 46.0489, 8, 0.5, "Tower", 1, 2.5});
}

TEST_CASE("rule sheets: required and excluded points") {
  for (const char* title :
       {"required", "Must see", "must_visit?", "MustSee", "mandatory (y/n)", "Pflicht"}) {
    for (const char* yes : {"yes", "x", "X", "TRUE", "1", "Y", "✓", "ja", "oui", "sí"}) {
      CAPTURE(title, yes);
      CHECK(readingOfSheet(sightsWith(title, yes, "no", yes)).instance->required() ==
            std::vector{1});
    }
  }
  CHECK(readingOfSheet(sightsWith("priority", "high", "Must see")).instance->required() ==
        std::vector{2});
  CHECK(dataOfText(sightsWith("skip", "x")).points[1].excluded);
  checkMentions(faultOfSights("required", "yes", "perhaps"),
                "Line 4: \"perhaps\" does not say whether");
  CHECK(dataOfText("end: anywhere\n" + sightsWith("required", "")).endsAnywhere);
}

TEST_CASE("rule sheets: a workbook's time cells, through the preview") {
  const auto text = [](const char* words) {
    return fmt::format("<c t='inlineStr'><is><t>{}</t></is></c>", words);
  };
  const auto row = [&](const char* name, double x, double opens, double closes, int isRequired) {
    return fmt::format(
        "<row>{}<c><v>46.05</v></c><c><v>{}</v></c><c><v>5</v></c><c s='1'><v>{}</v></c>"
        "<c s='1'><v>{}</v></c><c t='b'><v>{}</v></c></row>",
        text(name), x, opens / 24, closes / 24, isRequired);
  };
  std::string rows = "<row>";
  for (const char* title : {"Place", "Lat", "Lon", "Score", "Opens", "Closes", "Must see"})
    rows += text(title);
  rows += "</row>" + row("Inn", 14.5, 0, 24, 0) + row("Tower", 14.51, 9.5, 17, 1) +
          row("Bar", 14.52, 18, 2, 0);
  TestPage page;
  Importer& importer = page.app.importer;
  importer.open({{"day.xlsx",
                  workbookOf({.styles = "<cellXfs><xf numFmtId='0'/><xf numFmtId='20'/></cellXfs>",
                              .sheets = {rows}})}});
  REQUIRE(importer.preview());
  checkMentions(importer.preview()->remarks().at(0).text, "speed and departure");
  CHECK(importer.preview()->reading().instance->data().departure == 9.5);
  importer.preview()->answer([](ReadOptions& options) { options.departure = 11; });
  importer.accept();
  const InstanceData& data = page.app.workspace.instance()->data();
  CHECK(data.points[1] == Point{14.51, 46.05, 5, 0, "Tower", -1.5, 6, true});
  CHECK(data.points[2] == Point{14.52, 46.05, 5, 0, "Bar", 7, 15});
}

TEST_CASE("rule sheets: lists of places in JSON") {
  const auto towerWith = [](const std::string& fields) {
    return proposeReading(
        R"({"departure":"8:00","budget":8,"speed":4,"places":[{"lat":46.05,"lon":14.5,"score":0},
                             {"lat":46.06,"lon":14.5,"score":5,"required":true,)" +
            fields + "}]}",
        "");
  };
  for (const char* fields : {R"("open":"9:00","close":"17:00")", R"("opening_hours":"09:00-17:00")",
                             R"("hours":{"open":"9am","close":"5pm"})",
                             R"("time_window":["9:00","17:00"])", R"("time_windows":[[9,17]])"}) {
    CAPTURE(fields);
    const Reading reading = towerWith(fields);
    REQUIRE(reading.instance);
    CHECK(reading.instance->point(1) == Point{14.5, 46.06, 5, 0, "", 1, 9, true});
  }
  checkMentions(towerWith(R"("time_windows":[[9,12],[14,17]])").fault, "several windows");
}

TEST_CASE("rule sheets: a departure is read as it is written") {
  for (const double hour : {0.0, 9.0, 9.3, 12.25, 9 + 1 / 3.0, 9.123456789, 0.001, 23.9999})
    CHECK(parseDeparture(departureText(hour)) == hour);
  CHECK(parseDeparture("2:30 pm") == 14.5);
  CHECK(parseDeparture("9.30") == 9.5);
  for (const char* text : {"24:00", "9:60", "-1", "soon", "13am", "9-10"})
    CHECK_THROWS_AS(parseDeparture(text), InputError);
}
