#include "io/table/find_columns.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "io/table/place_columns.hpp"
#include "io/table/rule_columns.hpp"

namespace toplab {
namespace {

void takeMatrixColumns(ColumnChoice& choice) {
  const MatrixBlock& matrix = *choice.table.matrix;
  for (const size_t column : matrix.columns) choice.columns[column] = PointColumn::Travel;
  // Whatever the corner says, such as "duration (s)", is about the matrix.
  if (matrix.labelColumn) choice.columns[*matrix.labelColumn] = PointColumn::Name;
}

/// Postcodes, years and telephone numbers: long, whole, and all of one length.
bool looksLikeCodes(const ColumnFacts& facts) {
  return facts.isWhole && facts.low >= 1000 && facts.high < 2 * facts.low;
}

void guessScore(ColumnChoice& choice) {
  const PointTable& table = choice.table;
  std::vector<size_t> numbers = choice.unexplainedNumbers();
  if (!table.header) {
    if (numbers.empty()) return;
    choice.columns[numbers[0]] = PointColumn::Score;
    if (choice.doubts.empty() && (table.matrix || numbers.size() > 1))
      choice.takeAsGuess(PointColumn::Score, numbers[0], numbers);
    return;
  }
  // Beside a matrix, an unknown title is more likely a place whose row is missing.
  std::erase_if(numbers, [&](size_t index) {
    const ColumnFacts& facts = choice.facts[index];
    return table.matrix || !facts.isNumeric() || facts.low < 0 || looksLikeCodes(facts) ||
           facts.title.unit != MeasureUnit::Unknown;
  });
  if (numbers.empty()) return;
  choice.takeAsGuess(PointColumn::Score, numbers[0],
                     choice.freeColumns([](const ColumnFacts& each) { return each.isNumeric(); }));
}

/// Cells such as "45 min" need no title.
void guessDuration(ColumnChoice& choice) {
  const std::vector<size_t> timed = choice.freeColumns([](const ColumnFacts& each) {
    return each.title.isUnknown() && each.isMostly(each.durations) && !each.holdsTimesOfDay();
  });
  if (!timed.empty()) choice.takeAsGuess(PointColumn::Duration, timed[0], timed);
}

std::vector<size_t> candidatesForName(const ColumnChoice& choice) {
  const auto isTitled = [](const ColumnFacts& each) {
    return each.title.column == PointColumn::Name;
  };
  const bool hasTitled = !choice.freeColumns(isTitled).empty();
  std::vector<size_t> candidates = choice.freeColumns([](const ColumnFacts&) { return true; });
  std::erase_if(candidates, [&](size_t index) {
    const ColumnFacts& facts = choice.facts[index];
    if (isTitled(facts)) return !facts.title.isExact && !facts.isText();
    if (!facts.isText()) return index > 0 || facts.countsRows || !choice.identifiesRows(index);
    const TitleAside aside = facts.title.aside;
    // Under an unknown title, text to the right of the score is more likely a remark.
    return (aside != TitleAside::None && aside != TitleAside::Identifier) ||
           facts.title.column == PointColumn::Role ||
           (!hasTitled && index > indexOfColumn(choice.columns, PointColumn::Score));
  });
  return candidates;
}

/// A plain "name" is the name. Otherwise it is the column that best tells the rows apart.
void takeName(ColumnChoice& choice) {
  const std::vector<size_t> candidates = candidatesForName(choice);
  if (candidates.empty()) return;
  const auto isTitled = [&](size_t index) {
    return choice.facts[index].title.column == PointColumn::Name;
  };
  const auto merit = [&](size_t index) {
    const ColumnFacts& facts = choice.facts[index];
    const int weight = isTitled(index) ? facts.title.weight : facts.title.isUnknown();
    if (facts.title.words.size() == 1 && facts.title.says("name")) return HUGE_VAL;
    return 20.0 * facts.distinct / choice.table.rows.size() + weight + (facts.isText() ? 8 : 0);
  };
  const size_t best = std::ranges::max(candidates, {}, merit);
  choice.columns[best] = PointColumn::Name;
  const bool isPlain = isTitled(best) && choice.facts[best].title.weight >= kBindingTitleWeight;
  if (!isPlain && candidates.size() > 1 && choice.table.header)
    choice.takeAsGuess(PointColumn::Name, best, candidates);
}

/// Labels that only number the rows of a matrix give way to a column of names.
void preferTitledName(ColumnChoice& choice, size_t labels) {
  const std::vector<size_t> names = choice.freeColumns([](const ColumnFacts& each) {
    return each.title.column == PointColumn::Name && each.title.isExact && each.isText();
  });
  if (!names.empty() && choice.facts[labels].title.column != PointColumn::Name)
    std::swap(choice.columns[labels], choice.columns[names[0]]);
}

}  // namespace

std::vector<PointColumn> findColumns(const PointTable& table, std::span<const ColumnFacts> facts,
                                     bool needsPlaces, std::vector<Question>& questions) {
  using enum PointColumn;
  ColumnChoice choice{table, facts, std::vector(table.width, Ignored)};
  if (table.matrix) takeMatrixColumns(choice);
  takeEvidentPlaces(choice);
  takeRuleColumns(choice);
  for (const PointColumn column : {Duration, Role, Vehicles, Budget, Speed, Score})
    choice.takeByTitle(column);
  if (!table.matrix) guessPlaces(choice, needsPlaces);
  if (!choice.has(Score)) guessScore(choice);
  if (!choice.has(Duration)) guessDuration(choice);
  if (choice.has(Name)) {
    preferTitledName(choice, indexOfColumn(choice.columns, Name));
  } else {
    takeName(choice);
  }
  if (!choice.doubts.empty())
    questions.push_back({Topic::Columns, fmt::to_string(fmt::join(choice.doubts, " "))});
  return choice.columns;
}

std::optional<size_t> findIdColumn(const PointTable& table, std::span<const ColumnFacts> facts) {
  const ColumnChoice choice{table, facts};
  for (size_t index = 0; index < facts.size(); ++index) {
    if (choice.identifiesRows(index)) return index;
  }
  return std::nullopt;
}

}  // namespace toplab
