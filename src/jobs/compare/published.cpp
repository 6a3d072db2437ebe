#include "jobs/compare/published.hpp"

#include <array>

namespace toplab {
namespace {

struct PublishedEntry {
  std::string_view instance;
  int heuristic;
  PublishedRow score, diversity;
};

constexpr std::array<PublishedEntry, 60> kPublishedEntries{{
#include "jobs/compare/published.inc"
}};

constexpr std::array<std::string_view, 12> kPaperInstances{"p4.2.l", "p4.3.l", "p4.4.l", "p5.2.r",
                                                           "p5.3.r", "p5.4.r", "p6.2.l", "p6.3.l",
                                                           "p6.4.l", "p7.2.n", "p7.3.n", "p7.4.n"};

}  // namespace

std::span<const std::string_view> paperInstanceNames() { return kPaperInstances; }

std::vector<Method> paperMethods() {
  std::vector<Method> methods;
  for (const HeuristicInfo& info : heuristics()) {
    if (info.isFromPaper) methods.push_back({.heuristic = info.heuristic});
  }
  return methods;
}

const PublishedRow* publishedRow(std::string_view benchmark, const Method& method,
                                 Quantity quantity) {
  if (method.improve || method.scatter || method.isRule() ||
      (quantity && *quantity != Measure::Difference))
    return nullptr;
  for (const PublishedEntry& entry : kPublishedEntries) {
    if (entry.instance == benchmark && entry.heuristic == static_cast<int>(method.heuristic)) {
      return quantity ? &entry.diversity : &entry.score;
    }
  }
  return nullptr;
}

}  // namespace toplab
