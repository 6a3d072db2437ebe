#include "search/large/chains.hpp"

namespace toplab::annealing {
namespace {

constexpr int kChainedNeighbours = 12;
constexpr double kChainNoise = 0.3;

struct PayingLeg {
  double ratio;
  int from, to;

  auto operator<=>(const PayingLeg&) const = default;
};

std::vector<PayingLeg> payingLegs(const Network& network, Neighbours& neighbours, double price,
                                  Random& random) {
  std::vector<PayingLeg> legs;
  for (int from = 0; from < network.customers(); ++from) {
    const auto near = neighbours.of(from);
    for (const int to : near.subspan(1, std::min<size_t>(kChainedNeighbours, near.size() - 1))) {
      // With the plain mean, a rich customer would drag a poor one along.
      const double score = std::sqrt(network.score(from) * network.score(to));
      const double cost = network.cost(from, to);
      if (price * cost >= score) continue;
      legs.push_back({cost / score * (1 + kChainNoise * random.unit()), from, to});
    }
  }
  std::sort(legs.begin(), legs.end());
  return legs;
}

void appendChain(Chain& first, Chain second, const PayingLeg& leg, double length) {
  if (first.customers.back() != leg.from) std::ranges::reverse(first.customers);
  if (second.customers.front() != leg.to) std::ranges::reverse(second.customers);
  first.customers.insert(first.customers.end(), second.customers.begin(), second.customers.end());
  first.score += second.score;
  first.length = length;
  first.hasRequired |= second.hasRequired;
}

bool canBeServed(const Chain& chain, const Network& network) {
  if (chain.customers.empty()) return false;
  const auto trip = [&](int first, int last) {
    return network.cost(network.head(0), first) + network.cost(last, network.tail(0));
  };
  const int front = chain.customers.front(), back = chain.customers.back();
  return std::min(trip(front, back), trip(back, front)) + chain.length <= network.limit();
}

}  // namespace

std::vector<Chain> formChains(const Network& network, Neighbours& neighbours, double price,
                              double longest, Random& random) {
  constexpr int kInside = -1;
  std::vector<Chain> chains;
  std::vector<int> chainEndingAt;
  for (int customer = 0; customer < network.customers(); ++customer) {
    chains.push_back({{customer}, network.score(customer), 0, network.isRequired(customer)});
    chainEndingAt.push_back(customer);
  }
  for (const PayingLeg& leg : payingLegs(network, neighbours, price, random)) {
    const int first = chainEndingAt[leg.from], second = chainEndingAt[leg.to];
    if (first == kInside || second == kInside || first == second) continue;
    Chain& chain = chains[first];
    const double length = chain.length + network.cost(leg.from, leg.to) + chains[second].length;
    if (length > longest) continue;
    appendChain(chain, std::exchange(chains[second], {}), leg, length);
    chainEndingAt[leg.from] = chainEndingAt[leg.to] = kInside;
    chainEndingAt[chain.customers.front()] = chainEndingAt[chain.customers.back()] = first;
  }

  std::vector<std::pair<double, int>> losses;
  for (int number = 0; number < std::ssize(chains); ++number) {
    const Chain& chain = chains[number];
    if (!canBeServed(chain, network)) continue;
    losses.emplace_back(chain.hasRequired ? -HUGE_VAL : price * chain.length - chain.score, number);
  }
  std::ranges::sort(losses);
  std::vector<Chain> ranked;
  ranked.reserve(losses.size());
  for (const auto& [loss, number] : losses) ranked.push_back(std::move(chains[number]));
  return ranked;
}

}  // namespace toplab::annealing
