#include "search/local/shortening_moves.hpp"

#include <algorithm>

namespace toplab {
namespace {

constexpr int kLongestMovedStretch = 3;

// 2-opt
bool reverseStretch(RouteEditor& editor, int route, int first, int last) {
  if (first < 1 || last <= first || last > editor.routes()[route].visits()) return false;
  return editor.spliceIfShorter(MoveKind::Reverse, route,
                                {RouteEditor::head(route, first - 1),
                                 {route, first, last, true},
                                 editor.tail(route, last + 1)});
}

// Or-opt: puts the stretch behind the stop `after` of a route, which may be its own.
bool moveStretch(RouteEditor& editor, Stretch moved, int route, int after) {
  if (after < 0 || after > editor.routes()[route].visits()) return false;
  const Stretch before = RouteEditor::head(moved.route, moved.first - 1);
  const Stretch behind = editor.tail(moved.route, moved.last + 1);
  const Stretch head = RouteEditor::head(route, after), tail = editor.tail(route, after + 1);
  if (route != moved.route) {
    return editor.spliceIfShorter(MoveKind::Relocate, route, {head, moved, tail}, moved.route,
                                  {before, behind});
  }
  if (after < moved.first - 1) {
    return editor.spliceIfShorter(MoveKind::Relocate, route,
                                  {head, moved, {route, after + 1, before.last}, behind});
  }
  return after > moved.last &&
         editor.spliceIfShorter(MoveKind::Relocate, route,
                                {before, {route, behind.first, after}, moved, tail});
}

// Tries each short stretch that ends at stop i of route a, on either side of stop j of route b.
bool moveNextTo(RouteEditor& editor, int a, int i, int b, int j) {
  const auto tryBothSides = [&](Stretch moved) {
    if (moved.first < 1 || moved.last > editor.routes()[a].visits()) return false;
    return moveStretch(editor, moved.reversed(moved.first != i), b, j) ||
           moveStretch(editor, moved.reversed(moved.last != i), b, j - 1);
  };
  for (int more = 0; more < kLongestMovedStretch; ++more) {
    if (tryBothSides({a, i, i + more}) || (more > 0 && tryBothSides({a, i - more, i}))) return true;
  }
  return false;
}

bool swapStops(RouteEditor& editor, int a, int i, int b, int j) {
  if (j < 1 || j > editor.routes()[b].visits()) return false;
  return editor.spliceIfShorter(MoveKind::Swap, a,
                                {RouteEditor::head(a, i - 1), {b, j, j}, editor.tail(a, i + 1)}, b,
                                {RouteEditor::head(b, j - 1), {a, i, i}, editor.tail(b, j + 1)});
}

// Cuts route a behind stop i and route b behind stop j, and joins each head to the other's tail.
bool exchangeTails(RouteEditor& editor, int a, int i, int b, int j) {
  return editor.spliceIfShorter(MoveKind::SwapTails, a,
                                {RouteEditor::head(a, i), editor.tail(b, j + 1)}, b,
                                {RouteEditor::head(b, j), editor.tail(a, i + 1)});
}

// The same cuts, for routes that run in opposite directions: joins head to head and tail to tail.
bool joinHeads(RouteEditor& editor, int a, int i, int b, int j) {
  return editor.spliceIfShorter(MoveKind::SwapTails, a,
                                {RouteEditor::head(a, i), RouteEditor::head(b, j).reversed()}, b,
                                {editor.tail(a, i + 1).reversed(), editor.tail(b, j + 1)});
}

bool joinWithinRoute(RouteEditor& editor, int route, int i, int j) {
  const int earlier = std::min(i, j), later = std::max(i, j);
  return reverseStretch(editor, route, earlier + 1, later) ||
         reverseStretch(editor, route, earlier, later - 1) ||
         moveNextTo(editor, route, i, route, j);
}

bool joinAcrossRoutes(RouteEditor& editor, int a, int i, int b, int j) {
  return moveNextTo(editor, a, i, b, j) || swapStops(editor, a, i, b, j - 1) ||
         swapStops(editor, a, i, b, j + 1) || exchangeTails(editor, a, i, b, j - 1) ||
         exchangeTails(editor, a, i - 1, b, j) || joinHeads(editor, a, i, b, j) ||
         joinHeads(editor, a, i - 1, b, j - 1);
}

}  // namespace

bool shortenAround(RouteEditor& editor, int point, std::span<const int> neighbours) {
  const int a = editor.routeOf(point), i = editor.positionOf(point);
  for (const int neighbour : neighbours) {
    const int b = editor.routeOf(neighbour), j = editor.positionOf(neighbour);
    if (b < 0) continue;
    if (a == b ? joinWithinRoute(editor, a, i, j) : joinAcrossRoutes(editor, a, i, b, j)) {
      return true;
    }
  }
  return joinWithinRoute(editor, a, i, 0) ||
         joinWithinRoute(editor, a, i, editor.routes()[a].visits() + 1);
}

}  // namespace toplab
