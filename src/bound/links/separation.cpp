#include "bound/links/separation.hpp"

#include <algorithm>
#include <numeric>

#include "bound/links/flow.hpp"

namespace toplab::bound {
namespace {

constexpr double kLeastBreach = 0.01;

class Separator {
 public:
  Separator(const LinkGraph& graph, const Support& support, Effort& effort)
      : graph_(graph), support_(support), effort_(effort), depot_(graph.legs().depot()) {}

  std::vector<Constraint> findAll() && {
    findOverusedLinks();
    findSubtours();
    if (graph_.legs().isSymmetric()) findPassage();
    findLongStretches();
    return std::move(cuts_);
  }

 private:
  void add(Constraint::Kind kind, std::vector<int> stops, int pivot = 0) {
    std::erase_if(stops, [&](int node) { return node >= depot_; });
    std::ranges::sort(stops);
    if (!stops.empty()) cuts_.push_back({kind, std::move(stops), pivot});
  }

  void findOverusedLinks() {
    for (const auto& [variable, value] : support_.links) {
      const Link& link = graph_.link(variable);
      if (graph_.touchesDepot(link)) continue;
      const int fuller =
          support_.visits[link.from] > support_.visits[link.to] ? link.from : link.to;
      if (value < support_.visits[link.other(fuller)] + kLeastBreach) continue;
      add(Constraint::Kind::Inside, {link.from, link.to}, fuller);
    }
  }

  void findSubtours() {
    constexpr size_t kMostStopsInside = 12;
    FlowNetwork network(depot_ + 1, effort_);
    for (const auto& [variable, value] : support_.links) {
      network.connect(graph_.link(variable).from, graph_.link(variable).to, value, value);
    }
    std::vector<int> order(depot_);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(),
                             [&](int stop) { return support_.visits[stop]; });
    for (const int stop : order) {
      const double needed = 2 * support_.visits[stop];
      auto stops = network.cutBelow(stop, depot_, needed - kLeastBreach);
      if (!stops) continue;
      const bool isSmall = stops->size() <= kMostStopsInside;
      add(isSmall ? Constraint::Kind::Inside : Constraint::Kind::Around, std::move(*stops), stop);
      // The other stops of the set would find it again.
      network.connect(stop, depot_, needed, 0);
    }
  }

  void findPassage() {
    const int start = depot_, end = depot_ + 1;
    FlowNetwork network(depot_ + 2, effort_);
    double routes = 0;
    for (const auto& [variable, value] : support_.links) {
      const Link& link = graph_.link(variable);
      network.connect(link.from, link.to == depot_ ? end : link.to, value, value);
      if (link.from == start) routes += value;
    }
    if (auto stops = network.cutBelow(start, end, routes - kLeastBreach)) {
      add(Constraint::Kind::Passage, std::move(*stops));
    }
  }

  // Each stop needs half of its links' cost, and a link out of the set pays for some of that.
  void findLongStretches() {
    const int source = depot_ + 1;
    FlowNetwork network(depot_ + 2, effort_);
    std::vector<double> needs(depot_ + 1);
    for (const auto& [variable, value] : support_.links) {
      const Link& link = graph_.link(variable);
      const auto paidTowards = [&, share = value](int outer) {
        return share *
               std::max(0.0, (graph_.legs().budget() - link.cost) / 2 - graph_.margin(outer));
      };
      network.connect(link.from, link.to, paidTowards(link.to), paidTowards(link.from));
      for (const int stop : {link.from, link.to}) needs[stop] += value * link.cost / 2;
    }
    needs.pop_back();
    for (int stop = 0; stop < depot_; ++stop) network.connect(source, stop, needs[stop], 0);
    const double total = std::accumulate(needs.begin(), needs.end(), 0.0);
    if (auto stops = network.cutBelow(source, depot_, total - 10 * kLeastBreach)) {
      std::erase(*stops, source);
      for (std::vector<int>& part : partsOf(*stops)) add(Constraint::Kind::Length, std::move(part));
    }
  }

  // Those that the solution's links hold together.
  std::vector<std::vector<int>> partsOf(const std::vector<int>& stops) {
    std::vector<bool> isLeft(depot_ + 1);
    for (const int stop : stops) isLeft[stop] = true;
    FlowNetwork network(depot_ + 1, effort_);
    for (const auto& [variable, value] : support_.links) {
      const Link& link = graph_.link(variable);
      if (isLeft[link.from] && isLeft[link.to]) network.connect(link.from, link.to, 1, 1);
    }
    std::vector<std::vector<int>> parts;
    for (const int first : stops) {
      if (!isLeft[first]) continue;
      parts.push_back(*network.cutBelow(first, depot_, 1));
      for (const int stop : parts.back()) isLeft[stop] = false;
    }
    return parts;
  }

  const LinkGraph& graph_;
  const Support& support_;
  Effort& effort_;
  int depot_;
  std::vector<Constraint> cuts_;
};

}  // namespace

std::vector<Constraint> findCuts(const LinkGraph& graph, const Support& support, Effort& effort) {
  return Separator(graph, support, effort).findAll();
}

std::vector<std::vector<int>> pathsOf(const LinkGraph& graph, const Support& support) {
  std::vector<std::vector<int>> neighbours(graph.stops()), paths;
  for (const auto& [variable, value] : support.links) {
    const Link& link = graph.link(variable);
    if (value < 0.5 || graph.touchesDepot(link)) continue;
    neighbours[link.from].push_back(link.to);
    neighbours[link.to].push_back(link.from);
  }
  std::vector<bool> isTaken(graph.stops());
  for (int first = 0; first < graph.stops(); ++first) {
    if (isTaken[first] || support.visits[first] < 0.5 || neighbours[first].size() > 1) continue;
    std::vector<int>& path = paths.emplace_back();
    for (int stop = first; stop >= 0;) {
      path.push_back(stop);
      isTaken[stop] = true;
      const auto next = std::ranges::find_if(neighbours[stop], [&](int n) { return !isTaken[n]; });
      stop = next == neighbours[stop].end() ? -1 : *next;
    }
  }
  return paths;
}

}  // namespace toplab::bound
