#include <catch2/matchers/catch_matchers_string.hpp>

#include "share/share_support.hpp"

namespace toplab {
namespace {

using testing::TestTab;

void workWithSeed(TestTab& tab, std::uint64_t seed) {
  tab.app.build.settings.seed = seed;
  tab.app.visit.save();
}

std::uint64_t seedAfterReload(TestTab& tab, const std::string& link = "") {
  return TestTab({link, tab.browser().mark, true}, tab.browser().profile).app.build.settings.seed;
}

std::string linkWithSeed(std::uint64_t seed, bool isEmbedded = false) {
  return writeLink(
      {.original = builtInInstance("teach-12"), .isEmbedded = isEmbedded, .build = {.seed = seed}});
}

InstancePtr oneWayInstance(int points) {
  InstanceData data = testing::customInstance(points)->data();
  data.metric = Metric::Matrix;
  for (int cell = 0; cell < points * points; ++cell)
    data.matrix.push_back(cell % (points + 1) == 0 ? 0 : 10 + cell % 7);
  return makeInstance(data);
}

}  // namespace

TEST_CASE("autosave: a reload brings back every view, and an untouched page saves nothing") {
  TestTab tab;
  tab.app.visit.save();
  CHECK(tab.browser().profile->storage.empty());
  tab.app.workspace.open(testing::customInstance(20));
  tab.app.population.settings.runs = 7;
  tab.app.optimise.start({.instance = tab.app.workspace.instance(), .iterations = 20});
  tab.settle();
  tab.app.workspace.view = ViewId::Build;
  workWithSeed(tab, 5);
  const TestTab again({"", tab.browser().mark, true}, tab.browser().profile);
  CHECK(again.app.workspace.instance()->data() == tab.app.workspace.instance()->data());
  CHECK(again.app.build.settings.seed == 5);
  CHECK(again.app.population.settings.runs == 7);
  CHECK(*again.app.optimise.shownSolution() == *tab.app.optimise.shownSolution());
}

TEST_CASE("autosave: a worker writes a large matrix, unless the page is being left") {
  TestTab tab;
  tab.app.workspace.view = ViewId::Edit;
  tab.app.workspace.open(oneWayInstance(450));
  CHECK_FALSE(tab.app.visit.saver.prepare());
  SECTION("it is waited for") {
    tab.settle();
    CHECK(tab.app.visit.saver.prepare());
  }
  SECTION("it is not") { CHECK_FALSE(tab.app.visit.saver.prepare()); }
  tab.app.visit.save();
  const TestTab again({"", tab.browser().mark, true}, tab.browser().profile);
  CHECK(again.app.workspace.instance()->data() == tab.app.workspace.instance()->data());
}

TEST_CASE("autosave: a worker packs a large state, which never replaces a later one") {
  TestTab tab;
  Visit& visit = tab.app.visit;
  tab.app.workspace.view = ViewId::Edit;
  tab.app.workspace.open(oneWayInstance(600));
  tab.app.build.settings.seed = 4;
  while (!visit.saver.prepare()) tab.settle();
  visit.saver.goOn();
  REQUIRE_FALSE(visit.saver.prepare());
  std::uint64_t wanted = 4;
  SECTION("left alone") {}
  SECTION("saved at once in between") { workWithSeed(tab, wanted = 5); }
  tab.settle();
  CHECK(seedAfterReload(tab) == wanted);
}

TEST_CASE("autosave: a change after the preparation is saved") {
  TestTab tab;
  tab.app.build.settings.seed = 4;
  CHECK(tab.app.visit.saver.prepare());
  workWithSeed(tab, 5);
  CHECK(seedAfterReload(tab) == 5);
}

TEST_CASE("autosave: its steps write what was prepared, but never over later work") {
  TestTab tab;
  Visit& visit = tab.app.visit;
  tab.app.build.settings.seed = 4;
  REQUIRE(visit.saver.prepare());
  visit.saver.goOn();
  std::uint64_t wanted = 4;
  SECTION("left alone") {}
  SECTION("saved at once in between") { workWithSeed(tab, wanted = 5); }
  SECTION("with a link opened in between") {
    TestTab other;
    other.app.build.settings.seed = 6;
    const std::string link = other.app.sharing.link(false).address;
    visit.arrive({link.substr(link.find('#') + 1)});
    CHECK_FALSE(visit.saver.hasSteps());
    return;
  }
  while (visit.saver.hasSteps()) visit.saver.goOn();
  CHECK(seedAfterReload(tab) == wanted);
}

TEST_CASE("autosave: new and duplicated tabs go on from the work, and overwrite none of it") {
  TestTab first;
  workWithSeed(first, 5);
  TestTab second({}, first.browser().profile);
  TestTab duplicate({"", first.browser().mark, false}, first.browser().profile);
  CHECK(second.app.build.settings.seed == 5);
  CHECK(seedAfterReload(duplicate) == 5);
  workWithSeed(second, 6);
  workWithSeed(duplicate, 7);
  CHECK(seedAfterReload(first) == 5);
  CHECK(seedAfterReload(second) == 6);
  CHECK(seedAfterReload(duplicate) == 7);
}

TEST_CASE("autosave: links and embeds leave the user's work, and there is a way back") {
  TestTab own;
  workWithSeed(own, 5);
  const auto profile = own.browser().profile;
  TestTab embedded({linkWithSeed(8, true)}, profile);
  workWithSeed(embedded, 9);
  TestTab linked({linkWithSeed(8)}, profile);
  linked.app.visit.save();
  CHECK(profile->storage.size() == 1);
  CHECK(seedAfterReload(linked, linkWithSeed(8)) == 8);
  workWithSeed(linked, 10);
  CHECK(linked.browser().hasDroppedFragment);
  CHECK(seedAfterReload(linked) == 10);
  linked.app.workspace.notices.all().at(0).action();
  CHECK(linked.app.build.settings.seed == 5);
  CHECK(seedAfterReload(linked) == 5);
}

TEST_CASE("autosave: blocked storage gives one notice, and Back still returns from a link") {
  TestTab tab;
  tab.browser().profile->quota = 0;
  tab.app.build.settings.seed = 5;
  CHECK(tab.app.visit.save());
  CHECK_THAT(tab.notices(), Catch::Matchers::ContainsSubstring("full or blocked"));
  tab.app.build.settings.seed = 6;
  CHECK_FALSE(tab.app.visit.save());
  const std::string mark = tab.browser().mark;
  tab.app.visit.arrive({linkWithSeed(8)});
  CHECK(tab.app.build.settings.seed == 8);
  tab.app.visit.arrive({"", mark});
  CHECK(tab.app.build.settings.seed == 6);
}

TEST_CASE("autosave: a bad link or record gives a message and changes nothing") {
  TestTab tab;
  workWithSeed(tab, 5);
  tab.app.visit.arrive({linkWithSeed(8).substr(0, 20)});
  CHECK(tab.app.build.settings.seed == 5);
  CHECK(tab.app.workspace.notices.all().at(0).kind == Notice::Kind::Error);
  tab.browser().profile->storage.begin()->second = "12 top1-damaged title";
  CHECK_THAT(TestTab({}, tab.browser().profile).notices(),
             Catch::Matchers::ContainsSubstring("autosave cannot be read"));
}

TEST_CASE("autosave: many visits do not push out an instance, and a full store drops the oldest") {
  testing::TestShareHost host;
  AutosaveStore store(host);
  const std::string work(1'000, 'w');
  store.keep({"work", 0, work, "Survey"});
  for (int visit = 1; visit <= 40; ++visit)
    store.keep({std::to_string(visit), 1.0 * visit, "s", ""});
  CHECK(store.all().size() == 16);
  CHECK(store.find("work")->title == "Survey");
  host.profile->quota = 1'500;
  CHECK_FALSE(store.keep({"huge", 41, work + work, ""}));
  CHECK(store.all().size() == 16);
  CHECK(store.keep({"newer", 42, work, ""}));
  CHECK_FALSE(store.find("work"));
}

}  // namespace toplab
