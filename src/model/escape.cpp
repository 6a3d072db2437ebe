#include "model/escape.hpp"

#include <cstdlib>
#include <initializer_list>
#include <utility>

namespace toplab {
namespace {

using Replacements = std::initializer_list<std::pair<char, std::string_view>>;

// Puts a backslash before each of `backslashed`, and drops control characters not replaced.
std::string withReplacements(std::string_view text, Replacements replacements,
                             std::string_view backslashed = "") {
  std::string result;
  for (const char& letter : text) {
    std::string_view written(&letter, static_cast<unsigned char>(letter) < ' ' ? 0 : 1);
    for (const auto& [from, to] : replacements) {
      if (letter == from) written = to;
    }
    if (backslashed.find(letter) != std::string_view::npos) result += '\\';
    result += written;
  }
  return result;
}

bool looksLikeFormula(std::string_view text) {
  // Text that already looks guarded is guarded again, so that a reader can undo the guard.
  const size_t first = text.find_first_not_of('\'');
  if (first == std::string_view::npos || text.find_first_of("=+-@\t\r") != first) return false;
  if (text.find_first_not_of("0123456789.eE+-") != std::string_view::npos) return true;
  const std::string number(text);
  char* rest = nullptr;
  std::strtod(number.c_str(), &rest);
  return *rest != '\0';
}

}  // namespace

std::string escapeXml(std::string_view text) {
  return withReplacements(text, {{'&', "&amp;"},
                                 {'<', "&lt;"},
                                 {'>', "&gt;"},
                                 {'"', "&quot;"},
                                 {'\'', "&apos;"},
                                 {'\n', "&#10;"},
                                 {'\t', "&#9;"}});
}

std::string csvCell(std::string_view text) {
  std::string cell = looksLikeFormula(text) ? "'" : "";
  for (const char letter : text) cell.append(letter == '"' ? 2 : 1, letter);
  // At the start of a row, many readers would take # or % or // for a comment.
  const bool isPlain =
      cell.find_first_of(",;\"\t\r\n") == std::string::npos && cell.find_first_of("#%/") != 0;
  return isPlain ? cell : '"' + cell + '"';
}

std::string escapeLatex(std::string_view text) {
  return withReplacements(text,
                          {{'\\', "\\textbackslash{}"},
                           {'~', "\\textasciitilde{}"},
                           {'^', "\\textasciicircum{}"},
                           {'<', "\\textless{}"},
                           {'>', "\\textgreater{}"},
                           {'|', "\\textbar{}"},
                           {'[', "{[}"},  // After a row's end it would start an argument.
                           {'*', "{*}"},
                           {'\n', " "}},
                          "&%$#_{}");
}

std::string escapeMarkdown(std::string_view text) {
  return withReplacements(text, {{'\n', " "}}, "\\|*_`[]<&$~");
}

}  // namespace toplab
