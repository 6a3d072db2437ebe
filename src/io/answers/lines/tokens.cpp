#include "io/answers/lines/tokens.hpp"

#include <algorithm>

#include "io/answers/lines/token_shapes.hpp"
#include "io/answers/stated_answer.hpp"
#include "io/file_limits.hpp"

namespace toplab {
namespace {

using TokenKind = AnswerToken::Kind;

/// Room for the most stops, each with figures beside it.
constexpr size_t kMostAnswerTokens = 20 * size_t{kMaxListedStops};

}  // namespace

AnswerTokens::AnswerTokens(std::string_view text, int firstLine, std::vector<TextLine>* comments)
    : firstLine_(firstLine) {
  for (int line = firstLine; tokens_.empty() || !text.empty(); ++line) {
    const size_t length = std::min(text.find('\n'), text.size());
    lines_.push_back(trimmed(text.substr(0, length)));
    readLine(lines_.back(), line, comments);
    add({.text = lines_.back().substr(lines_.back().size()), .line = line});
    text.remove_prefix(std::min(length + 1, text.size()));
  }
  for (const size_t open : openBrackets_) tokens_[open].kind = TokenKind::Mark;
  joinLines();
}

void AnswerTokens::readLine(std::string_view text, int line, std::vector<TextLine>* comments) {
  TokenKind before = TokenKind::End;
  while (true) {
    const size_t gap = std::min(text.find_first_not_of(" \t\"'`*_"), text.size());
    text.remove_prefix(gap);
    if (text.empty()) return;
    // In "Route #1", the sign opens no comment.
    const bool opensComment = before == TokenKind::End
                                  ? isCommentLine(text)
                                  : before != TokenKind::Word && !holdsDigit(text.substr(1, 1)) &&
                                        (text[0] == '#' || text.starts_with("//"));
    if (comments && opensComment) return comments->push_back({line, text});
    const bool followsValue = gap == 0 && (before == TokenKind::Number ||
                                           before == TokenKind::Word || before == TokenKind::Close);
    AnswerToken token = takeAnswerToken(text, !followsValue,
                                        before != TokenKind::Word && before != TokenKind::Arrow);
    // Python wraps lists in calls: "array([1, 5, 9])".
    if (text.starts_with('(') && isOneOf(token.text, "array list tuple tensor")) continue;
    if (endsDottedName(token, gap)) token.kind = TokenKind::Mark;
    token.line = line;
    token.isGlued = gap == 0 && before != TokenKind::End;
    if (token.kind == TokenKind::Number) token.whole = stopNumber(token.text);
    before = token.kind;
    add(token);
  }
}

// The last letter of "p5.2.r" is no label of a route.
bool AnswerTokens::endsDottedName(const AnswerToken& token, size_t gap) const {
  if (token.kind != TokenKind::Word || token.text.size() > 1 || gap > 0 || tokens_.size() < 3)
    return false;
  const auto last = tokens_.rbegin();
  return last[0].text == "." && last[0].isGlued && last[1].kind == TokenKind::Number &&
         last[1].isGlued && last[2].kind == TokenKind::Word &&
         last[1].text.find('.') != last[1].text.npos;
}

void AnswerTokens::add(AnswerToken token) {
  if (tokens_.size() == kMostAnswerTokens) {
    failAtLine(token.line, "the file is too long to be a list of routes.");
  }
  if (token.kind == TokenKind::Open) openBrackets_.push_back(tokens_.size());
  if (token.kind == TokenKind::Close) {
    if (openBrackets_.empty()) {
      token.kind = TokenKind::Mark;
    } else {
      openBrackets_.pop_back();
    }
  }
  // A bracket that prose leaves open must not swallow the lines below.
  const bool endsProse = token.kind == TokenKind::End && !openBrackets_.empty() &&
                         tokens_.back().kind == TokenKind::Word;
  if (endsProse && tokens_[openBrackets_.back()].text == "(") {
    tokens_[openBrackets_.back()].kind = TokenKind::Mark;
    openBrackets_.pop_back();
  }
  tokens_.push_back(token);
}

void AnswerTokens::joinLines() {
  const auto isPointer = [](const AnswerToken& token) {
    return token.kind == TokenKind::Arrow && !token.text.ends_with('-') && token.text != ">";
  };
  std::vector<AnswerToken> kept;
  openBrackets_.clear();
  for (size_t index = 0; index < tokens_.size(); ++index) {
    AnswerToken token = tokens_[index];
    if (token.kind == TokenKind::End && !kept.empty() && index + 1 < tokens_.size()) {
      const AnswerToken& next = tokens_[index + 1];
      const bool pointsOn = isPointer(kept.back()) && next.kind == TokenKind::Number;
      const bool isPointedAt = isPointer(next) && kept.back().kind != TokenKind::End;
      if (!openBrackets_.empty() || pointsOn || isPointedAt) continue;
    } else if (token.kind == TokenKind::Open) {
      openBrackets_.push_back(kept.size());
    } else if (token.kind == TokenKind::Close) {
      token.partner = openBrackets_.back();
      kept[token.partner].partner = kept.size();
      openBrackets_.pop_back();
    }
    kept.push_back(token);
  }
  tokens_ = std::move(kept);
}

std::string_view AnswerTokens::textOf(size_t first, size_t last) {
  const char* begin = (*this)[first].text.data();
  const std::string_view end = (*this)[last].text;
  return {begin, end.data() + end.size()};
}

}  // namespace toplab
