#include "formats/workbook_writer.hpp"
#include "sheets/sheet_support.hpp"
#include "support/test_host.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

const NamedFile kDroppedSights{"sights.csv",
                               "id,name,lat,lon,score,visit "
                               "(min)\n11,Inn,46.0512,14.5061,0,\n12,Tower,46.0489,14.5085,8,"
                               "30\n13,Park,46.0561,14.4952,5,15\n"};
const NamedFile kDroppedTimes{"times.csv",
                              "minutes,Park,Inn,Tower\nPark,0,12,18\nInn,12,0,6\nTower,18,6,0\n"};

void checkSightsHaveTimes(Importer& importer) {
  REQUIRE(importer.preview());
  CHECK(importer.waiting() == 0);
  const InstancePtr instance = importer.preview()->reading().instance;
  REQUIRE(instance);
  CHECK(instance->point(1) == Point{14.5085, 46.0489, 8, 0.5, "Tower"});
  CHECK(instance->travel(0, 1) == 0.1);
  CHECK(importer.preview()->name == "sights");
}

}  // namespace

TEST_CASE("sheets: a dropped matrix finds its places, whenever they came") {
  TestPage page;
  Importer& importer = page.app.importer;
  SECTION("together") { importer.open({kDroppedTimes, kDroppedSights}); }
  SECTION("onto their preview") {
    importer.open({kDroppedSights});
    importer.open({kDroppedTimes});
  }
  SECTION("before them") {
    importer.open({kDroppedTimes});
    importer.open({kDroppedSights});
  }
  SECTION("after they were opened, by their ids") {
    importer.open({kDroppedSights});
    importer.accept();
    importer.open({{"times.csv", "minutes,13,11,12\n13,0,12,18\n11,12,0,6\n12,18,6,0\n"}});
  }
  SECTION("after they were edited") {
    importer.open({kDroppedSights});
    importer.accept();
    page.app.workspace.change([](InstanceData& data) { data.vehicles = 3; });
    importer.open({kDroppedTimes});
    CHECK(importer.preview()->lastInstance()->vehicles() == 3);
  }
  checkSightsHaveTimes(importer);
  importer.detachMatrix();
  CHECK(importer.preview()->name == "times");
  CHECK(importer.preview()->reading().instance->point(0).score == 1);
}

TEST_CASE("sheets: a matrix that does not suit the places stands alone, with the reason") {
  TestPage page;
  page.app.importer.open(
      {kDroppedSights, {"times.csv", withReplaced(kDroppedTimes.bytes, "Park", "Lake")}});
  checkMentions(page.app.workspace.notices.all().at(0).text,
                "times.csv was not joined to sights.csv");
  CHECK(page.app.importer.waiting() == 1);
}

TEST_CASE("sheets: the preview keeps the units of a matrix and its budget apart") {
  TestPage page;
  page.app.importer.open({kDroppedTimes, kDroppedSights});
  ImportPreview& preview = *page.app.importer.preview();
  preview.answer([](ReadOptions& options) { options.tmax = 30; });
  CHECK(preview.reading().units.budget == MeasureUnit::Hours);
  // 6 km at the proposed speed of driving.
  preview.setMatrixUnit(MeasureUnit::Kilometres);
  CHECK(preview.reading().instance->travel(0, 1) == 6.0 / 50);
  preview.setMatrixUnit(MeasureUnit::Seconds);
  CHECK(preview.reading().instance->travel(0, 1) / preview.reading().instance->point(1).duration ==
        6.0 / 1800);
}

TEST_CASE(
    "sheets: what is left out of a file that needs no preview gets a notice, until the next file") {
  TestPage page;
  const std::vector<Notice>& notices = page.app.workspace.notices.all();
  page.app.importer.open(
      {{"a.csv", "x,y,score,role,vehicles,tmax,floor\n0,0,0,depot,1,9,1\n1,1,2,,,,3\n"}});
  CHECK(!page.app.importer.preview());
  REQUIRE(notices.size() == 1);
  CHECK(notices[0].text == "a.csv: Left out: column \"floor\".");

  page.app.importer.open({{"bad.txt", "nothing"}});
  REQUIRE(notices.size() == 1);
  CHECK(notices[0].kind == Notice::Kind::Error);
  page.app.importer.open({kDroppedSights});
  CHECK(page.app.importer.preview());
  CHECK(notices.empty());
}

TEST_CASE("sheets: the preview of a workbook offers its other sheet, and that sheet's matrix") {
  const auto rowsOf = [](const std::string& csv) {
    const std::string open = "<c t=\"inlineStr\"><is><t>", close = "</t></is></c>";
    const std::string cells = withReplaced(csv, ",", close + open);
    return "<row>" + open + withReplaced(cells, "\n", close + "</row><row>" + open) + close +
           "</row>";
  };
  TestPage page;
  page.app.importer.open(
      {{"sights.xlsx",
        workbookOf(
            {.main = R"(<sheets><sheet name="A" r:id="s1"/><sheet name="B" r:id="s2"/></sheets>)",
             .sheets = {rowsOf(kDroppedSights.bytes), rowsOf(kDroppedTimes.bytes)}})}});
  REQUIRE(page.app.importer.preview());
  ImportPreview& preview = *page.app.importer.preview();
  REQUIRE(preview.offersOwnMatrix());
  preview.useOwnMatrix(true);
  checkSightsHaveTimes(page.app.importer);
  CHECK(ignoredText(preview.reading().ignored) == "Left out: column \"id\".");

  preview.setSheet("B");
  CHECK(!preview.offersOwnMatrix());
  CHECK(preview.reading().instance->point(0).name == "Park");
}
