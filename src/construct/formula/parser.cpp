#include <fmt/core.h>

#include <optional>
#include <span>

#include "construct/formula/names.hpp"
#include "construct/formula/tokens.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

using OperatorSymbol = std::pair<std::string_view, Operation>;
constexpr OperatorSymbol kComparisons[]{{"<", Operation::Less},    {"<=", Operation::AtMost},
                                        {">", Operation::Greater}, {">=", Operation::AtLeast},
                                        {"==", Operation::Equal},  {"=", Operation::Equal},
                                        {"!=", Operation::Unequal}};
constexpr OperatorSymbol kSumSymbols[]{{"+", Operation::Add}, {"-", Operation::Subtract}};
constexpr OperatorSymbol kProductSymbols[]{{"*", Operation::Multiply}, {"/", Operation::Divide}};

// Recursive descent, with a function for each level of precedence from the loosest down.
class FormulaParser {
 public:
  explicit FormulaParser(std::string_view text) : tokens_(tokensOfFormula(text)) {}

  std::vector<Instruction> parse() {
    if (next().kind == Kind::End) throw FormulaMistake("Type a formula, such as score / step.", {});
    comparison();
    if (next().kind != Kind::End) rejectAfterValue();
    return std::move(postfix_);
  }

 private:
  using Kind = FormulaToken::Kind;

  void comparison() {
    sum();
    const std::optional<Operation> operation = takeOneOf(kComparisons);
    if (!operation) return;
    sum();
    postfix_.push_back({*operation});
    if (takeOneOf(kComparisons)) {
      throw FormulaMistake("Compare two values at a time: (a < b) * (b < c).", previous().span);
    }
  }

  void sum() {
    product();
    while (const std::optional<Operation> operation = takeOneOf(kSumSymbols)) {
      product();
      postfix_.push_back({*operation});
    }
  }

  void product() {
    signedPower();
    while (std::optional<Operation> operation = takeOneOf(kProductSymbols)) {
      signedPower();
      const Operation last = postfix_.back().operation;
      const bool isSum =
          last == Operation::Add || last == Operation::Subtract || last == Operation::Variable;
      if (operation == Operation::Divide && isSum) operation = Operation::DivideBySum;
      postfix_.push_back({*operation});
    }
  }

  // As on paper, -a^b is -(a^b), and a^b^c is a^(b^c).
  void signedPower() {
    if (depth_++ > kDeepestFormula) {
      throw FormulaMistake(fmt::format("A formula may nest at most {} deep.", kDeepestFormula),
                           previous().span);
    }
    if (const std::optional<Operation> sign = takeOneOf(kSumSymbols)) {
      signedPower();
      if (sign == Operation::Subtract) postfix_.push_back({Operation::Negate});
    } else {
      value();
      if (take("^")) {
        signedPower();
        postfix_.push_back({Operation::Power});
      }
    }
    --depth_;
  }

  void value() {
    const FormulaToken& token = next();
    if (take("(")) {
      comparison();
      return close(token);
    }
    if (token.kind != Kind::Number && token.kind != Kind::Name) rejectMissingValue();
    ++at_;
    if (token.kind == Kind::Number) return postfix_.push_back({.number = token.number});
    if (const VariableInfo* info = variableNamed(token.text))
      return postfix_.push_back({Operation::Variable, 0, info->variable, token.span});
    if (const FormulaFunction* function = functionNamed(token.text)) return call(*function);
    rejectUnknownName(token.text, token.span, next().text == "(");
  }

