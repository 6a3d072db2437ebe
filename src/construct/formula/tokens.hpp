#pragma once

#include "construct/formula/formula.hpp"

namespace toplab {

struct FormulaToken {
  enum class Kind { Number, Name, Symbol, End };

  Kind kind = Kind::End;
  std::string_view text;
  TextSpan span;
  double number = 0;
};

/// The last is the End. Throws FormulaMistake on what is no number, name or symbol of ours.
std::vector<FormulaToken> tokensOfFormula(std::string_view text);

}  // namespace toplab
