#include "search/local/move_log.hpp"

#include <algorithm>

namespace toplab {

void Move::applyTo(Routes& routes) const {
  for (const auto& [number, first, erased, inserted] : edits) {
    Route& route = routes[number];
    const auto gap = route.erase(route.begin() + first, route.begin() + first + erased);
    route.insert(gap, inserted.begin(), inserted.end());
  }
}

void MoveLog::note(MoveKind kind, const Routes& routes) {
  if (!isFull()) append(kind, routes);
}

void MoveLog::close(const Routes& result) {
  append(isFull() ? MoveKind::Rest : MoveKind::KeepEarlier, result);
}

void MoveLog::append(MoveKind kind, Routes routes) {
  const size_t count = std::max(routes.size(), current_.size());
  for (Routes* each : {&start_, &current_, &routes}) each->resize(count);
  Move move{kind};
  for (size_t number = 0; number < count; ++number) {
    const Route &before = current_[number], &after = routes[number];
    if (before == after) continue;
    const auto head = std::ranges::mismatch(before, after).in1 - before.begin();
    const auto [oldTail, newTail] =
        std::mismatch(before.rbegin(), before.rend() - head, after.rbegin(), after.rend() - head);
    move.edits.push_back({static_cast<int>(number), static_cast<int>(head),
                          static_cast<int>(oldTail.base() - before.begin() - head),
                          Route(after.begin() + head, newTail.base())});
    stops_ += move.edits.back().inserted.size();
  }
  current_ = std::move(routes);
  if (!move.edits.empty()) moves_.push_back(std::move(move));
}

}  // namespace toplab