  void call(const FormulaFunction& function) {
    const size_t first = at_ - 1;
    const FormulaToken& bracket = next();
    if (!take("(")) {
      throw FormulaMistake(fmt::format("`{}` needs brackets: {}.", function.name, function.example),
                           previous().span);
    }
    int arguments = 0;
    std::optional<size_t> decimalComma;
    do {
      if (arguments > 0 && isDecimalComma(at_ - 1)) decimalComma = at_ - 1;
      comparison();
      if (++arguments > 1 && function.takesMore()) postfix_.push_back({function.operation});
    } while (take(","));
    close(bracket);
    // max(step, 0,5) would else pass as the greatest of three.
    const bool hasName = std::any_of(&tokens_[first + 1], &tokens_[at_],
                                     [](const FormulaToken& t) { return t.kind == Kind::Name; });
    if (arguments > function.arguments && decimalComma && hasName) rejectComma(*decimalComma);
    if (arguments < function.arguments ||
        (arguments > function.arguments && !function.takesMore())) {
      throw FormulaMistake(
          fmt::format("`{}` takes {}{}: {}.", function.name, counted(function.arguments, "value"),
                      function.takesMore() ? " or more" : "", function.example),
          {tokens_[first].span.first, previous().span.last});
    }
    if (!function.takesMore()) postfix_.push_back({function.operation});
  }

  void close(const FormulaToken& bracket) {
    if (take(")")) return;
    if (next().kind != Kind::End) rejectAfterValue();
    throw FormulaMistake("This `(` is never closed.", bracket.span);
  }

  bool isDecimalComma(size_t comma) const {
    const FormulaToken &before = tokens_[comma - 1], &after = tokens_[comma + 1];
    return before.kind == Kind::Number && after.kind == Kind::Number &&
           after.span.first == before.span.last + 1;
  }

  [[noreturn]] void rejectComma(size_t comma) const {
    const FormulaToken &before = tokens_[comma - 1], &after = tokens_[comma + 1];
    if (!isDecimalComma(comma)) {
      throw FormulaMistake("A comma belongs between the values of if, min or max.",
                           tokens_[comma].span);
    }
    const std::string meant = fmt::format("{}.{}", before.text, after.text);
    throw FormulaMistake(fmt::format("Decimals follow a point; did you mean `{}`?", meant),
                         {before.span.first, after.span.last}, meant);
  }

  [[noreturn]] void rejectMissingValue() const {
    if (next().kind == Kind::End) {
      throw FormulaMistake(fmt::format("A number or a variable must follow `{}`.", previous().text),
                           previous().span);
    }
    throw FormulaMistake(fmt::format("A number or a variable must come before `{}`.", next().text),
                         next().span);
  }

  [[noreturn]] void rejectAfterValue() const {
    const FormulaToken& token = next();
    if (token.text == ",") rejectComma(at_);
    if (token.text == ")") throw FormulaMistake("This `)` closes nothing.", token.span);
    if (token.kind == Kind::Name && !variableNamed(token.text) && !functionNamed(token.text))
      rejectUnknownName(token.text, token.span, tokens_[at_ + 1].text == "(");
    const bool isApart = token.span.first > previous().span.last;
    throw FormulaMistake(fmt::format("An operator such as `*` must come before `{}`.", token.text),
                         token.span, fmt::format("{}* {}", isApart ? "" : " ", token.text));
  }

  const FormulaToken& next() const { return tokens_[at_]; }
  const FormulaToken& previous() const { return tokens_[at_ - 1]; }

  bool take(std::string_view symbol) {
    if (next().text != symbol) return false;
    ++at_;
    return true;
  }

  std::optional<Operation> takeOneOf(std::span<const OperatorSymbol> operators) {
    for (const auto& [symbol, operation] : operators) {
      if (take(symbol)) return operation;
    }
    return std::nullopt;
  }

  std::vector<FormulaToken> tokens_;
  size_t at_ = 0;
  int depth_ = 0;
  std::vector<Instruction> postfix_;
};

}  // namespace

Formula parseFormula(std::string_view text) {
  if (text.size() > kLongestFormula) {
    throw FormulaMistake(fmt::format("A formula has at most {} characters.", kLongestFormula),
                         {0, text.size()});
  }
  return {std::string(text), FormulaParser(text).parse()};
}

}  // namespace toplab
