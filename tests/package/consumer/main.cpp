#include <iostream>
#include <toplab.hpp>

int main() {
  using namespace toplab;
  const InstancePtr instance = builtInInstance("p5.2.r");
  const Solution built = runMethod(*instance, parseMethod("h4:p=30"), /*seed=*/1, /*run=*/0);

  const SearchControl control{.spent = [](std::uint64_t iterations) { return iterations / 500.0; }};
  const SearchResult found = optimise(*instance, built.routes, Random(1), control);
  const Solution optimised = certify(*instance, found.routes, "auto");

  const InstancePtr own = readInstance("n 3\nm 1\ntmax 10\n0 0 0\n3 4 5\n6 0 0\n", "own.txt");
  std::cout << built.score << ' ' << optimised.score << ' ' << bestKnown(*instance)->score << ' '
            << own->reachableScore() << '\n';
}
