#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "construct/formula/variables.hpp"
#include "model/error.hpp"

namespace toplab {

/// Formulas come in links from strangers, so these bound the parser's depth and a step's work.
inline constexpr size_t kLongestFormula = 500;
inline constexpr int kDeepestFormula = 32;

enum class Operation : std::uint8_t {
  // With no operand.
  Number,
  Variable,
  // With one.
  Negate,
  Abs,
  Sqrt,
  Exp,
  Log,
  // With two.
  Add,
  Subtract,
  Multiply,
  Divide,
  DivideBySum,  ///< Or by a variable. Either may miss 0 by a rounding error.
  Power,
  Less,
  AtMost,
  Greater,
  AtLeast,
  Equal,
  Unequal,
  Min,
  Max,
  // With three.
  If,
};

/// The bytes from `first` up to, but without, `last`.
struct TextSpan {
  size_t first = 0;
  size_t last = 0;

  size_t size() const { return last - first; }
  bool operator==(const TextSpan&) const = default;
};

struct Instruction {
  Operation operation = Operation::Number;
  double number = 0;
  Variable variable = Variable::Score;
  TextSpan source;  ///< Of a variable.
};

/// A greedy value as the user typed it. It is data for an Evaluator, and never run as code.
struct Formula {
  std::string text;
  std::vector<Instruction> postfix;

  bool uses(Variable variable) const {
    return std::ranges::any_of(postfix, [&](const Instruction& each) {
      return each.operation == Operation::Variable && each.variable == variable;
    });
  }
};

class FormulaMistake : public InputError {
 public:
  FormulaMistake(const std::string& message, TextSpan place, std::string likelyMeant = "")
      : InputError(message), span(place), replacement(std::move(likelyMeant)) {}

  TextSpan span;            ///< Empty only for an empty formula.
  std::string replacement;  ///< What was probably meant in its place, or "".
};

/// Throws FormulaMistake.
Formula parseFormula(std::string_view text);

}  // namespace toplab
