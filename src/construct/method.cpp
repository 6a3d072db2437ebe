#include "construct/method.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cstdlib>
#include <vector>

#include "model/error.hpp"
#include "model/limits.hpp"

namespace toplab {
namespace {

constexpr std::array kHeuristics{
    HeuristicInfo{Heuristic::Random, "h1", "Random (H1)",
                  "Goes to any unvisited point, and closes the route at the first that does not "
                  "fit.",
                  true},
    HeuristicInfo{Heuristic::NearestNeighbour, "h2", "Nearest neighbour (H2)",
                  "Starts at a random point, then always goes to the nearest unvisited one.", true},
    HeuristicInfo{Heuristic::Mixed, "h3", "Mixed (H3)",
                  "Tosses a coin at each step: the nearest point, or a random one.", true},
    HeuristicInfo{Heuristic::GraspCardinality, "h4", "GRASP, cardinality (H4)",
                  "Ranks points by score per distance, and picks one of the best p at random.",
                  true},
    HeuristicInfo{Heuristic::GraspThreshold, "h5", "GRASP, threshold (H5)",
                  "Values points by score per distance, and picks at random among those above a "
                  "threshold.",
                  true},
    HeuristicInfo{Heuristic::BestRatioInsertion, "h6", "Best-ratio insertion (H6)",
                  "Inserts a point with much score per detour at its cheapest place in any route.",
                  false},
};

constexpr std::array<std::string_view, 2> kClosingWords{"misfit", "full"};
constexpr std::array<std::string_view, 2> kKeepingWords{"best", "first"};
constexpr std::array<std::string_view, 3> kGreedyWords{"end", "added", "step"};
constexpr std::string_view kImproveSuffix = "+improve";
constexpr std::string_view kScatterSuffix = "+scatter";

bool takesParameter(const Method& method, std::string_view key) {
  if (key == "p") return method.heuristic == Heuristic::GraspCardinality || !method.usesPool();
  if (key == "alpha") return method.heuristic == Heuristic::GraspThreshold;
  if (key == "probability") return method.heuristic == Heuristic::Mixed;
  if (key == "greedy") return method.isGrasp();
  if (key == "close") return method.usesPool() && !method.isGrasp();
  return key == "keep" && method.usesPool();
}

std::vector<std::pair<std::string_view, std::string>> changedParameters(const Method& method) {
  const Method defaults;
  std::vector<std::pair<std::string_view, std::string>> changed;
  const auto note = [&](std::string_view key, bool differs, const auto& value) {
    if (differs && takesParameter(method, key)) changed.emplace_back(key, fmt::format("{}", value));
  };
  note("p", method.listSize != defaults.listSize, method.listSize);
  note("alpha", method.alpha.has_value(), method.alpha.value_or(0));
  note("probability", method.nearestProbability != defaults.nearestProbability,
       method.nearestProbability);
  note("greedy", method.greedy != defaults.greedy, kGreedyWords[static_cast<int>(method.greedy)]);
  note("close", method.closing != defaults.closing,
       kClosingWords[static_cast<int>(method.closing)]);
  note("keep", method.keeping != defaults.keeping, kKeepingWords[static_cast<int>(method.keeping)]);
  return changed;
}

double parameterNumber(std::string_view key, const std::string& text, double low, double high) {
  char* rest = nullptr;
  const double value = std::strtod(text.c_str(), &rest);
  if (text.empty() || *rest != '\0' || !(value >= low && value <= high)) {
    throw InputError(
        fmt::format("{} must be a number from {} to {}, not \"{}\".", key, low, high, text));
  }
  return value;
}

template <class Choice>
Choice parameterChoice(std::string_view key, std::string_view text,
                       std::span<const std::string_view> words) {
  std::string offered;
  for (size_t index = 0; index < words.size(); ++index) {
    if (words[index] == text) return static_cast<Choice>(index);
    offered += fmt::format("{}{}", index == 0 ? "" : ", ", words[index]);
  }
  throw InputError(fmt::format("{} must be one of {}, not \"{}\".", key, offered, text));
}

void setParameter(Method& method, std::string_view assignment) {
  const size_t equals = assignment.find('=');
  const std::string_view key = assignment.substr(0, equals);
  if (!takesParameter(method, key)) {
    throw InputError(fmt::format(
        "{} has no parameter \"{}\". The parameters are probability (h3), p (h4, h6), alpha (h5), "
        "greedy (h4, h5), close (h1 to h3) and keep (h1 to h5).",
        infoOf(method.heuristic).id, key));
  }
  const std::string value(equals == std::string_view::npos ? "" : assignment.substr(equals + 1));
  if (key == "p") {
    const double size = parameterNumber(key, value, 1, kMaxPoints);
    method.listSize = static_cast<int>(size);
    if (method.listSize != size) throw InputError("p must be a whole number, not " + value + ".");
  }
  if (key == "alpha") method.alpha = parameterNumber(key, value, 0, 1);
  if (key == "probability") method.nearestProbability = parameterNumber(key, value, 0, 1);
  if (key == "greedy") method.greedy = parameterChoice<Greedy>(key, value, kGreedyWords);
  if (key == "close") method.closing = parameterChoice<Closing>(key, value, kClosingWords);
  if (key == "keep") method.keeping = parameterChoice<Keeping>(key, value, kKeepingWords);
}

}  // namespace

std::span<const HeuristicInfo> heuristics() { return kHeuristics; }

const HeuristicInfo& infoOf(Heuristic heuristic) {
  return kHeuristics.at(static_cast<size_t>(heuristic) - 1);
}

Method withHeuristic(Method method, Heuristic heuristic) {
  const bool usedPool = method.usesPool();
  method.heuristic = heuristic;
  if (method.usesPool() != usedPool) method.listSize = Method().listSize;
  return method;
}

std::string methodId(const Method& method) {
  std::string id = infoOf(method.heuristic).id;
  for (const auto& [key, value] : changedParameters(method)) {
    id += fmt::format(":{}={}", key, value);
  }
  if (method.scatter) return id.append(kScatterSuffix);
  return method.improve ? id.append(kImproveSuffix) : id;
}

std::string methodName(const Method& method) {
  std::string name = infoOf(method.heuristic).name;
  for (const auto& [key, value] : changedParameters(method)) {
    name += fmt::format(", {} = {}", key, value);
  }
  if (method.scatter) return name + ", scatter search";
  return method.improve ? name + ", improved" : name;
}

Method parseMethod(std::string_view id) {
  std::string lowered(id);
  for (char& letter : lowered) letter = static_cast<char>(std::tolower(letter & 0xff));
  std::string_view rest = lowered;
  Method method;
  method.scatter = rest.ends_with(kScatterSuffix);
  if (method.scatter) rest.remove_suffix(kScatterSuffix.size());
  if (rest.ends_with(kImproveSuffix)) {
    method.improve = !method.scatter;
    rest.remove_suffix(kImproveSuffix.size());
  }

  const std::string_view head = rest.substr(0, rest.find(':'));
  const auto* const info = std::find_if(kHeuristics.data(), kHeuristics.data() + kHeuristics.size(),
                                        [&](const HeuristicInfo& each) { return head == each.id; });
  if (info == kHeuristics.data() + kHeuristics.size()) {
    throw InputError(
        fmt::format("There is no method \"{}\". The heuristics are h1 to {}, and \"+improve\" or "
                    "\"+scatter\" may follow one.",
                    id, kHeuristics.back().id));
  }
  method.heuristic = info->heuristic;
  for (rest.remove_prefix(head.size()); !rest.empty();) {
    const std::string_view assignment = rest.substr(1, rest.find(':', 1) - 1);
    setParameter(method, assignment);
    rest.remove_prefix(assignment.size() + 1);
  }
  return method;
}

}  // namespace toplab
