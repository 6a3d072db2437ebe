#include "jobs/compare/comparison.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <set>
#include <stdexcept>

#include "jobs/compare/join_imported.hpp"

namespace toplab {
namespace {

std::vector<Entrant> entrantsOf(const std::vector<Method>& methods) {
  std::vector<Entrant> entrants;
  for (const Method& method : methods) {
    Entrant entrant{methodId(method), methodName(method), methodLabel(method), method};
    // A label may leave out what tells two rules apart.
    for (int copy = 2; std::ranges::count(entrants, entrant.label, &Entrant::label) > 0; ++copy)
      entrant.label = fmt::format("{} ({})", methodLabel(method), copy);
    if (std::ranges::count(entrants, entrant.name, &Entrant::name) > 0)
      entrant.name = entrant.label;
    entrants.push_back(std::move(entrant));
  }
  return entrants;
}

void raiseToRuns(ProvenBound& bound, const Sample& sample, const InstanceResults& results) {
  if (!sample.isVerified() || sample.scores.empty()) return;
  const double best = std::ranges::max(sample.scores);
  // Scores without a common divisor are proven to a billionth of their sum.
  double sum = 0;
  for (int point = 0; point < results.instance->size(); ++point)
    sum += results.instance->score(point);
  if (best > bound.score + 2e-9 * sum) {
    throw std::logic_error(
        fmt::format("On {}, a valid run scores more than the bound that was proven. That is a "
                    "fault of TOP Lab. Please report it, and compare without bounds.",
                    results.name));
  }
  bound.score = std::max(bound.score, best);
}

}  // namespace

bool isSameStudy(const CompareRequest& a, const CompareRequest& b) {
  const auto isSame = [](const InstancePtr& x, const InstancePtr& y) {
    return x == y || x->data() == y->data();
  };
  return std::tie(a.methods, a.runs, a.seed, a.sweep, a.imported, a.boundIterations) ==
             std::tie(b.methods, b.runs, b.seed, b.sweep, b.imported, b.boundIterations) &&
         std::ranges::equal(a.instances, b.instances, isSame);
}

const char* quantityWord(Quantity quantity) { return quantity ? "diversity" : "score"; }

std::string quantityTitle(Quantity quantity) {
  if (!quantity) return "Score";
  std::string name = infoOf(*quantity).name;
  if (*quantity != Measure::Jaccard) name[0] = static_cast<char>(std::tolower(name[0]));
  return "Diversity (" + name + ")";
}

int Sample::numberOf(int place) const {
  for (const int number : failed) place += number <= place;
  return place;
}

const std::vector<double>& Sample::values(Quantity quantity) const {
  static const std::vector<double> kUnknown;
  if (!quantity) return scores;
  return diversity.empty() ? kUnknown : diversity[static_cast<int>(*quantity)];
}

void InstanceResults::keep(int entrant, Sample sample) {
  if (bound) raiseToRuns(*bound, sample, *this);
  samples[entrant] = std::move(sample);
}

void InstanceResults::keep(ProvenBound proven) {
  for (const Sample& sample : samples) raiseToRuns(proven, sample, *this);
  bound = proven;
}

bool InstanceResults::isFinished() const {
  for (int entrant = 0; entrant < std::ssize(samples); ++entrant) {
    const Sample& sample = samples[entrant];
    if (entrant < ownSamples ? sample.runs() == 0 : sample.awaitsImported()) return false;
  }
  return bound || !needsBound;
}

bool InstanceResults::hasEveryEntrant() const {
  return std::ranges::count(samples, 0, &Sample::runs) == 0;
}

bool InstanceResults::hasRoutesOf(int entrant, int place) const {
  return entrant < std::ssize(samples) && samples[entrant].isVerified() &&
         place < std::ssize(samples[entrant].scores);
}

Comparison::Comparison(CompareRequest asked)
    : request(std::move(asked)), entrants(entrantsOf(request.methods)) {
  for (const InstancePtr& instance : request.instances) {
    results.push_back({instance, instance->name(), bestKnown(*instance),
                       std::vector<Sample>(entrants.size()), static_cast<int>(entrants.size())});
    results.back().needsBound = request.boundIterations > 0 && !results.back().best;
  }
  joinImported(*this);
  std::set<std::string> taken;
  for (InstanceResults& each : results) {
    const std::string name = each.name;
    for (int copy = 2; !taken.insert(each.name).second; ++copy)
      each.name = fmt::format("{} ({})", name, copy);
  }
}

std::vector<const InstanceResults*> Comparison::finished() const {
  std::vector<const InstanceResults*> list;
  for (const InstanceResults& each : results) {
    if (each.isFinished()) list.push_back(&each);
  }
  return list;
}

}  // namespace toplab
