#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

#include "model/error.hpp"

/// Small tools for decoded text, whose lines end in '\n'.
namespace toplab {

inline bool isDigit(char c) { return c >= '0' && c <= '9'; }
inline bool isLetter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
inline bool isBlank(char c) { return c == ' ' || c == '\t' || c == '\n'; }

/// Cuts the printable ASCII characters, tabs and line ends from the front of `text`. Most of most
/// files is that, and needs no closer look.
std::string_view takePlainAscii(std::string_view& text);

std::string_view trimmed(std::string_view text);
/// At most so many bytes, and never part of a character.
std::string_view beginningOf(std::string_view text, size_t mostBytes);
/// Changes ASCII letters only.
std::string lowerCase(std::string_view text);
/// Lower case without spaces or punctuation, to compare labels: "Visit_Time" gives "visittime".
std::string labelKey(std::string_view text);
/// Whether `word` is among the space-separated `words`.
bool isOneOf(std::string_view word, std::string_view words);
bool isCommentLine(std::string_view line);

/// Cuts the next run of characters other than `gaps` from `text`. Empty at the end.
std::string_view takeWord(std::string_view& text, std::string_view gaps = " \t\n");

struct TextLine {
  int number = 0;
  std::string_view text;
};

/// Hands out trimmed lines, skipping empty ones and comments.
class LineReader {
 public:
  explicit LineReader(std::string_view text, int firstNumber = 1)
      : rest_(text), number_(firstNumber - 1) {}

  std::optional<TextLine> next();

 private:
  std::string_view rest_;
  int number_;
};

/// The text in quotation marks, shortened to suit a message.
std::string excerpt(std::string_view text);

[[noreturn]] void failAtLine(int line, std::string_view cause);
/// Refuses a problem with a `feature` ("time windows") that team orienteering lacks.
[[noreturn]] void refuseProblem(int line, std::string_view feature, std::string_view evidence);

}  // namespace toplab
