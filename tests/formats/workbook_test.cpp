#include "formats/format_support.hpp"
#include "formats/workbook_writer.hpp"
#include "io/formats/workbook/number_format.hpp"
#include "io/text/scan.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

/// Rows of cells parted by bars. A cell in angle brackets is taken as it is.
std::string sheetOfCells(std::string_view text) {
  std::string xml;
  for (std::string_view row; !(row = takeWord(text, "\n")).empty(); xml += "</row>") {
    xml += "<row>";
    for (std::string_view cell; !(cell = takeWord(row, "|")).empty();) {
      xml += cell[0] == '<'     ? std::string(cell)
             : isDigit(cell[0]) ? fmt::format("<c><v>{}</v></c>", cell)
                                : fmt::format("<c t='inlineStr'><is><t>{}</t></is></c>", cell);
    }
  }
  return xml;
}

std::string sheetOfSights(const std::string& lastScore = "7") {
  return sheetOfCells(
      "name|lat|lon|score\nInn|46.05|14.5|0\nCafé, old|46.061|14.512|5\nMill|46.04|14.52|" +
      lastScore);
}

std::string workbookOfFourSheets(const std::string& sights = sheetOfSights()) {
  return workbookOf({.main =
                         "<sheets><sheet name='Old' state='hidden' r:id='s1'/>"
                         "<sheet name='Read me' r:id='s2'/><sheet name='Sights' r:id='s3'/>"
                         "<sheet name='Grid' r:id='s4'/><sheet name='Blank' r:id='s5'/></sheets>",
                     .sheets = {sheetOfSights("1"), sheetOfCells("Our trip of 2 days"), sights,
                                sheetOfCells("x|y|score\n0|0|0\n3|4|9"), "<row><c s='1'/></row>"}});
}

}  // namespace

TEST_CASE("formats: a workbook's cells are read as they are shown") {
  const std::string text = formatSample("workbook/two_sheets.txt");
  std::string_view lines = text;
  const auto next = [&] { return std::string(takeWord(lines, "\n")); };
  const Reading reading = goodReading(
      workbookOf({.main = next(), .strings = next(), .styles = next(), .sheets = {next(), next()}}),
      {.speed = 4});
  CHECK(reading.table.header == std::vector<std::string>{"name", "x", "y", "score", "visit"});
  CHECK(reading.instance->data().points == std::vector<Point>{{}, {1.125, 2, 7, 1.5, "Mill"}});
}

TEST_CASE("formats: a workbook's strings lose their escapes and phonetic guides") {
  const std::string sheet =
      withReplaced(sheetOfSights(), "t='inlineStr'><is><t>Mill</t></is>", "t='s'><v>0</v>");
  checkSamplePlaces(workbookOf(
      {.strings = "<si><t>Mi_x006C_l_x000D_</t><rPh><t>miru</t></rPh></si>", .sheets = {sheet}}));
  checkRefusal(workbookOf({.sheets = {sheet}}), "damaged");
}

TEST_CASE("formats: number formats tell times and dates from numbers") {
  const auto shown = [](const char* code, double value) {
    return NumberFormat::ofCode(code).cellOf(value, false);
  };
  CHECK(shown("h:mm AM/PM", 0.0625) == "1:30");
  CHECK(shown("[h]:mm:ss", 1.0625) == "25:30:00");
  CHECK(shown("mm:ss", 45.0 / 1440) == "0:45:00");
  CHECK(shown("[mm]", 45.5 / 1440) == "0:45:30");
  CHECK(shown("[$-409]d\\-mmm\\-yy;@", 45413) == "2024-05-01");
  CHECK(shown("0\" min\"", 45) == "45 min");
  CHECK(shown("0.0\\ \\h", 1.5) == "1.5 h");
  for (const char* code :
       {"General", "0.00E+00", "[Red]0.0", "0\" days\"", "#,##0\\ [$USD]", "0_h"}) {
    CHECK(shown(code, 2.5) == "2.5");
  }
  CHECK(NumberFormat::builtIn(20).cellOf(0.375, false) == "9:00");
  CHECK(NumberFormat::builtIn(22).cellOf(43951.5, true) == "2024-05-01 12:00");
}

