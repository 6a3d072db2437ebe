#include "construct/formula/evaluator.hpp"

#include <fmt/core.h>

#include <cmath>
#include <stdexcept>

#include "model/portable_math.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

double quotient(double a, double b) { return a / (b == 0 ? kLeastEffort : b); }

double exponential(double a) { return std::isnan(a) ? a : portable::exp(a); }

double logarithm(double a) {
  if (a > 0) return a == HUGE_VAL ? a : portable::log(a);
  return a == 0 ? -HUGE_VAL : NAN;
}

double wholePower(double base, int exponent) {
  double product = 1;
  for (int rest = std::abs(exponent); rest > 0; rest /= 2, base *= base) {
    if (rest % 2 == 1) product *= base;
  }
  return exponent < 0 ? quotient(1, product) : product;
}

double power(double base, double exponent) {
  if (exponent == 2) return base * base;
  if (exponent == 0.5) return std::sqrt(base);
  if (std::isnan(base)) return base;
  if (exponent == std::floor(exponent) && std::abs(exponent) <= 1e9)
    return wholePower(base, static_cast<int>(exponent));
  if (base == 0 && exponent < 0) return quotient(1, 0);
  return exponential(exponent * logarithm(base));
}

int operandsOf(Operation operation) {
  if (operation <= Operation::Variable) return 0;
  if (operation <= Operation::Log) return 1;
  return operation == Operation::If ? 3 : 2;
}

// Whatever has a NaN in it is NaN, but for the branch of an `if` that is not taken.
void carryOut(Operation operation, std::span<const double*> operands, std::span<double> result) {
  const double* const as = operands.front();
  const double* const bs = operands.back();
  const auto each = [&](const auto& function) {
    for (size_t at = 0; at < result.size(); ++at) result[at] = function(as[at], bs[at]);
  };
  const auto eachOrdered = [&](const auto& function) {
    each([&](double a, double b) { return std::isunordered(a, b) ? NAN : 1.0 * function(a, b); });
  };
  switch (operation) {
      // clang-format off
    case Operation::Negate: return each([](double a, double) { return -a; });
    case Operation::Abs: return each([](double a, double) { return std::abs(a); });
    case Operation::Sqrt: return each([](double a, double) { return std::sqrt(a); });
    case Operation::Exp: return each([](double a, double) { return exponential(a); });
    case Operation::Log: return each([](double a, double) { return logarithm(a); });
    case Operation::Add: return each([](double a, double b) { return a + b; });
    case Operation::Subtract: return each([](double a, double b) { return a - b; });
    case Operation::Multiply: return each([](double a, double b) { return a * b; });
    case Operation::Divide: return each([](double a, double b) { return quotient(a, b); });
    case Operation::Power: return each([](double a, double b) { return power(a, b); });
    case Operation::Less: return eachOrdered([](double a, double b) { return a < b; });
    case Operation::AtMost: return eachOrdered([](double a, double b) { return a <= b; });
    case Operation::Greater: return eachOrdered([](double a, double b) { return a > b; });
    case Operation::AtLeast: return eachOrdered([](double a, double b) { return a >= b; });
    case Operation::Equal: return eachOrdered([](double a, double b) { return a == b; });
    case Operation::Unequal: return eachOrdered([](double a, double b) { return a != b; });
    case Operation::Min: return eachOrdered([](double a, double b) { return std::min(a, b); });
    case Operation::Max: return eachOrdered([](double a, double b) { return std::max(a, b); });
    // clang-format on
    case Operation::DivideBySum:
      return each(
          [](double a, double b) { return a / (std::abs(b) < kLeastEffort ? kLeastEffort : b); });
    case Operation::If:
      for (size_t at = 0; at < result.size(); ++at) {
        result[at] = std::isnan(as[at]) ? NAN : operands[as[at] != 0 ? 1 : 2][at];
      }
      return;
    default:
      throw std::logic_error("the operation has no operands");
  }
}

// A column only grows, since the number of points goes up and down from step to step.
std::span<double> roomIn(std::vector<double>& column, size_t count) {
  if (column.size() < count) column.resize(count);
  return {column.data(), count};
}

}  // namespace

std::span<double> Evaluator::column(Variable variable, size_t count) {
  return roomIn(columns_[static_cast<int>(variable)], count);
}

std::span<const double> Evaluator::evaluate(size_t count) {
  stack_.clear();
  for (const Instruction& instruction : formula_.postfix) {
    if (instruction.operation == Operation::Variable) {
      stack_.push_back(column(instruction.variable, count).data());
      continue;
    }
    const size_t height = stack_.size() - operandsOf(instruction.operation);
    if (results_.size() <= height) results_.resize(height + 1);
    const std::span<double> result = roomIn(results_[height], count);
    if (instruction.operation == Operation::Number) {
      std::ranges::fill(result, instruction.number);
    } else {
      carryOut(instruction.operation, std::span(stack_).subspan(height), result);
    }
    stack_.resize(height);
    stack_.push_back(result.data());
  }
  return {stack_.front(), count};
}

std::string Evaluator::withNumbers(size_t index) const {
  std::string text;
  size_t copied = 0;
  for (const auto& [operation, number, variable, source] : formula_.postfix) {
    if (operation != Operation::Variable) continue;
    const double value = columns_[static_cast<int>(variable)][index];
    const std::string digits =
        std::abs(value) < 1 ? fmt::format("{:.3g}", value) : shortNumber(value);
    text += formula_.text.substr(copied, source.first - copied);
    text += value < 0 ? '(' + digits + ')' : digits;
    copied = source.last;
  }
  return text + formula_.text.substr(copied);
}

}  // namespace toplab
