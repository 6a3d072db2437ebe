#include "model/itinerary.hpp"

#include <catch2/catch_test_macros.hpp>

#include "model/text.hpp"

using namespace toplab;

TEST_CASE("an itinerary gives each stop's time of arrival") {
  // 3 km at 4 km/h take 45 minutes, each way, and the visit takes 30.
  InstanceData data{
      .points = {{.name = "Hôtel"}, {.x = 3, .score = 1, .duration = 0.5}}, .tmax = 5, .speed = 4};
  const std::vector<ItineraryStop> stops = itineraryOf(Instance(data), {1});
  REQUIRE(stops.size() == 3);
  CHECK(stops[0].name == "Hôtel");
  CHECK(stops[1].name == "2");
  CHECK(stops[1].arrival == "0:45");
  CHECK(stops[2].arrival == "2:00");

  data.speed = 0;
  CHECK(itineraryOf(Instance(data), {1}).back().arrival == "6.5");
  data.points[0].name.clear();
  CHECK(itineraryOf(Instance(data), {1}).empty());
}

TEST_CASE("a search by name ignores case and accents") {
  CHECK(containsIgnoringCase("Torre de Belém", "belem"));
  CHECK(containsIgnoringCase("Église", "église"));
  CHECK(containsIgnoringCase("Sao Roque", "SÃO"));
  CHECK_FALSE(containsIgnoringCase("Torre de Belém", "belam"));
  CHECK_FALSE(containsIgnoringCase("2×3", "2÷3"));
}
