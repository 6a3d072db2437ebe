#pragma once

#include <optional>
#include <string_view>

namespace toplab {

/// A finite number as people write it: 1.5, 1,5, 1e3, +2, 1 234,5, 1,234.5, 40.7°. A lone mark
/// before three digits, as in 1,234, groups thousands unless it is `decimalMark`.
std::optional<double> parseNumber(std::string_view text, char decimalMark = '.');

/// "$1,200" gives "1,200", and "12 €" gives "12".
std::string_view withoutCurrency(std::string_view text);
/// Whether a cell is empty, or says so: "-", "n/a".
bool isBlankCell(std::string_view text);

/// For text that parseNumber accepts: what it shows of its writer's habits.
struct MarkEvidence {
  char decimalMark = 0;    ///< Certainly the decimal mark, or 0.
  char ambiguousMark = 0;  ///< Could be read either way, or 0.
};
MarkEvidence markEvidence(std::string_view text);

/// Each of these throws InputError with the line. `what` is "the score", "the budget", ...
double requireNumber(std::string_view text, int line, std::string_view what,
                     char decimalMark = '.');
/// A number of 0 or more.
double requireAmount(std::string_view text, int line, std::string_view what,
                     char decimalMark = '.');
/// A whole number from 1 to `most`.
int requireCount(std::string_view text, int line, std::string_view what, int most);

}  // namespace toplab
