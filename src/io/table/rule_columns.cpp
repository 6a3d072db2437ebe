#include "io/table/rule_columns.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/table/marked_points.hpp"
#include "io/text/number.hpp"
#include "io/text/quantity.hpp"
#include "io/text/time_of_day.hpp"

namespace toplab {
namespace {

constexpr std::string_view kOpeningWords =
    "open opens opening ready earliest start starts begin begins from von ab öffnet geöffnet "
    "ouverture apertura abre desde opent";
constexpr std::string_view kClosingWords =
    "close closes closing closed due deadline latest last end ends until till to bis schließt "
    "schliesst fermeture cierre cierra hasta chiusura sluit";
constexpr std::string_view kWindowWords =
    "window windows tw time times date hours hour elapsed after at of the day visit service "
    "arrival entry admission öffnungszeiten öffnungszeit zeitfenster horaires horario horarios "
    "orario orari openingstijden";

/// Whether the title has no word but these and units.
bool saysOnly(const ColumnTitle& title, std::initializer_list<std::string_view> lists) {
  return std::ranges::all_of(title.words, [&](const std::string& word) {
    return isTimeUnit(unitOfWord(word)) ||
           std::ranges::any_of(lists, [&](std::string_view list) { return isOneOf(word, list); });
  });
}

struct HoursCensus {
  size_t numbers = 0, clocks = 0, windows = 0;
  size_t daytimeWindows = 0;  ///< Unlike "1-2", which is rather the hours that a visit takes.
  size_t understood = 0;      ///< Those, and "closed" or "24h".

  HoursCensus(const PointTable& table, size_t column) {
    using enum TypedHours::Kind;
    for (const CellRow& row : table.rows) {
      if (isBlankCell(row.cell(column))) continue;
      const TypedHours cell = parseTypedHours(row.cell(column));
      if (cell.kind == Time) ++(cell.first->number ? numbers : clocks);
      windows += cell.kind == Window || cell.kind == Several;
      daytimeWindows += cell.kind == Several || (cell.kind == Window && isByDay(cell));
      understood += cell.kind != Words && cell.kind != Faulty;
    }
  }

