#include "io/exercise/find_links.hpp"

#include <algorithm>

#include "io/exercise/mail_text.hpp"
#include "io/link/envelope.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

// Each end of a word after a link is tried as the link's own, up to this many.
constexpr size_t kMostWordsOfLink = 300;
// No word is as long, so this is a link even without its address.
constexpr size_t kLongerThanWords = 36;

void skipMailGaps(std::string_view& text) {
  while (const size_t gap = lengthOfMailGap(text)) text.remove_prefix(gap);
}

/// Takes "top2-" or the like off the text, and returns it. Else "".
std::string takeLinkPrefix(std::string_view& text) {
  std::string prefix;
  std::string_view rest = text;
  for (const char wanted : std::string_view("top0-")) {
    skipMailGaps(rest);
    if (rest.empty() || (wanted == '0' ? !isDigit(rest[0]) : rest[0] != wanted)) return "";
    prefix += rest[0];
    rest.remove_prefix(1);
  }
  text = rest;
  return prefix;
}

bool tryToUnseal(FoundLink& link, std::string_view sealed) {
  try {
    link.record = unsealRecord(sealed);
    link.sealed = sealed;
    link.fault.clear();
  } catch (const InputError& error) {
    link.fault = error.what();
  }
  return link.fault.empty();
}

/// Nothing marks where a wrapped link ends and the greetings begin, but its checksum does.
FoundLink linkAfterPrefix(std::string sealed, std::string_view text) {
  std::vector<size_t> ends;
  for (skipMailGaps(text); !text.empty(); skipMailGaps(text)) {
    const auto isInWord = [](char letter) { return isDigit(letter) || isLetter(letter); };
    const size_t length = std::ranges::find_if_not(text, isInWord) - text.begin();
    if (length == 0) break;
    sealed += text.substr(0, length);
    text.remove_prefix(length);
    ends.push_back(sealed.size());
  }
  if (ends.empty()) ends.push_back(sealed.size());
  FoundLink link{.sealed = sealed.substr(0, std::min<size_t>(ends[0], 200))};
  // A long link ends near the end of its paragraph, and a short one near the start.
  if (ends.size() > kMostWordsOfLink)
    ends.erase(ends.begin() + kMostWordsOfLink / 2, ends.end() - kMostWordsOfLink / 2);
  for (const size_t end : ends) {
    if (tryToUnseal(link, std::string_view(sealed).substr(0, end))) break;
  }
  return link;
}

}  // namespace

std::vector<FoundLink> findLinks(std::string_view bytes) {
  const std::string searched = searchableText(bytes);
  const std::string_view text = searched;
  std::vector<FoundLink> links;
  int line = 1;
  for (size_t at = text.find('t'), counted = 0; at < text.size(); at = text.find('t', at + 1)) {
    std::string_view rest = text.substr(at);
    std::string prefix = takeLinkPrefix(rest);
    if (prefix.empty()) continue;
    FoundLink link = linkAfterPrefix(std::move(prefix), rest);
    // "laptop 2-in-1" is no damaged link.
    const std::string_view before = text.substr(0, at);
    const bool isMeant =
        before.ends_with('#') || before.ends_with("%23") || link.sealed.size() > kLongerThanWords;
    if (!link.fault.empty() && !isMeant) continue;
    line += static_cast<int>(std::ranges::count(before.substr(counted), '\n'));
    counted = at;
    link.line = line;
    links.push_back(std::move(link));
  }
  return links;
}

}  // namespace toplab
