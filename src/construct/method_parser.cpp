#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "construct/formula/formula.hpp"
#include "construct/method.hpp"
#include "construct/method_words.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

std::vector<std::string_view> splitOutsideBrackets(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  size_t first = 0;
  int depth = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    depth += (text[at] == '(') - (text[at] == ')');
    if (text[at] != separator || depth > 0) continue;
    parts.push_back(text.substr(first, at - first));
    first = at + 1;
  }
  parts.push_back(text.substr(first));
  return parts;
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

int wholeParameter(std::string_view key, const std::string& text, int most) {
  const double value = parameterNumber(key, text, 1, most);
  if (value != static_cast<int>(value))
    throw InputError(fmt::format("{} must be a whole number, not {}.", key, text));
  return static_cast<int>(value);
}

template <class Enum>
Enum parameterChoice(std::string_view key, std::string_view text,
                     std::span<const std::string_view> words) {
  std::string offered;
  for (size_t index = 0; index < words.size(); ++index) {
    if (words[index] == text) return static_cast<Enum>(index);
    offered += fmt::format("{}{}", index == 0 ? "" : ", ", words[index]);
  }
  throw InputError(fmt::format("{} must be one of {}, not \"{}\".", key, offered, text));
}

std::string bracketed(std::string_view key, std::string_view text) {
  if (!text.starts_with('(') || !text.ends_with(')') || text.size() < 3) {
    throw InputError(fmt::format("{0} must be in brackets, as in {0}=({1}), not \"{2}\".", key,
                                 key == "g" ? "score / step" : "My rule", text));
  }
  return std::string(text.substr(1, text.size() - 2));
}

std::string keyOf(std::string_view assignment) {
  return inLowerCase(assignment.substr(0, assignment.find('=')));
}

void setParameter(Method& method, std::string_view assignment) {
  const std::string key = keyOf(assignment);
  if (!method.takes(key)) {
    throw InputError(fmt::format(
        "{} has no parameter \"{}\"{}. The parameters are probability (h3), p (h4, h6), alpha "
        "(h5), "
        "greedy (h4, h5), close (h1 to h3), keep (h1 to h5) and iterations (auto, scatter). A "
        "formula g (h4 to h6) replaces greedy, and brings k and name, and alpha for h6.",
        infoOf(method.heuristic).id, key, method.isRule() ? " beside a formula" : ""));
  }
  const std::string_view typed = assignment.substr(std::min(assignment.size(), key.size() + 1));
  const std::string value = inLowerCase(typed);
  if (key == "p") method.listSize = wholeParameter(key, value, kMaxPoints);
  if (key == "alpha") method.alpha = parameterNumber(key, value, 0, 1);
  if (key == "probability") method.nearestProbability = parameterNumber(key, value, 0, 1);
  if (key == "greedy") method.greedy = parameterChoice<Greedy>(key, value, kGreedyWords);
  if (key == "close") method.closing = parameterChoice<Closing>(key, value, kClosingWords);
  if (key == "keep") method.keeping = parameterChoice<Keeping>(key, value, kKeepingWords);
  if (key == "iterations") method.iterations = wholeParameter(key, value, kMaxRunIterations);
  if (key == "g") method.formula = bracketed(key, typed);
  if (key == "k") method.k = parameterNumber(key, value, -kMaxMagnitude, kMaxMagnitude);
  if (key == "name") method.name = bracketed(key, typed);
}

bool takeSuffix(std::string_view& text, std::string_view suffix) {
  if (!inLowerCase(text).ends_with(suffix)) return false;
  text.remove_suffix(suffix.size());
  return true;
}

void setHeuristic(Method& method, const std::string& head, std::string_view id) {
  if (head == infoOf(Method{.scatter = true}).id) {
    method.scatter = true;
    return;
  }
  for (const HeuristicInfo& info : catalogue()) {
    if (head != info.id) continue;
    method.heuristic = info.heuristic;
    return;
  }
  throw InputError(fmt::format(
      "There is no method \"{}\". The heuristics are h1 to {}, and \"+improve\" or \"+scatter\" "
      "may follow one. The searches are auto, scatter, exact and improve.",
      id, heuristics().back().id));
}

void requireFormula(const std::string& formula) {
  try {
    parseFormula(formula);
  } catch (const FormulaMistake& mistake) {
    if (mistake.span.size() == formula.size() || mistake.span.size() == 0) throw;
    throw InputError(
        fmt::format("In the formula, at character {}: {}", mistake.span.first + 1, mistake.what()));
  }
}

}  // namespace

void requireWellFormed(const Method& method) {
  if (method.isSearch() && (method.improve || method.scatter)) {
    throw InputError(fmt::format("{} is a search of its own, so nothing can follow it.",
                                 infoOf(method.heuristic).id));
  }
  if (!method.formula.empty()) requireFormula(method.formula);
  const auto isLetterStart = [](char byte) { return (byte & 0xc0) != 0x80; };
  const auto isBarred = [](char byte) { return byte == '(' || byte == ')' || (byte & 0xff) < ' '; };
  if (std::ranges::count_if(method.name, isLetterStart) > kLongestRuleName ||
      method.name.size() > 4 * kLongestRuleName || std::ranges::any_of(method.name, isBarred)) {
    throw InputError(
        fmt::format("A rule's name has at most {} letters, and no round brackets or line breaks.",
                    kLongestRuleName));
  }
}

Method parseMethod(std::string_view id) {
  std::string_view rest = id;
  Method method;
  method.scatter = takeSuffix(rest, kScatterSuffix);
  const bool saysImprove = takeSuffix(rest, kImproveSuffix);
  std::vector<std::string_view> parts = splitOutsideBrackets(rest, ':');
  setHeuristic(method, inLowerCase(parts.front()), id);
  method.improve = saysImprove && !method.scatter;
  parts.erase(parts.begin());
  // The formula decides which other parameters there are.
  for (const bool isFormula : {true, false}) {
    for (const std::string_view part : parts) {
      if ((keyOf(part) == "g") == isFormula) setParameter(method, part);
    }
  }
  if (method.alpha && method.listSize != Method().listSize)
    throw InputError("A rule picks by p or by alpha, so give only one of them.");
  requireWellFormed(method);
  return method;
}

std::vector<std::string> splitMethods(std::string_view list) {
  std::vector<std::string> ids;
  for (const std::string_view part : splitOutsideBrackets(list, ',')) {
    const size_t first = part.find_first_not_of(' ');
    if (first != std::string_view::npos)
      ids.emplace_back(part.substr(first, part.find_last_not_of(' ') - first + 1));
  }
  return ids;
}

}  // namespace toplab
