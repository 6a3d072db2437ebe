#include "bound/links/flow.hpp"

#include <algorithm>

namespace toplab::bound {

void FlowNetwork::connect(int from, int to, double forth, double back) {
  arcsAt_[from].push_back(static_cast<int>(heads_.size()));
  arcsAt_[to].push_back(static_cast<int>(heads_.size()) + 1);
  heads_.insert(heads_.end(), {to, from});
  capacities_.insert(capacities_.end(), {forth, back});
}

bool FlowNetwork::search(int source, int sink) {
  arcTo_.assign(arcsAt_.size(), -1);
  reached_.assign(1, source);
  for (size_t next = 0; next < reached_.size(); ++next) {
    for (const int arc : arcsAt_[reached_[next]]) {
      const int head = heads_[arc];
      if (room_[arc] < 1e-7 || arcTo_[head] >= 0 || head == source) continue;
      arcTo_[head] = arc;
      if (head == sink) return true;
      reached_.push_back(head);
    }
  }
  return false;
}

std::optional<std::vector<int>> FlowNetwork::cutBelow(int source, int sink, double limit) {
  room_ = capacities_;
  while (limit > 0) {
    if (!search(source, sink)) return reached_;
    effort_.add(5 * reached_.size());
    double flow = limit;
    for (int node = sink; node != source; node = heads_[arcTo_[node] ^ 1]) {
      flow = std::min(flow, room_[arcTo_[node]]);
    }
    for (int node = sink; node != source; node = heads_[arcTo_[node] ^ 1]) {
      room_[arcTo_[node]] -= flow;
      room_[arcTo_[node] ^ 1] += flow;
    }
    limit -= flow;
  }
  return std::nullopt;
}

}  // namespace toplab::bound
