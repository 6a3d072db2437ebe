#include <nlohmann/json.hpp>

#include "formats/format_support.hpp"
#include "io/document/json.hpp"
#include "io/text/scan.hpp"
#include "support/cli.hpp"

using namespace toplab;
using namespace toplab::testing;

namespace {

/// The addition must change nothing, and be named, or lie in a part that is named as a whole.
void checkAdditionIsNamed(const std::string& valid, const std::string& changed,
                          bool isInLeftOutPart = false) {
  INFO(changed);
  const Reading before = goodReading(valid), after = goodReading(changed);
  CHECK(after.instance->data() == before.instance->data());
  const auto isAddition = [](const IgnoredPart& part) {
    return lowerCase(part.name).find("zork") != std::string::npos;
  };
  CHECK((isInLeftOutPart || std::ranges::any_of(after.ignored, isAddition)));
}

void collectJsonObjects(Json& value, std::vector<Json*>& objects) {
  if (value.is_object()) objects.push_back(&value);
  if (!value.is_structured()) return;
  for (Json& member : value) collectJsonObjects(member, objects);
}

/// Whether the place in the text lies between `open` and the next `close`.
bool liesWithin(const std::string& text, size_t at, const std::string& open,
                const std::string& close) {
  const size_t first = text.find(open);
  return first <= at && at <= text.find(close, first);
}

}  // namespace

TEST_CASE("formats: an unknown keyword, section or line of a TSPLIB file is named") {
  for (const char* file : {"oplib/places.txt", "oplib/matrix.txt", "oplib/prizes.txt"}) {
    const std::string valid = formatSample(file);
    int tried = 0;
    for (size_t at = 0; at < valid.size(); at = std::min(valid.find('\n', at), valid.size()) + 1) {
      if (!isLetter(valid[at])) continue;
      checkAdditionIsNamed(valid, std::string(valid).insert(at, "ZORK : 12\n"));
      checkAdditionIsNamed(valid, std::string(valid).insert(at, "ZORK_SECTION\n1 5\n2 6\n"));
      ++tried;
    }
    CHECK(tried > 3);
    checkAdditionIsNamed(valid, "* zork 12\n" + valid);
    checkAdditionIsNamed(valid, valid + "\nEOF\nzork 12\n");
  }
}

TEST_CASE("formats: an unknown field in any object of a JSON file is named") {
  for (const char* file : {"document/saved.json", "document/matrix.json", "places/places.geojson",
                           "places/nested.json", "places/columns.json", "places/osrm.json"}) {
    const std::string valid = formatSample(file);
    Json root = Json::parse(valid);
    std::vector<Json*> objects;
    collectJsonObjects(root, objects);
    for (size_t index = 0; index < objects.size(); ++index) {
      for (const char* value : {"12", "\"no. 12\"", "[9, 17]", "{\"from\": 9}"}) {
        Json changed = root;
        std::vector<Json*> copies;
        collectJsonObjects(changed, copies);
        const std::string text = copies[index]->dump();
        const bool isLeftOut =
            text.find("Inn") == text.npos && text.find("Ok") == text.npos &&
            (text.find("Walk") != text.npos || text.find("LineString") != text.npos ||
             text.find("\"location\":[") != text.npos);
        (*copies[index])["zork"] = Json::parse(value);
        checkAdditionIsNamed(valid, changed.dump(), isLeftOut);
      }
    }
  }
}

TEST_CASE("formats: an unknown element or attribute anywhere in an XML file is named") {
  for (const char* file :
       {"xml/places.gpx", "xml/places.kml", "xml/course_2.xml", "xml/course_3.xml"}) {
    const std::string valid = formatSample(file);
    for (size_t at = valid.find("</"); at != valid.npos; at = valid.find("</", at + 1)) {
      const bool isLeftOut =
          liesWithin(valid, at, "<trk>", "</trk>") || liesWithin(valid, at, "<ele>", "</ele>") ||
          liesWithin(valid, at, "<name>Walk", "</Placemark>") ||
          liesWithin(valid, at, "<Id>33", "</Control>") ||
          liesWithin(valid, at, "<Sequence>1", "</") || liesWithin(valid, at, "<Sequence>2", "</");
      checkAdditionIsNamed(valid, std::string(valid).insert(at, "<zork>12</zork>"), isLeftOut);
      checkAdditionIsNamed(valid, std::string(valid).insert(at, "<zork size='12'/>"), isLeftOut);
    }
  }
}

TEST_CASE("formats: our own documents leave nothing out") {
  const std::string solved = runCli({"solve", "teach-12", "--json"}).out;
  for (const std::string& document :
       {solved, runCli({"construct", "teach-12", "--runs", "3", "--json"}).out,
        runCli({"info", "teach-12", "--json"}).out, runCli({"link", "teach-12", "--json"}).out,
        runCli({"check", "teach-12", "-", "--json"}, solved).out,
        runCli({"check", "teach-12", "-", "--json"}, "Route 1: 1 2 12\nSeed 4\n").out}) {
    CHECK(ignoredText(goodReading(document).ignored).empty());
  }
}