  static bool isByDay(const TypedHours& cell) {
    return (cell.first && cell.first->hours >= 6.0) || (cell.second && cell.second->hours >= 13.0);
  }
};

struct WindowClaim {
  size_t index = 0;
  PointColumn column = PointColumn::Ignored;
  bool isCertain = false;
};

WindowClaim claimOfWindow(const ColumnChoice& choice, size_t index) {
  using enum PointColumn;
  const ColumnFacts& facts = choice.facts[index];
  const ColumnTitle& title = facts.title;
  const PointColumn side = title.says(kClosingWords)   ? Close
                           : title.says(kOpeningWords) ? Open
                                                       : Ignored;
  const bool isTitled = title.aside == TitleAside::OpeningHours;
  const bool isOfHours = title.unit == MeasureUnit::Hours;
  if (!isTitled && side == Ignored && !isOfHours && facts.timesOfDay == 0) return {};
  const HoursCensus cells(choice.table, index);
  const bool isPlain =
      isTitled && (title.isExact || saysOnly(title, {kOpeningWords, kClosingWords, kWindowWords}));
  // A few times under a plain title are enough, so that a faulty cell is reported.
  if (cells.understood == 0 || (!isPlain && !facts.isMostly(cells.understood))) return {};
  if (cells.windows > cells.numbers + cells.clocks) {
    const bool isByDay =
        title.aside != TitleAside::Travel &&
        (facts.timesOfDay > 0 ? cells.daytimeWindows > 0
                              : isOfHours && 2 * cells.daytimeWindows > cells.windows);
    if (!isTitled && !isByDay) return {};
    return {index, OpeningHours, isPlain || (isOfHours && title.words.size() == 1)};
  }
  if (cells.numbers + cells.clocks == 0)
    return isPlain ? WindowClaim{index, side == Close ? Close : OpeningHours, true} : WindowClaim{};
  if (cells.clocks > 0) {
    const bool isLastEntry = title.says("last") && title.says("entry admission");
    return {index, side, isPlain || isLastEntry};
  }
  return isPlain ? WindowClaim{index, side, true} : WindowClaim{};
}

/// A lone "open" of ones and zeros is a mark, and a lone "start" of times may be anything.
bool needsOtherSide(const ColumnChoice& choice, const WindowClaim& claim) {
  const ColumnFacts& facts = choice.facts[claim.index];
  if (claim.column == PointColumn::OpeningHours) return false;
  if (facts.numbers == facts.filled && facts.isWhole && facts.isWithin(1))
    return facts.filled == choice.table.rows.size();
  return !claim.isCertain && facts.title.aside != TitleAside::OpeningHours;
}

void takeWindowColumn(ColumnChoice& choice, std::vector<WindowClaim> claims, PointColumn column) {
  std::erase_if(claims, [&](const WindowClaim& claim) { return claim.column != column; });
  if (claims.empty()) return;
  // The last admission is the very time by which a visit must start.
  const WindowClaim best = std::ranges::max(claims, {}, [&](const WindowClaim& claim) {
    return std::pair(claim.isCertain, choice.facts[claim.index].title.says("last"));
  });
  const ColumnFacts& facts = choice.facts[best.index];
  std::vector<size_t> rivals;
  for (const WindowClaim& claim : claims) {
    const ColumnFacts& other = choice.facts[claim.index];
    const bool isSecondWindow = (best.isCertain && other.title.words == facts.title.words) ||
                                other.title.says("afternoon evening pm again second");
    // The reader refuses two columns of one meaning, and the preview can ignore either.
    if (claim.index != best.index && isSecondWindow) choice.columns[claim.index] = column;
    rivals.push_back(claim.index);
  }
  if (best.isCertain && rivals.size() == 1) {
    choice.columns[best.index] = column;
  } else {
    choice.takeAsGuess(column, best.index, rivals);
  }
}

void takeWindowColumns(ColumnChoice& choice) {
  using enum PointColumn;
  std::vector<WindowClaim> claims;
  for (const size_t index :
       choice.freeColumns([](const ColumnFacts& each) { return each.filled > 0; }))
    claims.push_back(claimOfWindow(choice, index));
  const auto isClaimed = [&](PointColumn column) {
    return std::ranges::count(claims, column, &WindowClaim::column) > 0;
  };
  if (!isClaimed(Open) || !isClaimed(Close))
    std::erase_if(claims, [&](const WindowClaim& claim) { return needsOtherSide(choice, claim); });
  takeWindowColumn(choice, claims, Open);
  takeWindowColumn(choice, claims, Close);
  // Beside "open" and "close", a range may be the best time to go.
  if (choice.has(Open) && choice.has(Close)) return;
  takeWindowColumn(choice, claims, OpeningHours);
}

size_t countCells(const ColumnChoice& choice, size_t index, bool (*test)(std::string_view)) {
  return std::ranges::count_if(choice.table.rows,
                               [&](const CellRow& row) { return test(row.cell(index)); });
}

/// "Must see" asks for a visit, but "booking required" does not.
void takeMarkColumn(ColumnChoice& choice, PointColumn column, std::string_view words) {
  constexpr std::string_view kIdleWords =
      "is see visit visited do go have be a stop stops point place customer node y n yes no x if "
      "or true false";
  const std::vector<size_t> titled = choice.freeColumns([&](const ColumnFacts& each) {
    return each.title.says(words) && saysOnly(each.title, {words, kIdleWords});
  });
  for (const size_t index : titled) {
    const size_t marks = countCells(choice, index, [](std::string_view cell) {
      return !isBlankCell(cell) && parseMark(cell).has_value();
    });
    if (!choice.facts[index].isMostly(marks)) continue;
    choice.columns[index] = column;
    return;
  }
}

/// Under "priority", some cells say "must see".
void guessRequired(ColumnChoice& choice) {
  for (const size_t index : choice.freeColumns([](const ColumnFacts& each) {
         return each.isText() && each.title.says("priority status importance type kind");
       })) {
    if (countCells(choice, index, saysRequired) == 0) continue;
    choice.doubts.push_back(
        fmt::format("Required points were taken from {}.", choice.facts[index].shown));
    choice.columns[index] = PointColumn::Required;
    return;
  }
}

void takeDepartureColumn(ColumnChoice& choice) {
  for (const size_t index : choice.freeColumns([](const ColumnFacts& each) {
         return each.distinct == 1 && each.title.says("departure") &&
                saysOnly(each.title, {"departure time"});
       })) {
    if (countCells(choice, index,
                   [](std::string_view cell) { return parseTypedTime(cell).has_value(); }) > 0)
      choice.columns[index] = PointColumn::Departure;
    return;
  }
}

}  // namespace

void takeRuleColumns(ColumnChoice& choice) {
  takeDepartureColumn(choice);
  takeWindowColumns(choice);
  takeMarkColumn(choice, PointColumn::Required,
                 "must required mandatory compulsory obligatory essential pflicht obligatoire "
                 "incontournable obligatorio imprescindible obbligatorio verplicht");
  takeMarkColumn(choice, PointColumn::Excluded, "excluded exclude skip avoid closed");
  if (!choice.has(PointColumn::Required)) guessRequired(choice);
}

}  // namespace toplab
