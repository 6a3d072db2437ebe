#include "jobs/tasks/wire.hpp"

#include <catch2/catch_test_macros.hpp>

#include "io/archive/archive.hpp"
#include "io/best_known.hpp"
#include "jobs/compare/sample_batches.hpp"
#include "jobs/tasks/task_group.hpp"
#include "model/built_in.hpp"
#include "model/instance_hash.hpp"

using namespace toplab;

namespace {

struct Trip {
  size_t longestCopy = 0;
  int slices = 0;

  template <class T>
  T of(const T& value) {
    wire::BulkSender sender;
    wire::BulkReceiver receiver;
    const std::string bytes = wire::pack(value, &sender);
    for (longestCopy = bytes.size(); !sender.isEmpty(); ++slices) {
      const std::string slice = sender.nextSlice();
      longestCopy = std::max(longestCopy, slice.size());
      receiver.take(slice);
    }
    return wire::unpack<T>(bytes, std::move(receiver));
  }
};

InstancePtr oneWayMatrixOf(int size) {
  InstanceData data{.name = "listed", .tmax = 50, .metric = Metric::Matrix};
  data.points.assign(size, {.score = 1});
  for (int cell = 0; cell < size * size; ++cell) data.matrix.push_back(10 + cell % 89);
  return makeInstance(std::move(data));
}

}  // namespace

TEST_CASE("wire: a large matrix travels in slices, with all that is known about it") {
  const InstancePtr sent = oneWayMatrixOf(900);
  Trip trip;
  const InstancePtr arrived = trip.of(sent);
  CHECK(trip.slices == 7);
  CHECK(trip.longestCopy < 2'200'000);
  CHECK((arrived->data() == sent->data()));
  CHECK(!arrived->isSymmetric());
  CHECK(arrived->reachable() == sent->reachable());
  CHECK(arrived->ways().routeThrough(80) == sent->ways().routeThrough(80));
  CHECK(problemKey(*arrived) == problemKey(*sent));
  CHECK(fingerprint(*arrived) == fingerprint(*sent));
}

TEST_CASE("wire: texts of any sizes arrive in their order, between numbers") {
  std::vector<std::pair<std::string, std::vector<double>>> sent;
  for (const size_t size : {0, 1, 199, 1'500'001, 200, 0, 7'001, 1 << 20, 3})
    sent.emplace_back(std::string(size, 'a' + size % 26), std::vector(size / 3, 0.5 * size));
  Trip trip;
  CHECK((trip.of(sent) == sent));
  CHECK(trip.slices > 5);
  CHECK(trip.longestCopy < 2'200'000);
}

TEST_CASE("wire: imported samples travel in batches, however their runs are spread") {
  ImportedResults results;
  for (const int runs : {3, 8'000, 0, 20'001, 1}) {
    ImportedSample& sample = results.samples.emplace_back(
        ImportedSample{"A", std::to_string(runs), 2, 30, {}, true, true, 99});
    for (int run = 0; run < runs; ++run)
      sample.runs.push_back({.score = 1.0 * run, .routes = Routes(runs % 2, Route(40, run))});
  }
  const SharedResults sent(std::move(results));
  const std::string before(2'000'000, 'b'), after(300, 'a');
  Trip trip;
  const auto arrived =
      trip.of(std::pair(before, std::pair(SentSamples(sent->samples, sent), after)));
  CHECK((arrived.second.first.arrived() == sent->samples));
  CHECK((arrived.first == before && arrived.second.second == after));

  trip = {};
  trip.of(SentSamples(sent->samples, sent));
  CHECK(trip.slices > 20);
  CHECK(trip.longestCopy < 321'000);  // 8,000 bare scores of 40 bytes.

  trip = {};
  CHECK(trip.of(SentSamples({sent->samples.data(), 1}, sent)).arrived().size() == 1);
  CHECK(trip.slices == 0);
}

TEST_CASE("wire: a task whose slices stop short does not run") {
  const InstancePtr sent = oneWayMatrixOf(600);
  wire::BulkSender sender;
  const std::string own = wire::pack(sent, &sender);
  std::string task = wire::pack(own.size()) + own + sender.nextSlice();
  wire::BulkReceiver ofPart, ofWhole;
  CHECK_THROWS(takeBulkOfTask(task, ofPart));
  while (!sender.isEmpty()) task += sender.nextSlice();
  CHECK((takeBulkOfTask(task, ofWhole) == own));
}

TEST_CASE("wire: what is shared stays shared, and a small value needs no slices") {
  const InstancePtr a = builtInInstance("p5.3.r"), b = builtInInstance("p6.2.l");
  Trip trip;
  const auto arrived = trip.of(std::vector<InstancePtr>{a, nullptr, b, a});
  CHECK(trip.slices == 0);
  CHECK(arrived[0] == arrived[3]);
  CHECK(!arrived[1]);
  CHECK(bestKnown(*arrived[2]).value().name == "p6.2.l");
}
