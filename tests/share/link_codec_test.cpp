#include <bit>
#include <catch2/matchers/catch_matchers_string.hpp>
#include <limits>

#include "io/link/envelope.hpp"
#include "model/error.hpp"
#include "model/validator.hpp"
#include "share/share_support.hpp"
#include "support/cli.hpp"
#include "support/instances.hpp"

namespace toplab {

using Catch::Matchers::ContainsSubstring;

TEST_CASE("link: numbers keep every bit") {
  Random random(1, 0, 0);
  std::vector<double> values{0, -0.0, 0.1, -13.3, 40.0 / 3, 1e15, -1e15, 5e-324, 0.1 + 0.2, 1e300};
  for (int count = 0; count < 500; ++count) {
    values.push_back(random.unit());
    values.push_back(std::round(random.unit() * 1e7) / 1000);
  }
  const std::vector<double> back = unpackNumbers(packNumbers(values));
  REQUIRE(back.size() == values.size());
  CHECK(std::ranges::equal(back, values, [](double a, double b) {
    return std::bit_cast<std::uint64_t>(a) == std::bit_cast<std::uint64_t>(b);
  }));
  // One byte says "1 decimal", and the steps of 15, 10 and -20 tenths take one each.
  CHECK(packNumbers({1.5, 2.5, 0.5}).size() == 4);
  CHECK_THROWS_AS(unpackNumbers(packNumbers({std::numeric_limits<double>::infinity()})),
                  InputError);
}

TEST_CASE("link: every kind of instance comes back the same") {
  Random random(2, 0, 0);
  for (int count = 0; count < 200; ++count) {
    InstanceData data = testing::awkwardInstance(random)->data();
    data.name = count % 2 == 0 ? "p5.2.r" : "Αθήνα </script> 東京";
    data.points.back().name = count % 3 == 0 ? "Café \"Nord\"" : "";
    data.speed = count % 5 == 0 ? 4.5 : 0;
    data.depotScoreCounts = count % 7 == 0;
    CHECK(readLink(writeLink({.original = makeInstance(data)})).instance()->data() == data);
  }
}

TEST_CASE("link: every cut and every changed character is noticed") {
  const std::string link = writeLink({.original = testing::customInstance(12)});
  CHECK(link.find_first_not_of("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz",
                               5) == std::string::npos);
  for (size_t at = 0; at < link.size(); ++at) {
    CHECK_THROWS_WITH(readLink(link.substr(0, at)), ContainsSubstring("cut short or damaged"));
    std::string changed = link;
    changed[at] = changed[at] == 'x' ? 'y' : 'x';
    CHECK_THROWS_WITH(readLink(changed), ContainsSubstring("cut short or damaged"));
  }
  CHECK_THROWS_WITH(readLink("#top3-" + link.substr(5)), ContainsSubstring("newer TOP Lab"));
}

TEST_CASE("link: one that was saved as UTF-16 is found") {
  const std::string link = '#' + writeLink({.original = builtInInstance("p6.2.l")});
  std::string saved = "\xFF\xFE";
  for (const char letter : link + "\r\n") saved.append({letter, '\0'});
  CHECK(readLink(linkInFile(saved).value()).instance()->name() == "p6.2.l");
}

TEST_CASE("link: what mail does to a link does no harm") {
  const std::string link = writeLink({.original = builtInInstance("p6.2.l")});
  const std::string head = link.substr(0, 12), tail = link.substr(12);
  const std::vector<std::string> mailed{"https://example.org/?a=1#" + link + ").",
                                        head + "\r\n" + tail, '#' + head + "%20" + tail,
                                        "https://example.org/%23" + link};
  for (const std::string& text : mailed) {
    CHECK(readLink(text).instance()->name() == "p6.2.l");
  }
  CHECK_FALSE(looksLikeLink("#top10-sights\nx,y,score\n1,2,3\n"));
  CHECK_FALSE(looksLikeLink("top10-sights.csv"));
}

TEST_CASE("link: unknown fields are skipped, and unknown choices are a newer version") {
  const std::string record = unsealRecord(writeLink({.original = builtInInstance("p6.2.l")}));
  const auto withField = [&](int tag, int value) {
    return sealRecord(record + Fields::write([&](Fields& fields) {
                        std::string text = "later";
                        fields.text(901, text);
                        fields.whole(tag, value, 0, 0, 100);
                      }));
  };
  CHECK(readLink(withField(900, 77)).instance()->name() == "p6.2.l");
  CHECK(readLink(withField(3, 1)).view == LinkedView::Population);
  CHECK_THROWS_WITH(readLink(withField(3, 77)), ContainsSubstring("newer TOP Lab"));
}

TEST_CASE("link: a few bytes cannot ask for much memory") {
  CHECK_THROWS_WITH(sealRecord(std::string(kMaxStateBytes + 1, 0)), ContainsSubstring("too much"));
  std::vector<std::string> names(100, Fields::write([](Fields& fields) {
                                   std::string name = "clustered-5000";
                                   fields.text(1, name);
                                 }));
  const std::string record =
      unsealRecord(writeLink({.original = builtInInstance("p6.2.l")})) +
      Fields::write([&](Fields& fields) {
        fields.record(21, [&](Fields& compare) { compare.blocks(1, names, 100); });
      });
  CHECK_THROWS_WITH(decodeState(record), ContainsSubstring("too much"));
}

TEST_CASE("link: routes pass the validator, whatever the link claims") {
  const InstancePtr instance = builtInInstance("p5.2.b");
  const Solution forged{.method = "auto", .routes = {{1, 64, 8}}, .score = 9999};
  CHECK_THROWS_AS(readLink(writeLink({.original = instance, .optimised = forged})), InputError);
  const Solution drawn = *readLink(writeLink({.original = instance, .drawn = forged})).drawn;
  CHECK(drawn == evaluate(*instance, forged.routes, "auto"));
  CHECK_FALSE(drawn.valid());
}

TEST_CASE("link: the command writes links, and every command reads them") {
  const auto solutionsOf = [](const testing::CliRun& run) {
    return Json::parse(run.out)["solutions"];
  };
  for (const char* method : {"h4:p=3", "h6+improve"}) {
    const std::vector<std::string> flags{"p5.2.r", "--method", method, "--seed",
                                         "7",      "--runs",   "3"};
    std::vector<std::string> words{"link"};
    words.insert(words.end(), flags.begin(), flags.end());
    const std::string printed = testing::runCli(words).out;
    const std::string link = printed.substr(0, printed.size() - 1);
    CHECK(link.starts_with("#top1-"));
    words[0] = "construct";
    words.emplace_back("--json");
    const Json expected = solutionsOf(testing::runCli(words));
    CHECK(solutionsOf(testing::runCli({"link", "https://example.org/" + link, "--json"})) ==
          expected);
    CHECK(solutionsOf(testing::runCli({"convert", "-", "--to", "json"}, printed)) == expected);
    CHECK(testing::runCli({"link", link}).out == printed);
    CHECK(testing::runCli({"check", link}).code == 0);
    CHECK(testing::runCli({"check", link, "--tmax", "5"}).code == 1);

    const testing::CliRun cut = testing::runCli({"info", link.substr(0, link.size() - 3)});
    CHECK(cut.code == 2);
    CHECK_THAT(cut.err, ContainsSubstring("cut short"));
  }
  const std::string solved =
      testing::runCli({"solve", "teach-12", "--iterations", "50", "--json"}).out;
  CHECK(solutionsOf(testing::runCli({"link", "-", "--json"}, solved)) ==
        Json::parse(solved)["solutions"]);
}

}  // namespace toplab
