#pragma once

#include <map>
#include <set>

#include "io/reading.hpp"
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
  /// Unlike those two, this does not count as using the entry.
  bool has(const std::string& key) const { return entries_.contains(key); }

  IgnoredPart partOf(const std::string& key) const;
  /// The entries and stray lines that hold a number and have not been used, in the file's order.
  std::vector<IgnoredPart> unusedParts() const;

 private:
  std::map<std::string, TextLine> entries_;
  std::vector<TextLine> strayLines_;
  mutable std::set<std::string> used_;
};

/// Calls `use(word, line)` for each word of a section.
void forEachWord(const TextLine& section, const auto& use) {
  LineReader lines(section.text, section.number);
  while (std::optional<TextLine> line = lines.next()) {
    while (!line->text.empty()) use(takeWord(line->text), line->number);
  }
}

}  // namespace toplab