TEST_CASE("formats: the first sheet of places is read, and the others are named") {
  const std::string workbook = workbookOfFourSheets();
  const Reading reading = checkSamplePlaces(workbook);
  CHECK(reading.sheets == std::vector<std::string>{"Read me", "Sights", "Grid"});
  CHECK(reading.sheet == "Sights");
  CHECK(reading.asks(Topic::Sheet));
  CHECK(ignoredText(reading.ignored) ==
        R"(Left out: sheet "Read me"; sheet "Grid"; sheet "Old" (hidden).)");
  CHECK(dataOfText(workbook, {.sheet = "grid"}).points[1].score == 9);
  CHECK(goodReading(workbook, {.sheet = "3"}).sheet == "Grid");
  CHECK(dataOfText(workbook, {.sheet = "Old"}).points[2].score == 1);
  checkRefusal(workbook, "no sheet \"9\"", {.sheet = "9"});
  checkRefusal(workbook, "Sheet \"Blank\" is empty", {.sheet = "Blank"});
}

TEST_CASE("formats: numbers inside a workbook's text never split a cell") {
  const std::string sheet = sheetOfCells("Inn at 3 4 5|0\nBar at 6 7 8|5\nMill 1 2 3|7");
  const InstanceData data =
      dataOfText(workbookOf({.sheets = {sheet}}), {.matrix = formatSample("places/osrm.json")});
  CHECK(std::tuple(data.points[1].name, data.points[1].score) == std::tuple("Bar at 6 7 8", 5));
  const std::string unsplit =
      sheetOfCells("name;lat;lon;score\nInn;46,05;14,5;0\nMill;46,04;14,52;7");
  CHECK(dataOfText(workbookOf({.sheets = {unsplit}})).points[1] == innCafeAndMill()[2]);
}

TEST_CASE("formats: a fault in a workbook names its sheet and row") {
  const std::string sheet = sheetOfSights("<c t='e'><v>#DIV/0!</v></c>");
  checkRefusal(workbookOfFourSheets("<row r='7'/>" + sheet),
               "Sheet \"Sights\": Row 11: the score is \"#DIV/0!\"");
}

TEST_CASE("formats: a formula that was never worked out is no score of 0") {
  checkRefusal(workbookOf({.sheets = {sheetOfSights("<c r='D4'><f>3+4</f><v/></c>")}}),
               "formula in D4 has no saved value");
  WorkbookParts parts{.sheets = {sheetOfSights("<c r='D4'><f>3+4</f><v>0</v></c>")}};
  CHECK(dataOfText(workbookOf(parts)).points[2].score == 0);
  parts.main += "<calcPr fullCalcOnLoad='1'/>";
  checkRefusal(workbookOf(parts), "formula in D4 has no saved value");
}

TEST_CASE("formats: the limits hold inside a workbook", "[slow]") {
  std::string rows, uses;
  for (int row = 0; row <= 20'000; ++row) rows += "\n1|2|3";
  checkRefusal(workbookOf({.sheets = {sheetOfCells("x|y|score" + rows)}}), "limit of 20000");
  for (int row = 0; row < 700; ++row) uses += "<row><c t='s'><v>0</v></c></row>";
  checkRefusal(workbookOf({.strings = "<si><t>" + std::string(100'000, 'a') + "</t></si>",
                           .sheets = {uses}}),
               "64 MB");
  checkRefusal(workbookOf({.sheets = {sheetOfSights("<c r='XFD4'><v>1</v></c>")}}), "columns");
  // In the directory, the top byte of an entry's unpacked size lies 19 bytes before its path.
  std::string bomb = workbookOf({.sheets = {sheetOfSights()}});
  bomb[bomb.rfind("xl/s1.xml") - 19] = 0x10;
  checkRefusal(bomb, "64 MB");
}
