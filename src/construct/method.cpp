#include "construct/method.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "construct/method_words.hpp"

namespace toplab {
namespace {

using Parameters = std::vector<std::pair<std::string_view, std::string>>;

Parameters changedParameters(const Method& method) {
  const Method defaults;
  Parameters changed;
  const auto note = [&](std::string_view key, bool differs, const auto& value) {
    if (differs && method.takes(key)) changed.emplace_back(key, fmt::format("{}", value));
  };
  const bool hasThreshold = method.alpha && method.takes("alpha");
  note("p", method.listSize != defaults.listSize && !hasThreshold, method.listSize);
  note("alpha", hasThreshold, method.alpha.value_or(0));
  note("probability", method.nearestProbability != defaults.nearestProbability,
       method.nearestProbability);
  note("greedy", method.greedy != defaults.greedy, kGreedyWords[static_cast<int>(method.greedy)]);
  note("close", method.closing != defaults.closing,
       kClosingWords[static_cast<int>(method.closing)]);
  note("keep", method.keeping != defaults.keeping, kKeepingWords[static_cast<int>(method.keeping)]);
  note("iterations", method.iterations != defaults.iterations, method.iterations);
  note("k", method.k != defaults.k, method.k);
  return changed;
}

std::string cutShort(const std::string& formula) {
  constexpr size_t kLongestInLabel = 22;
  return formula.size() <= kLongestInLabel ? formula : formula.substr(0, kLongestInLabel - 2) + "…";
}

}  // namespace

bool Method::usesPool() const { return infoOf(heuristic).choose != nullptr; }

bool Method::takes(std::string_view parameter) const {
  if (parameter == "iterations") return isAnytime();
  if (parameter == "k" || parameter == "name") return isRule();
  if (parameter == "greedy" && isRule()) return false;
  if (parameter == "alpha" && heuristic == Heuristic::BestRatioInsertion) return isRule();
  for (std::string_view keys = infoOf(heuristic).parameters; !keys.empty();) {
    const std::string_view key = keys.substr(0, keys.find(' '));
    if (key == parameter) return true;
    keys.remove_prefix(std::min(keys.size(), key.size() + 1));
  }
  return false;
}

Method withHeuristic(Method method, Heuristic heuristic) {
  if (method.isRule()) method = {.improve = method.improve, .scatter = method.scatter};
  const bool usedPool = method.usesPool();
  const bool wasSearch = method.isSearch();
  method.heuristic = heuristic;
  if (method.usesPool() != usedPool) method.listSize = Method().listSize;
  if (method.isSearch() != wasSearch) method.iterations = 0;
  if (method.isSearch()) method.improve = method.scatter = false;
  return method;
}

Method startingRule() {
  return {.heuristic = Heuristic::GraspCardinality, .listSize = 1, .formula = "1 / step"};
}

int iterationsOfRun(const Method& method) {
  if (method.iterations > 0) return method.iterations;
  return method.scatter ? kScatterIterations : kAutomaticIterations;
}

std::string methodId(const Method& method) {
  std::string id = infoOf(method.heuristic).id;
  for (const auto& [key, value] : changedParameters(method)) {
    id += fmt::format(":{}={}", key, value);
  }
  if (method.isRule()) id += ":g=(" + method.formula + ')';
  if (method.isRule() && !method.name.empty()) id += ":name=(" + method.name + ')';
  if (method.scatter) return id.append(kScatterSuffix);
  return method.improve ? id.append(kImproveSuffix) : id;
}

std::string searchId(const Method& method) {
  const std::string id = methodId(method);
  return id == methodId({.scatter = true}) ? infoOf(method).id : id;
}

std::string methodName(const Method& method) {
  std::string name = infoOf(method.heuristic).name;
  if (method.isRule()) {
    name = method.name.empty() ? "Rule " + method.formula : method.name;
    if (!method.usesPool()) name += ", cheapest place";
  }
  for (const auto& [key, value] : changedParameters(method)) {
    name += fmt::format(", {} = {}", key, value);
  }
  if (method.scatter) return name + ", scatter search";
  return method.improve ? name + ", improved" : name;
}

std::string methodLabel(const Method& method) {
  std::string label = infoOf(method.heuristic).id;
  label[0] = static_cast<char>(std::toupper(label[0]));
  const bool isNamed = method.isRule() && !method.name.empty();
  if (isNamed) label = method.name;
  for (const auto& [key, value] : changedParameters(method)) {
    if (!isNamed || key == "k") label += fmt::format(" {}={}", key, value);
  }
  if (method.isRule() && !isNamed) label += " g=" + cutShort(method.formula);
  if (method.scatter) return label.append(" ").append(kScatterSuffix);
  return method.improve ? label.append(" ").append(kImproveSuffix) : label;
}

}  // namespace toplab
