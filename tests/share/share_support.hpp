#pragma once

#include <catch2/catch_test_macros.hpp>
#include <nlohmann/json.hpp>

#include "app/share/stored_state.hpp"
#include "io/link/envelope.hpp"
#include "model/built_in.hpp"
#include "model/random.hpp"
#include "support/test_host.hpp"

namespace toplab::testing {

/// A tab that has just loaded, in a fresh profile unless it is given one.
struct TestTab : TestPage {
  explicit TestTab(const Visit::Arrival& arrival = {}, std::shared_ptr<TestProfile> profile = {}) {
    if (profile) browser().profile = std::move(profile);
    app.visit.arrive(arrival);
    settle();
  }

  TestShareHost& browser() { return host.sharing(); }
  std::string link() {
    settle();
    return app.sharing.link().address;
  }
  std::string document() const {
    Json json = app.shownState().document();
    // A study is run again, and takes another time.
    if (json.contains("results"))
      for (Json& result : json["results"]) result.erase("seconds_per_run");
    return json.dump();
  }
  std::string notices() const {
    std::string text;
    for (const Notice& notice : app.workspace.notices.all()) text += notice.text;
    return text;
  }
};

/// Coordinates with three decimals up to `extent`, and scores up to 1,000.
inline InstancePtr customInstance(int points, double extent = 100) {
  Random random(7, 0, 0);
  InstanceData data{.name = "Field survey", .vehicles = 4, .tmax = 20 * extent, .end = points - 1};
  const auto coordinate = [&] { return std::round(random.unit() * extent * 1000) / 1000; };
  while (std::ssize(data.points) < points) {
    data.points.push_back({coordinate(), coordinate(), std::ceil(random.unit() * 1000)});
  }
  return makeInstance(std::move(data));
}

}  // namespace toplab::testing
