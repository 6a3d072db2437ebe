#include "construct/formula/tokens.hpp"

#include <fmt/core.h>

#include <cmath>
#include <cstdlib>

namespace toplab {
namespace {

// The longer ones come first.
constexpr std::array<std::string_view, 15> kFormulaSymbols{
    "<=", ">=", "==", "!=", "<", ">", "=", "+", "-", "*", "/", "^", "(", ")", ","};

// What other languages, word processors and phones' keyboards write, and what we do.
constexpr std::pair<std::string_view, std::string_view> kOtherSpellings[]{
    {"**", "^"},  {"×", "*"},   {"·", "*"},  {"÷", "/"},  {":", "/"},   {"−", "-"},
    {"–", "-"},   {"²", "^2"},  {"³", "^3"}, {"≤", "<="}, {"≥", ">="},  {"≠", "!="},
    {"<>", "!="}, {"=<", "<="}, {"[", "("},  {"]", ")"},  {"=>", ">="}, {"{", "("},
    {"}", ")"},   {";", ","},   {"（", "("}, {"）", ")"}, {"，", ","}};

bool isFormulaDigit(char letter) { return letter >= '0' && letter <= '9'; }
bool isFormulaLetter(char letter) {
  return letter == '_' || ((letter | 0x20) >= 'a' && (letter | 0x20) <= 'z');
}

size_t lengthOfNumber(std::string_view rest) {
  size_t end = std::min(rest.find_first_not_of("0123456789."), rest.size());
  if (end == rest.size() || (rest[end] | 0x20) != 'e') return end;
  size_t digits = end + 1;
  if (digits < rest.size() && (rest[digits] == '+' || rest[digits] == '-')) ++digits;
  while (digits < rest.size() && isFormulaDigit(rest[digits])) end = ++digits;
  return end;
}

double valueOfNumber(const std::string& text, TextSpan span) {
  char* rest = nullptr;
  const double value = std::strtod(text.c_str(), &rest);
  if (*rest != '\0') throw FormulaMistake(fmt::format("`{}` is not a number.", text), span);
  if (std::isinf(value)) throw FormulaMistake(fmt::format("`{}` is too large.", text), span);
  return value;
}

[[noreturn]] void rejectLetter(std::string_view rest, size_t at) {
  const auto lead = static_cast<unsigned char>(rest[0]);
  size_t size = 1;
  while (size < rest.size() && (rest[size] & 0xc0) == 0x80) ++size;
  const size_t wholeSize = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const bool canBeShown = lead > ' ' && (lead < 0x7f || lead >= 0xc2) && size == wholeSize;
  const char* advice = lead == '&' || lead == '|'
                           ? " For \"and\" use min(a, b), and for \"or\" max(a, b)."
                       : lead == '?' ? " Write if(condition, a, b)."
                                     : "";
  throw FormulaMistake(canBeShown
                           ? fmt::format("A formula has no `{}`.{}", rest.substr(0, size), advice)
                           : "A formula cannot hold this character.",
                       {at, at + size});
}

FormulaToken tokenAt(std::string_view text, size_t at) {
  const std::string_view rest = text.substr(at);
  const auto token = [&](FormulaToken::Kind kind, size_t size) {
    return FormulaToken{kind, rest.substr(0, size), {at, at + size}};
  };
  if (isFormulaDigit(rest[0]) || rest[0] == '.') {
    FormulaToken number = token(FormulaToken::Kind::Number, lengthOfNumber(rest));
    number.number = valueOfNumber(std::string(number.text), number.span);
    return number;
  }
  if (isFormulaLetter(rest[0])) {
    size_t size = 1;
    while (size < rest.size() && (isFormulaLetter(rest[size]) || isFormulaDigit(rest[size])))
      ++size;
    return token(FormulaToken::Kind::Name, size);
  }
  for (const auto& [typed, ours] : kOtherSpellings) {
    if (!rest.starts_with(typed)) continue;
    throw FormulaMistake(fmt::format("No `{}`; did you mean `{}`?", typed, ours),
                         {at, at + typed.size()}, std::string(ours));
  }
  for (const std::string_view symbol : kFormulaSymbols) {
    if (rest.starts_with(symbol)) return token(FormulaToken::Kind::Symbol, symbol.size());
  }
  rejectLetter(rest, at);
}

}  // namespace

std::vector<FormulaToken> tokensOfFormula(std::string_view text) {
  std::vector<FormulaToken> tokens;
  for (size_t at = 0; (at = text.find_first_not_of(" \t", at)) != std::string_view::npos;) {
    tokens.push_back(tokenAt(text, at));
    at = tokens.back().span.last;
  }
  tokens.push_back({.span = {text.size(), text.size()}});
  return tokens;
}

}  // namespace toplab
