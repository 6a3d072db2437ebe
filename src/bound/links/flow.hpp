#pragma once

#include <optional>
#include <vector>

#include "bound/effort.hpp"

namespace toplab::bound {

/// Finds narrow cuts by shortest augmenting paths.
class FlowNetwork {
 public:
  FlowNetwork(int nodes, Effort& effort) : arcsAt_(nodes), effort_(effort) {}

  void connect(int from, int to, double forth, double back);
  /// The least set with the source from which less than `limit` can flow to the sink, if any can.
  /// The source comes first.
  std::optional<std::vector<int>> cutBelow(int source, int sink, double limit);

 private:
  /// Fills reached_, and the arc by which each was reached. True once that includes the sink.
  bool search(int source, int sink);

  // An arc's reverse has its number with the last bit flipped.
  std::vector<int> heads_;
  std::vector<double> capacities_, room_;
  std::vector<std::vector<int>> arcsAt_;
  std::vector<int> reached_, arcTo_;
  Effort& effort_;
};

}  // namespace toplab::bound
