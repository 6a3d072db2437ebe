#include "io/text/scan.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace toplab {

std::string_view takePlainAscii(std::string_view& text) {
  const char *first = text.data(), *end = first + text.size(), *at = first;
  while (at != end && (static_cast<signed char>(*at) >= ' ' || *at == '\n' || *at == '\t')) ++at;
  text = {at, end};
  return {first, at};
}

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && isBlank(text.front())) text.remove_prefix(1);
  while (!text.empty() && isBlank(text.back())) text.remove_suffix(1);
  return text;
}

std::string_view beginningOf(std::string_view text, size_t mostBytes) {
  size_t length = std::min(text.size(), mostBytes);
  while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) --length;
  return text.substr(0, length);
}

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (isLetter(c)) c |= 0x20;
  }
  return lower;
}

std::string labelKey(std::string_view text) {
  std::string key = lowerCase(text);
  std::erase_if(key, [](char c) { return !isLetter(c) && !isDigit(c) && (c & 0x80) == 0; });
  return key;
}

bool isOneOf(std::string_view word, std::string_view words) {
  if (word.empty() || word.find(' ') != word.npos) return false;
  for (size_t at = words.find(word); at != words.npos; at = words.find(word, at + 1)) {
    const size_t after = at + word.size();
    if ((at == 0 || words[at - 1] == ' ') && (after == words.size() || words[after] == ' '))
      return true;
  }
  return false;
}

bool isCommentLine(std::string_view line) {
  if (!line.starts_with('#')) {
    return line.starts_with('%') || line.starts_with("//") || line.starts_with("```");
  }
  // A row that begins with a spreadsheet's error is a faulty point, and must not vanish.
  line = line.substr(0, 10);
  return !isOneOf(takeWord(line, " \t\n,;|"), "#DIV/0! #N/A #NAME? #NULL! #NUM! #REF! #VALUE!");
}

std::string_view takeWord(std::string_view& text, std::string_view gaps) {
  text.remove_prefix(std::min(text.find_first_not_of(gaps), text.size()));
  const std::string_view word = text.substr(0, text.find_first_of(gaps));
  text.remove_prefix(word.size());
  return word;
}

std::optional<TextLine> LineReader::next() {
  while (!rest_.empty()) {
    const size_t length = std::min(rest_.find('\n'), rest_.size());
    const std::string_view text = trimmed(rest_.substr(0, length));
    rest_.remove_prefix(std::min(length + 1, rest_.size()));
    ++number_;
    if (!text.empty() && !isCommentLine(text)) return TextLine{number_, text};
  }
  return std::nullopt;
}

std::string excerpt(std::string_view text) {
  std::string shown(beginningOf(text, 40));
  std::replace_if(shown.begin(), shown.end(), isBlank, ' ');
  return fmt::format("\"{}{}\"", shown, shown.size() < text.size() ? "..." : "");
}

void failAtLine(int line, std::string_view cause) {
  throw InputError(fmt::format("Line {}: {}", line, cause));
}

void refuseProblem(int line, std::string_view feature, std::string_view evidence) {
  failAtLine(line, fmt::format("this is a problem with {} ({}), which TOP Lab does not solve.",
                               feature, evidence));
}

}  // namespace toplab
