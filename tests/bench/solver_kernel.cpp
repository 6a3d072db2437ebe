// Runs `auto` for a fixed number of iterations, for solver_vector.bench.js.
#include <cstdio>
#include <ctime>

#include "model/built_in.hpp"
#include "search/optimise.hpp"

int main() {
  using namespace toplab;
  const SearchControl control{[](std::uint64_t done) { return static_cast<double>(done) / 2e5; }};
  for (const char* name : {"uniform-100", "uniform-1000", "clustered-5000"}) {
    const InstancePtr instance = builtInInstance(name);
    const std::clock_t start = std::clock();
    const SearchResult result = optimise(*instance, {}, Random(1), control);
    const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    unsigned long long fingerprint = 0;
    for (const Route& route : result.routes) {
      for (const int point : route) fingerprint = scramble(fingerprint + point);
    }
    std::printf("%s %.0f %llx\n", name, static_cast<double>(result.iterations) / seconds,
                fingerprint);
  }
}
