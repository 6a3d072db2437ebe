#include "fuzz/checks.hpp"

#include <cstdio>
#include <cstdlib>
#include <tuple>

#include "io/best_known.hpp"
#include "io/read_instance.hpp"
#include "io/write/write_instance.hpp"
#include "io/write/write_routes.hpp"

namespace toplab::fuzz {

void require(bool holds, const char* promise) {
  if (holds) return;
  std::fprintf(stderr, "Broken promise: %s\n", promise);
  std::abort();
}

void readAndRoundTrip(std::string_view bytes) {
  const Reading reading = proposeReading(bytes, "input.txt");
  require((reading.instance == nullptr) != reading.fault.empty(), "an instance or a fault");
  if (!reading.instance) return;
  const Instance& instance = *reading.instance;
  const auto requireSame = [&](const WrittenFile& file, const char* promise) {
    const Reading again = proposeReading(file.text, "again.txt");
    require(again.instance && fingerprint(*again.instance) == fingerprint(instance), promise);
  };
  if (whyNotChao(instance).empty()) requireSame(writeChao(instance), "Chao round trip");
  if (whyNotCsv(instance).empty()) requireSame(writeInstanceCsv(instance), "CSV round trip");
  if (whyNotOplib(instance).empty()) requireSame(writeOplib(instance), "OPLib round trip");
  if (instance.metric() != Metric::GreatCircle) return;
  // Longitudes are brought within 180 degrees, so the fingerprint may change.
  const auto settingsOf = [](const Instance& of) {
    return std::tuple(of.size(), of.start(), of.end(), of.vehicles(), of.tmax(), of.data().speed);
  };
  for (const std::string& text : {writeGeoJson(instance, {}), writeGpx(instance, {})}) {
    const Reading again = proposeReading(text, "again.txt");
    require(again.instance && settingsOf(*again.instance) == settingsOf(instance),
            "GeoJSON and GPX round trip");
  }
}

}  // namespace toplab::fuzz
