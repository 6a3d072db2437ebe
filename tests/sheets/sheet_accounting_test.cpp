#include <fmt/format.h>
#include <fmt/ranges.h>

#include "model/random.hpp"
#include "sheets/sheet_support.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

using SheetCells = std::vector<std::vector<std::string>>;

const std::vector<SheetCells> kValidSheets{
    {{"x", "y", "score"}, {"0", "0", "0"}, {"1.5", "2", "10"}, {"3", "1", "5"}},
    {{"name", "lat", "lon", "rating", "visit (min)"},
     {"Inn", "46.0512", "14.5061", "0", "0"},
     {"Tower", "46.0489", "14.5085", "4.5", "30"}},
    {{"WKT", "name", "prize"},
     {"POINT (14.5061 46.0512)", "Inn", "0"},
     {"POINT (14.5085 46.0489)", "Tower", "8"}},
    {{"name", "score", "Inn", "Tower", "Park"},
     {"Inn", "0", "0", "5", "7"},
     {"Tower", "8", "5", "0", "3"},
     {"Park", "5", "7", "3", "0"}}};

std::vector<std::string> linesOfSheet(const SheetCells& cells, std::string_view separator) {
  std::vector<std::string> lines;
  for (const auto& row : cells) lines.push_back(fmt::to_string(fmt::join(row, separator)));
  return lines;
}

Reading readingOfLines(const std::vector<std::string>& lines) {
  return readingOfSheet(fmt::to_string(fmt::join(lines, "\n")));
}

/// Without vowels it means nothing, and it is too long for a unit.
std::string meaninglessWord(Random& random) {
  std::string word;
  for (int length = 5 + random.below(6); length > 0; --length)
    word += "bcfgjkpqvwz"[random.below(11)];
  return word;
}

}  // namespace

TEST_CASE("sheets: an unknown column, wherever it stands, is reported and changes nothing") {
  for (int seed = 0; seed < 400; ++seed) {
    Random random(seed);
    SheetCells cells = kValidSheets[seed % kValidSheets.size()];
    const std::string separator(1, ",;\t|"[random.below(4)]);
    const Reading before = readingOfLines(linesOfSheet(cells, separator));
    const std::string title = meaninglessWord(random);
    const int at = random.below(std::ssize(cells[0]) + 1), most = 1 << random.below(20);
    for (auto& row : cells)
      row.insert(row.begin() + at,
                 &row == cells.data() ? title : std::to_string(random.below(most)));
    CAPTURE(seed, cells);
    const Reading after = readingOfLines(linesOfSheet(cells, separator));
    CHECK(after.instance->data() == before.instance->data());
    REQUIRE(after.ignored.size() == 1);
    CHECK((after.ignored[0].kind == "column" && after.ignored[0].name == title));
  }
}

TEST_CASE(
    "sheets: an unknown line with a number, wherever it stands, is reported and changes nothing") {
  for (int seed = 0; seed < 400; ++seed) {
    Random random(seed);
    const std::string separator(1, ",;\t|"[random.below(4)]);
    std::vector<std::string> lines =
        linesOfSheet(kValidSheets[seed % kValidSheets.size()], separator);
    const Reading before = readingOfLines(lines);
    const std::string line =
        fmt::format("{}{}{}{}", random.below(2) ? "# " : "", meaninglessWord(random),
                    random.below(2) ? ": " : " ", random.below(1000));
    const int at = random.below(std::ssize(lines) + 1);
    lines.insert(lines.begin() + at, line);
    CAPTURE(seed, lines);
    const Reading after = readingOfLines(lines);
    CHECK(after.instance->data() == before.instance->data());
    REQUIRE(after.ignored.size() == 1);
    CHECK((after.ignored[0].name == line && after.ignored[0].line == at + 1));
  }
}

TEST_CASE("sheets: titles, headings, totals and notes are named by their lines") {
  const Reading reading = readingOfSheet(
      "Trip of 2024,,,\nname,x,y,score\nA,0,0,0\nB,1,1,3\n,,,\nDay "
      "2,,,\nC,1,2,4\nTotal,,,7\n,,,\nSource,2023,,\n");
  CHECK(ofEachPoint(reading, &Point::name) == SheetNames{"A", "B", "C"});
  std::vector<int> lines;
  lines.reserve(reading.ignored.size());
  for (const IgnoredPart& part : reading.ignored) lines.push_back(part.line);
  CHECK(lines == std::vector{1, 6, 8, 10});

  const Reading chao =
      readingOfSheet("n 2\nm 1\nservice 5\ntmax 9\n0 0 0 7 # was 4\n1 1 0 7\nmade in 2024\n", {});
  CHECK(
      ignoredText(chao.ignored) ==
      R"(Left out: column 4; line 3 "service 5"; line 5 "# was 4"; line 7 "made in 2024" (not a point).)");
}

TEST_CASE("sheets: a last row called Total that is kept as a point gets a warning") {
  const Reading reading =
      readingOfSheet("name,x,y,score,role\nA,0,0,0,start\nB,1,1,3,\nC,1,2,4,end\nTotal,2,3,7,\n");
  CHECK(reading.instance->size() == 4);
  REQUIRE(reading.warnings.size() == 1);
  CHECK(reading.warnings[0].ends_with("was read as a point, not as a row of totals."));
}

TEST_CASE("sheets: a time of day or an address is not the number of a depot") {
  for (const std::string line : {"Start 2:00", "start: 2 pm", "Depot: 2 High Street"}) {
    const Reading reading = readingOfSheet(line + "\nx,y,score\n0,0,0\n1,1,1\n", {});
    CHECK(reading.instance->start() == 0);
    CHECK(reading.ignored.at(0).name == line);
  }
}
