#include "app/workspace/history.hpp"

namespace toplab {
namespace {

size_t bytesHeldBy(const Instance& instance) {
  constexpr size_t kDerivedBytesPerPoint = 40;
  size_t bytes = instance.data().matrix.size() * sizeof(double);
  for (const Point& point : instance.data().points) {
    bytes += sizeof(Point) + sizeof(PointId) + kDerivedBytesPerPoint + point.name.size();
  }
  return bytes;
}

size_t bytesHeldBy(const Plan& plan) {
  if (!plan.search) return 0;
  const auto& set = plan.search->referenceSet;
  const size_t solutions = 2 + (set ? set->members.size() : 0);  // With the search's start.
  return solutions * countVisits(plan.routes()->routes) * sizeof(int);
}

}  // namespace

void History::push(Stack& stack, Revision revision) {
  size_t bytes = countVisits(revision.drawnRoutes) * sizeof(int);
  if (stack.empty() || stack.back().revision.instance != revision.instance) {
    bytes += bytesHeldBy(*revision.instance) + bytesHeldBy(revision.plan);
  }
  stack.push_back({std::move(revision), bytes});
}

Revision History::step(Stack& from, Stack& to, Revision present) {
  push(to, std::move(present));
  Revision revision = std::move(from.back().revision);
  from.pop_back();
  return revision;
}

void History::record(Revision present) {
  future_.clear();
  push(past_, std::move(present));
  size_t bytes = 0;
  for (const Entry& entry : past_) bytes += entry.bytes;
  while (past_.size() > 1 && (past_.size() > kMostSteps || bytes > kMostBytes)) {
    const Entry oldest = std::move(past_.front());
    past_.pop_front();
    bytes -= oldest.bytes;
    if (past_.front().revision.instance != oldest.revision.instance) continue;
    const size_t stillHeld = bytesHeldBy(*oldest.revision.instance);
    past_.front().bytes += stillHeld;
    bytes += stillHeld;
  }
}

}  // namespace toplab
