#include <bit>
#include <catch2/catch_test_macros.hpp>

#include "io/link/content.hpp"
#include "jobs/run_method.hpp"
#include "model/built_in.hpp"
#include "model/instance_hash.hpp"
#include "model/random.hpp"

// Links name built-in instances, and hold seeds in place of routes. If a test here fails, links
// that people already have would show something else: change the code back, never the number.
namespace toplab {
namespace {

struct GoldenHash {
  void add(double number) { value = scramble(value ^ std::bit_cast<std::uint64_t>(number)); }
  std::uint64_t value = 0;
};

std::uint64_t hashOfBuiltIns(std::string_view prefix) {
  GoldenHash hash;
  for (const BuiltIn& builtIn : builtIns()) {
    if (!builtIn.name.starts_with(prefix)) continue;
    const InstanceData data = builtIn.generate();
    for (const char letter : builtIn.name) hash.add(letter);
    for (const int number : {data.vehicles, data.start, data.end}) hash.add(number);
    hash.add(data.tmax);
    for (const Point& point : data.points) {
      for (const double number : {point.x, point.y, point.score, point.duration}) hash.add(number);
    }
  }
  return hash.value;
}

// Ties decide on the grids, and a large instance may take a faster path.
std::uint64_t hashOfRuns(const Method& method,
                         const std::vector<const char*>& names = {
                             "p5.3.r", "p6.2.l", "clustered-100", "uniform-1000"}) {
  GoldenHash hash;
  for (const char* name : names) {
    const InstancePtr instance = builtInInstance(name);
    for (int run = 0; run < (instance->size() > 100 ? 1 : 4); ++run) {
      for (const Route& route : runMethod(*instance, method, run == 3 ? kMaxSeed : 1, run).routes) {
        for (const int point : route) hash.add(point);
        hash.add(-1);
      }
    }
  }
  return hash.value;
}

}  // namespace

TEST_CASE("golden: the built-in instances with windows never change") {
  CHECK(problemKey(*builtInInstance("windows-12")) == 0xc0391911c5d679b4);
  CHECK(problemKey(*builtInInstance("town-day")) == 0xd51f83a330928009);
  CHECK(builtInInstance("town-day")->data().departure == 9);
}

TEST_CASE("golden: the built-in instances never change") {
  const std::pair<const char*, std::uint64_t> expected[]{
      {"p5.", 0xc940bee12c0fc30c},
      {"p6.", 0x4a620a28defdc17a},
      {"teach-12", 0x6010a677323cf7d7},
      {"clustered-100", 0x3e0b12c33b9984e},
      {"uniform-100", 0x7cebfbddff27879d},
      {"corridor-80", 0x66c6e7bf8f3e3abf},
      {"clustered-5000", 0x52dc7ba2088a5c26},
  };
  for (const auto& [prefix, hash] : expected) {
    CAPTURE(prefix);
    CHECK(hashOfBuiltIns(prefix) == hash);
  }
}

TEST_CASE("golden: a seed of h1 to h5 always gives the same routes") {
  const std::pair<const char*, std::uint64_t> expected[]{
      {"h1", 0xa3863f3f3000d089},
      {"h2", 0x4861145f0c6f448b},
      {"h3", 0x4cd7e23d4f88ad6d},
      {"h4", 0xe3578454b40f4f2},
      {"h5", 0x6a452d1821670b4b},
      {"h1:close=full", 0xa8e70fabdfcb7db},
      {"h2:close=full:keep=first", 0xf945dea8430f7d7b},
      {"h3:probability=0.1", 0xf1ed9ea18b2bd5a9},
      {"h4:p=30:greedy=added", 0x2d04fa028dc59cf2},
      {"h4:p=1:greedy=step", 0x742df2cf6b0dfb73},
      {"h5:alpha=0.8:greedy=step", 0x6f4309c2008b1338},
      {"h5:greedy=added:keep=first", 0x44050d3a3422ff5c},
  };
  for (const auto& [id, hash] : expected) {
    CAPTURE(id);
    CHECK(isPinnedBySeed(parseMethod(id)));
    CHECK(hashOfRuns(parseMethod(id)) == hash);
  }
}

TEST_CASE("golden: so does a seed of a formula, and one under windows and required points") {
  const std::pair<const char*, std::uint64_t> expected[]{
      {"h1", 0x86013aa4609c95ad},
      {"h2", 0x95138a59c2f71300},
      {"h3", 0xaae684febc2a7ee7},
      {"h4", 0xb668a52fefc2d91e},
      {"h5", 0x75c6235b02c774f7},
      {"h4:p=2:g=(score^1.5 * log(2 + nearby) / (detour + wait + duration))", 0x9c6013c756febef7},
      {"h5:k=3:g=(sqrt(slack) - exp(step / k) + if(left > used, to_end, -to_end) / budget)",
       0x7a68d8a0c509bb2f},
  };
  for (const auto& [id, hash] : expected) {
    CAPTURE(id);
    CHECK(isPinnedBySeed(parseMethod(id)));
    CHECK(hashOfRuns(parseMethod(id), {"windows-12", "town-day", "p6.2.l"}) == hash);
  }
}

}  // namespace toplab
