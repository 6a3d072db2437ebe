#include "construct/formula/names.hpp"

#include <fmt/core.h>

#include <numeric>
#include <utility>

#include "construct/method_words.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

constexpr std::array kFormulaFunctions{
    FormulaFunction{"if", Operation::If, 3, "if(left > 5, score, 1 / step)"},
    FormulaFunction{"min", Operation::Min, 2, "min(step, 2)"},
    FormulaFunction{"max", Operation::Max, 2, "max(step, 2)"},
    FormulaFunction{"abs", Operation::Abs, 1, "abs(step - 2)"},
    FormulaFunction{"sqrt", Operation::Sqrt, 1, "sqrt(step)"},
    FormulaFunction{"exp", Operation::Exp, 1, "exp(-step)"},
    FormulaFunction{"log", Operation::Log, 1, "log(step)"}};

// The words of textbooks and papers.
constexpr std::pair<std::string_view, std::string_view> kSynonyms[]{
    {"distance", "step"}, {"dist", "step"},   {"d", "step"},           {"cost", "step"},
    {"profit", "score"},  {"prize", "score"}, {"reward", "score"},     {"value", "score"},
    {"s", "score"},       {"tmax", "budget"}, {"remaining", "left"},   {"length", "used"},
    {"added", "detour"},  {"end", "to_end"},  {"service", "duration"}, {"ln", "log"}};

// How many letters must be added, dropped, changed or swapped with their neighbour.
size_t typosBetween(std::string_view a, std::string_view b) {
  std::vector<size_t> older, old, row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (size_t i = 1; i <= a.size(); ++i) {
    older = std::exchange(old, row);
    row[0] = i;
    for (size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + (a[i - 1] != b[j - 1])});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        row[j] = std::min(row[j], older[j - 2] + 1);
    }
  }
  return row.back();
}

std::string likelyName(const std::string& typed, const std::vector<std::string>& names) {
  for (const auto& [word, ours] : kSynonyms) {
    if (word == typed && std::ranges::count(names, ours) > 0) return std::string(ours);
  }
  for (const std::string& name : names) {
    if (name.starts_with(typed)) return name;
  }
  const std::string nearest = std::ranges::min(
      names, {}, [&](const std::string& name) { return typosBetween(typed, name); });
  return typosBetween(typed, nearest) <= (typed.size() + 1) / 3 ? nearest : "";
}

}  // namespace

const FormulaFunction* functionNamed(std::string_view name) {
  for (const FormulaFunction& function : kFormulaFunctions) {
    if (function.name == inLowerCase(name)) return &function;
  }
  return nullptr;
}

const VariableInfo* variableNamed(std::string_view name) {
  for (const VariableInfo& variable : kVariables) {
    if (variable.name == inLowerCase(name)) return &variable;
  }
  return nullptr;
}

void rejectUnknownName(std::string_view name, TextSpan span, bool isCalled) {
  std::vector<std::string> names;
  if (isCalled) {
    for (const FormulaFunction& function : kFormulaFunctions) names.emplace_back(function.name);
  } else {
    for (const VariableInfo& variable : kVariables) names.emplace_back(variable.name);
  }
  const std::string meant = likelyName(inLowerCase(name), names);
  if (!meant.empty())
    throw FormulaMistake(fmt::format("No `{}`; did you mean `{}`?", name, meant), span, meant);
  throw FormulaMistake(fmt::format("No `{}`. The {} are {}.", name,
                                   isCalled ? "functions" : "variables", spokenList(names)),
                       span);
}

}  // namespace toplab
