#include "app/shell/text_runs.hpp"

#include <algorithm>
#include <bit>

#include "io/text/scan.hpp"

namespace toplab {
namespace {

using CodeRanges = std::initializer_list<std::pair<char32_t, char32_t>>;

constexpr char32_t kZeroWidthJoiner = 0x200D;

bool isAmong(char32_t code, CodeRanges ranges) {
  return std::ranges::any_of(
      ranges, [&](const auto& range) { return code >= range.first && code <= range.second; });
}

// Hebrew, Arabic and their neighbours, with their presentation forms.
bool runsLeftwards(char32_t code) {
  return isAmong(
      code,
      {{0x590, 0x8FF}, {0xFB1D, 0xFDFF}, {0xFE70, 0xFEFC}, {0x10800, 0x10FFF}, {0x1E800, 0x1EFFF}});
}

// Accents, vowel signs, joiners, and what modifies an emoji.
bool joinsLetterBefore(char32_t code) {
  // The scripts of India share one layout, in blocks of 128.
  if (code >= 0x900 && code <= 0xD7F)
    return isAmong(code % 128, {{0, 3}, {0x3A, 0x3C}, {0x3E, 0x4F}, {0x51, 0x57}, {0x62, 0x63}});
  return isAmong(code, {{0x300, 0x36F},
                        {0x591, 0x5BD},
                        {0x64B, 0x65F},
                        {0xE31, 0xE31},
                        {0xE33, 0xE3A},
                        {0xE47, 0xE4E},
                        {0x200C, 0x200D},
                        {0x20D0, 0x20FF},
                        {0x3099, 0x309A},
                        {0xFE00, 0xFE0F},
                        {0x1F3FB, 0x1F3FF},
                        {0xE0020, 0xE01EF}});
}

char32_t takeCodePoint(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  const int ones = std::countl_one(lead);
  const size_t size = std::min<size_t>(std::clamp(ones, 1, 4), text.size());
  char32_t code = ones == 0 ? lead : lead & (0x7F >> ones);
  for (size_t next = 1; next < size; ++next) code = code << 6 | (text[next] & 0x3F);
  text.remove_prefix(size);
  return code;
}

bool hasCodePoint(std::string_view text, const std::function<bool(char32_t)>& isWanted) {
  while (!text.empty()) {
    const char32_t code = takeCodePoint(text);
    if (code >= 0x80 && isWanted(code)) return true;
  }
  return false;
}

// The longest start of the text that fits, but at least one letter with its marks.
size_t lengthThatFits(std::string_view text, const std::function<bool(std::string_view)>& fits) {
  // No line on any screen is longer, and a name may be.
  constexpr size_t kMostLetters = 400;
  std::vector<size_t> ends;
  char32_t previous = 0;
  for (std::string_view rest = text; !rest.empty() && ends.size() < kMostLetters;) {
    const char32_t code = takeCodePoint(rest);
    if (ends.empty() || (!joinsLetterBefore(code) && previous != kZeroWidthJoiner))
      ends.emplace_back();
    ends.back() = text.size() - rest.size();
    previous = code;
  }
  if (ends.empty()) return 0;
  return *std::prev(std::partition_point(ends.begin() + 1, ends.end(),
                                         [&](size_t end) { return fits(text.substr(0, end)); }));
}

std::vector<std::string_view> wordsOfLine(std::string_view line) {
  std::vector<std::string_view> words;
  for (std::string_view word; !(word = takeWord(line, " ")).empty();) words.push_back(word);
  return words;
}

}  // namespace

bool isCovered(std::string_view text, const FontCoverage& hasGlyph) {
  return !hasCodePoint(text, [&](char32_t code) { return !hasGlyph(code); });
}

std::vector<TextRun> runsOfLine(std::string_view line, const FontCoverage& hasGlyph) {
  const std::vector<std::string_view> words = wordsOfLine(line);
  const auto isLeftward = [](std::string_view word) { return hasCodePoint(word, runsLeftwards); };
  // Words of other scripts inside such a line take part in its order.
  if (!words.empty() && isLeftward(words.front()) && isLeftward(words.back()))
    return {{line, true, true}};

  std::vector<TextRun> runs;
  size_t done = 0;
  for (size_t first = 0; first < words.size(); ++first) {
    if (isCovered(words[first], hasGlyph)) continue;
    size_t last = first;
    const auto goesOn = [&](std::string_view word, std::string_view next) {
      // A house number belongs to its street, and so stands to the left of it.
      const bool isItsNumber =
          isLeftward(word) && isDigit(next.front()) && (word.back() & 0x80) != 0;
      return isItsNumber || !isCovered(next, hasGlyph);
    };
    while (last + 1 < words.size() && goesOn(words[last], words[last + 1])) ++last;
    const size_t begin = words[first].data() - line.data();
    if (done < begin) runs.push_back({line.substr(done, begin - done)});
    done = words[last].data() - line.data() + words[last].size();
    const std::string_view run = line.substr(begin, done - begin);
    // A bracket or a colon at its end is the sentence's, which runs from left to right.
    const bool isOwnDirection =
        isLeftward(words[first]) && (run.back() & 0x80) != 0 && (run.front() & 0x80) != 0;
    runs.push_back({run, true, isOwnDirection});
    first = last;
  }
  if (done < line.size()) runs.push_back({line.substr(done)});
  return runs;
}

std::vector<std::string_view> wrappedLines(std::string_view text, float room,
                                           const TextMeasure& widthOf) {
  const auto fits = [&](std::string_view line) { return widthOf(line) <= room; };
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    const std::string_view paragraph = text.substr(0, text.find('\n'));
    size_t length = lengthThatFits(paragraph, fits);
    if (length < paragraph.size()) {
      const size_t gap = paragraph.rfind(' ', length);
      if (gap != std::string_view::npos && gap > 0) length = gap;
    }
    lines.push_back(text.substr(0, length));
    text.remove_prefix(length);
    if (text.starts_with(' ') || text.starts_with('\n')) text.remove_prefix(1);
  }
  return lines;
}

std::string withEllipsis(std::string_view line, float room, const TextMeasure& widthOf) {
  const auto ended = [](std::string_view start) { return std::string(start) + "…"; };
  const size_t length =
      lengthThatFits(line, [&](std::string_view start) { return widthOf(ended(start)) <= room; });
  return ended(trimmed(line.substr(0, length)));
}

}  // namespace toplab
