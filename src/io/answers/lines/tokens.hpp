#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "io/text/scan.hpp"

namespace toplab {

struct AnswerToken {
  enum class Kind {
    Word,
    Number,  ///< Dates and times of day too.
    Open,    ///< Brackets come in pairs. One without a partner is a Mark.
    Close,
    Colon,  ///< Also "=" and "is".
    Comma,  ///< Also ";" and "|".
    Arrow,  ///< Also a dash.
    Mark,
    End,  ///< Of a statement: a line, with those that open brackets or arrows join to it.
  };

  Kind kind = Kind::End;
  std::string_view text;
  int line = 0;
  std::optional<int> whole;
  size_t partner = 0;    ///< Of a bracket.
  bool isGlued = false;  ///< No space comes before it.
  bool isUsed = false;   ///< A number that nothing uses is named as left out.
};

/// The tokens of a text, and a place among them. Its last token is an End.
class AnswerTokens {
 public:
  /// Comments are set aside if `comments` is given, and else read as text.
  AnswerTokens(std::string_view text, int firstLine, std::vector<TextLine>* comments);

  /// Beyond either end there is an End.
  AnswerToken& operator[](size_t index) { return tokens_[std::min(index, tokens_.size() - 1)]; }
  bool is(size_t index, AnswerToken::Kind kind) { return (*this)[index].kind == kind; }
  size_t size() const { return tokens_.size(); }

  /// The text from one token to another, both included.
  std::string_view textOf(size_t first, size_t last);
  /// The whole of a line, without the space around it.
  std::string_view lineText(int line) const { return lines_[line - firstLine_]; }

  size_t at = 0;

 private:
  void readLine(std::string_view text, int line, std::vector<TextLine>* comments);
  bool endsDottedName(const AnswerToken& token, size_t gap) const;
  void add(AnswerToken token);
  void joinLines();

  std::vector<AnswerToken> tokens_;
  std::vector<size_t> openBrackets_;
  std::vector<std::string_view> lines_;
  int firstLine_;
};

}  // namespace toplab
