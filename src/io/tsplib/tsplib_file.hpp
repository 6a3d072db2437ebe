#pragma once

#include <map>

#include "io/text/scan.hpp"

namespace toplab {

bool looksLikeTsplib(std::string_view text);

/// The keywords and sections of a TSPLIB file, as views of its text. Keys are in lower case.
class TsplibFile {
 public:
  explicit TsplibFile(std::string_view text);

  /// A keyword's value or a section's body, with the number of the keyword's line.
  std::optional<TextLine> find(const std::string& key) const;
  /// The same, throwing InputError with `consequence` when it is absent.
  TextLine require(const std::string& key, std::string_view consequence) const;

 private:
  std::map<std::string, TextLine> entries_;
};

/// Calls `use(word, line)` for each word of a section.
void forEachWord(const TextLine& section, const auto& use) {
  LineReader lines(section.text, section.number);
  while (std::optional<TextLine> line = lines.next()) {
    while (!line->text.empty()) use(takeWord(line->text), line->number);
  }
}

}  // namespace toplab
