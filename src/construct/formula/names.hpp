#pragma once

#include "construct/formula/formula.hpp"

/// The names in a formula. Their case does not matter.
namespace toplab {

struct FormulaFunction {
  std::string_view name;
  Operation operation;
  int arguments;
  std::string_view example;

  bool takesMore() const { return operation == Operation::Min || operation == Operation::Max; }
};

/// Null when there is none of that name.
const FormulaFunction* functionNamed(std::string_view name);
const VariableInfo* variableNamed(std::string_view name);

/// Throws FormulaMistake, with the name that was probably meant.
[[noreturn]] void rejectUnknownName(std::string_view name, TextSpan span, bool isCalled);

}  // namespace toplab
