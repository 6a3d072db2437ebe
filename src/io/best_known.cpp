#include "io/best_known.hpp"

#include <map>

namespace toplab {
namespace {

constexpr std::string_view kChaoSource =
    "The tables of Bouly et al. (2010), Kim et al. (2013) and later work";
constexpr std::string_view kDangSource =
    "The table in the GitHub repository haoyangliao3-tech/ejection-aware-alns-top, three of its "
    "scores raised by verified routes from CharlyChgn/VLS-Team-Orienteering-Problem";
constexpr std::string_view kOplibSource =
    "Santini (2019), nine of its scores raised by verified routes from the GitHub repository "
    "pengfeihe-angers/tsps-with-profits";
constexpr std::string_view kToptwSource =
    "The tables of Karabulut and Tasgetiren (2020), Gedik et al. (2017), Labadie et al. (2012) and "
    "Gama and Fernandes (2021), and a course table by Qian Hu";

struct BenchmarkRecord {
  std::uint64_t fingerprint;
  BestKnown best;
};

const std::initializer_list<BenchmarkRecord> kBenchmarks{
#include "io/best_known.inc"
};

}  // namespace

std::uint64_t fingerprint(const Instance& instance) { return instance.survey().hashInAnyOrder; }

std::optional<BestKnown> bestKnownNamed(std::string_view name) {
  static const auto kByName = [] {
    std::map<std::string_view, const BestKnown*> byName;  // Null for a name that several have.
    for (const BenchmarkRecord& record : kBenchmarks) {
      const auto [entry, isNew] = byName.emplace(record.best.name, &record.best);
      if (!isNew) entry->second = nullptr;
    }
    return byName;
  }();
  const auto found = kByName.find(name);
  return found != kByName.end() && found->second ? std::optional(*found->second) : std::nullopt;
}

std::optional<BestKnown> bestKnown(const Instance& instance) {
  const std::uint64_t wanted = fingerprint(instance);
  for (const BenchmarkRecord& record : kBenchmarks) {
    if (record.fingerprint == wanted) return record.best;
  }
  return std::nullopt;
}

}  // namespace toplab
