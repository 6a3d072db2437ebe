#include "io/tsplib/tsplib_file.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/formats/left_out.hpp"

namespace toplab {
namespace {

constexpr size_t kMostTsplibKeys = 200;

std::string keywordOf(std::string_view line) { return lowerCase(takeWord(line, " \t:")); }

bool isCsvHeading(std::string_view line) {
  return std::ranges::count(line, ',') >= 3 && line.find_first_of(" :") == std::string_view::npos;
}

/// The part of `text` from the start of one of its views to the end of a later one.
std::string_view spanOfText(std::string_view text, std::string_view first, std::string_view last) {
  return text.substr(first.data() - text.data(), last.data() - first.data() + last.size());
}

std::string upperCaseKey(std::string key) {
  for (char& c : key) {
    if (isLetter(c)) c &= ~0x20;
  }
  return key;
}

}  // namespace

bool looksLikeTsplib(std::string_view text) {
  LineReader lines(text);
  for (int count = 0; count < 50; ++count) {
    const std::optional<TextLine> line = lines.next();
    // Under a table's heading, a keyword is a point's name.
    if (!line || (count == 0 && isCsvHeading(line->text))) break;
    if (isOneOf(keywordOf(line->text),
                "edge_weight_type cost_limit node_coord_section node_sequence_section "
                "tour_section edge_weight_section")) {
      return true;
    }
  }
  return false;
}

TsplibFile::TsplibFile(std::string_view text) {
  LineReader lines(text);
  TextLine* section = nullptr;
  bool hasEnded = false;
  const auto keepIfNumbers = [&](const TextLine& line) {
    if (holdsDigit(line.text) && strayLines_.size() < kMostTsplibKeys) strayLines_.push_back(line);
  };
  while (const std::optional<TextLine> line = lines.next()) {
    const std::string key = isLetter(line->text[0]) ? keywordOf(line->text) : "";
    hasEnded |= key == "eof";
    if (hasEnded) {
      keepIfNumbers(*line);
      continue;
    }
    const bool opensSection = key.ends_with("_section");
    const bool isKeyword =
        !key.empty() && (opensSection || !section || line->text.find(':') != std::string::npos);
    if (!isKeyword) {
      if (section) section->text = spanOfText(text, section->text, line->text);
      if (!section) keepIfNumbers(*line);
      if (section || !isDigit(line->text[0])) continue;
      failAtLine(line->number, "numbers stand outside any section.");
    }
    std::string_view value = trimmed(line->text.substr(key.size()));
    if (value.starts_with(':')) value = trimmed(value.substr(1));
    const auto [entry, isNew] = entries_.try_emplace(key, TextLine{line->number, value});
    if (!isNew && key != "comment" && (opensSection || entry->second.text != value)) {
      failAtLine(line->number, fmt::format("{} was already given on line {}.",
                                           excerpt(upperCaseKey(key)), entry->second.number));
    }
    if (entries_.size() > kMostTsplibKeys) failAtLine(line->number, "there are too many keywords.");
    section = opensSection ? &entry->second : nullptr;
  }
}

std::optional<TextLine> TsplibFile::find(const std::string& key) const {
  used_.insert(key);
  const auto entry = entries_.find(key);
  return entry == entries_.end() ? std::nullopt : std::optional(entry->second);
}

TextLine TsplibFile::require(const std::string& key, std::string_view consequence) const {
  if (const std::optional<TextLine> entry = find(key)) return *entry;
  throw InputError(fmt::format("The file has no {}, so {}.", upperCaseKey(key), consequence));
}

IgnoredPart TsplibFile::partOf(const std::string& key) const {
  return {key.ends_with("_section") ? "section" : "keyword", shortenedName(upperCaseKey(key)),
          entries_.at(key).number};
}

std::vector<IgnoredPart> TsplibFile::unusedParts() const {
  // These describe the file, and say nothing of the problem.
  constexpr std::string_view kLabels = "name comment type";
  std::vector<IgnoredPart> parts;
  for (const auto& [key, entry] : entries_) {
    if (used_.contains(key) || isOneOf(key, kLabels)) continue;
    if (holdsDigit(key) || holdsDigit(entry.text)) parts.push_back(partOf(key));
  }
  for (const auto& [number, text] : strayLines_) {
    parts.push_back({"line", shortenedName(text), number});
  }
  std::ranges::sort(parts, {}, &IgnoredPart::line);
  return parts;
}

}  // namespace toplab
