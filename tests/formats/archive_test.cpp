#include "io/archive/archive.hpp"

#include "formats/format_support.hpp"
#include "formats/workbook_writer.hpp"
#include "io/archive/gzip.hpp"
#include "io/text/decode.hpp"
#include "model/error.hpp"
#include "support/cli.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

std::vector<std::string> namesInZip(std::string bytes) {
  std::vector<std::string> names;
  for (const NamedFile& file : unpack({"z", std::move(bytes)}))
    names.push_back(file.name.substr(2));
  return names;
}

}  // namespace

TEST_CASE("formats: a zip from Windows keeps its names and folders") {
  const CliRun run = runCli(
      {"check", fixturePath("cases/six.txt"), fixturePath("cases/answers_cp437.zip"), "--csv"});
  CHECK(run.code == 0);
  checkMentions(run.out, "équipe grün.txt,valid,30,");
  checkMentions(run.out, "late/team 2.txt,valid,20,");
}

TEST_CASE("formats: a zip's names may be in UTF-8, or in its Unicode path field") {
  const auto field = [](const std::string& of) {
    return "up" + littleEndian(11, 2) + '\1' + checksumOf(of) + "東京";
  };
  CHECK(
      namesInZip(zipOf({{"??", "1", field("??")}, {"renamed", "2", field("??")}, {"Zoë", "3"}})) ==
      std::vector<std::string>{"Zoë", "renamed", "東京"});
  for (const std::string marker : {"PK\7\10", "PK00"}) {
    CHECK(namesInZip(marker + zipOf({{"a", "1"}})) == std::vector<std::string>{"a"});
  }
}

TEST_CASE("formats: a document that is a zip stays whole, and is refused by its kind") {
  const std::string word = zipOf({{"word/document.xml", "<w/>"}, {"[Content_Types].xml", "<T/>"}});
  const auto openDocument = [](const std::string& kind) {
    return zipOf(
        {{"content.xml", "<o/>"}, {"mimetype", "application/vnd.oasis.opendocument." + kind}});
  };
  const std::string numbers = zipOf({{"Data/a.jpg", "j"}, {"Index/Document.iwa", "i"}});
  CHECK(namesInZip(zipOf({{"a.docx", word},
                          {"b.odt", openDocument("text")},
                          {"c.numbers", numbers},
                          {"d.xlsx", workbookOf({})},
                          {"e.kmz", formatSample("archive/places.kmz")}})) ==
        std::vector<std::string>{"a.docx", "b.odt", "c.numbers", "d.xlsx", "e.kmz"});
  CHECK(namesInZip(zipOf({{"a.kml", "<kml/>"}, {"b.kml", "<kml/>"}})).size() == 2);
  checkRefusal(word, "Word document");
  checkRefusal(openDocument("spreadsheet"), ".ods");
  checkRefusal(numbers, ".numbers");
  checkRefusal("\xD0\xCF\x11\xE0\xA1\xB1", ".xls");
}

TEST_CASE("formats: gzip is unpacked, within the limit") {
  const std::string packed = formatSample("archive/chao.txt.gz"),
                    plain = formatSample("table/chao.txt");
  CHECK(dataOfText(packed) == dataOfText(plain));
  std::vector<std::string> warnings;
  CHECK(decodeText(packed, warnings) == decodeText(plain, warnings));
  CHECK(gunzip(packed + packed + std::string(9, '\0')) == plain + plain);
  const std::string cut = packed.substr(0, packed.size() - 5);
  checkRefusal(cut, "damaged");
  CHECK(namesInZip(zipOf({{"a.txt.gz", packed}, {"b.txt.gz", cut}})) ==
        std::vector<std::string>{"a.txt", "b.txt.gz"});
  size_t bytesLeft = 2 * plain.size() - 1;
  CHECK(gunzip(packed, bytesLeft) == plain);
  CHECK_THROWS_AS(gunzip(packed, bytesLeft), InputError);
}
