#include "io/answers/lines/token_shapes.hpp"

#include <algorithm>
#include <tuple>

namespace toplab {
namespace {

using Shape = AnswerToken::Kind;

size_t skipDigits(std::string_view text, size_t at) {
  while (at < text.size() && isDigit(text[at])) ++at;
  return at;
}

bool hasDigitAt(std::string_view text, size_t at) { return at < text.size() && isDigit(text[at]); }

/// In `shape`, 9 stands for any digit.
bool beginsWithShape(std::string_view text, std::string_view shape) {
  return text.size() >= shape.size() && !hasDigitAt(text, shape.size()) &&
         std::ranges::equal(text.substr(0, shape.size()), shape, [](char c, char wanted) {
           return wanted == '9' ? isDigit(c) : c == wanted;
         });
}

size_t lengthOfDateOrTime(std::string_view text) {
  for (const std::string_view shape : {"2099-99-99", "99/99/9999", "9/99/9999", "99/9/9999",
                                       "9/9/9999", "99:99:99", "99:99", "9:99"}) {
    if (!beginsWithShape(text, shape)) continue;
    // "1:12 5 9" is route 1, and "2001-12-13-7" a route.
    const std::string_view rest = text.substr(shape.size());
    const bool goesOn = hasDigitAt(rest, rest.find_first_not_of(" \t,->"));
    if (!goesOn || (shape.size() > 5 && rest[0] != '-')) return shape.size();
  }
  return 0;
}

size_t lengthOfNumber(std::string_view text) {
  size_t at = skipDigits(text, text[0] == '-' ? 1 : 0);
  while (hasDigitAt(text, at + 1) && text[at] == '.') at = skipDigits(text, at + 1);
  if (at + 1 >= text.size() || (text[at] | 0x20) != 'e') return at;
  const size_t digits = at + (text[at + 1] == '+' || text[at + 1] == '-' ? 2 : 1);
  return hasDigitAt(text, digits) ? skipDigits(text, digits) : at;
}

/// The kind and length of the sign that the text begins with. The length is 0 within a word.
std::pair<Shape, size_t> signAt(std::string_view text) {
  if (isLetter(text[0])) return {Shape::Word, 0};
  if ((text[0] & 0x80) != 0) {
    const std::string_view sign = text.substr(0, 3);
    if (isOneOf(sign, "→ ⇒ ⟶ ➔ ➜ ➡ – — −")) return {Shape::Arrow, 3};
    if (isOneOf(sign, "， 、 ；")) return {Shape::Comma, 3};
    if (isOneOf(sign, "： ≈")) return {Shape::Colon, 3};
    return {Shape::Mark, isOneOf(sign, "• “ ” ‘ ’ ≤ … ✓ ✔") ? 3 : 0};
  }
  if (text.starts_with("<=")) return {Shape::Mark, 2};
  if (text[0] == '-' || text[0] == '=') {
    const size_t shaft = std::min(text.find_first_not_of(text[0]), text.size());
    if (text.substr(shaft).starts_with('>')) return {Shape::Arrow, shaft + 1};
    return {text[0] == '-' ? Shape::Arrow : Shape::Colon, shaft};
  }
  return {Shape::Mark, 1};
}

Shape kindOfPunctuation(char c) {
  const auto isAmong = [c](std::string_view signs) { return signs.find(c) != signs.npos; };
  if (isAmong("([{")) return Shape::Open;
  if (isAmong(")]}")) return Shape::Close;
  if (isAmong(",;|")) return Shape::Comma;
  return c == ':' ? Shape::Colon : c == '>' ? Shape::Arrow : Shape::Mark;
}

/// NumPy prints each number of a list as "np.int64(3)".
std::optional<AnswerToken> takeNumPyNumber(std::string_view& text) {
  if (!text.starts_with("np.")) return std::nullopt;
  const std::string_view call = text.substr(0, 48);
  const size_t open = call.find('(');
  const size_t close = call.find(')');
  if (open >= close || close == call.npos || !hasDigitAt(call, open + 1)) return std::nullopt;
  text.remove_prefix(close + 1);
  return AnswerToken{Shape::Number, call.substr(open + 1, close - open - 1)};
}

}  // namespace

AnswerToken takeAnswerToken(std::string_view& text, bool mayBeNegative, bool mayBeTime) {
  if (const std::optional<AnswerToken> number = takeNumPyNumber(text)) return *number;
  Shape kind = Shape::Number;
  size_t length = 0;
  if (isDigit(text[0]) || (mayBeNegative && text[0] == '-' && hasDigitAt(text, 1))) {
    if (mayBeTime) length = lengthOfDateOrTime(text);
    if (length == 0) length = lengthOfNumber(text);
  } else if (std::tie(kind, length) = signAt(text); length == 0) {
    // "totalScore" is two words.
    const auto endsWord = [&](size_t at) {
      const bool isHump = text[at - 1] >= 'a' && text[at] >= 'A' && text[at] <= 'Z';
      return isHump || isDigit(text[at]) || signAt(text.substr(at)).second > 0;
    };
    for (length = 1; length < text.size() && !endsWord(length);) ++length;
    kind = isOneOf(text.substr(0, length), "is are was") ? Shape::Colon : Shape::Word;
  } else if (kind == Shape::Mark && length == 1) {
    kind = kindOfPunctuation(text[0]);
  }
  const AnswerToken token{kind, text.substr(0, length)};
  text.remove_prefix(length);
  return token;
}

}  // namespace toplab
