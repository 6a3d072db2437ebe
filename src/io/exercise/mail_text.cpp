#include "io/exercise/mail_text.hpp"

#include <algorithm>

#include "io/text/scan.hpp"

namespace toplab {
namespace {

/// Up to the first line that is no base64, such as the boundary of the next part.
std::string leadingBase64(std::string_view text) {
  constexpr std::string_view kDigits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string bytes;
  unsigned held = 0, bits = 0;
  for (const char letter : text) {
    if (letter == '\n' || letter == '\r') continue;
    const size_t digit = kDigits.find(letter);
    if (digit == std::string_view::npos) break;
    held = (held << 6 | static_cast<unsigned>(digit)) & 0xFFFF;
    bits += 6;
    if (bits < 8) continue;
    bits -= 8;
    bytes += static_cast<char>(held >> bits);
  }
  return bytes;
}

std::string encodedPartsOf(std::string_view mail) {
  std::string parts;
  bool isEncoded = false;
  while (!mail.empty()) {
    const std::string_view line = mail.substr(0, mail.find('\n'));
    mail.remove_prefix(std::min(mail.size(), line.size() + 1));
    if (line.size() < 60 && labelKey(line) == "contenttransferencodingbase64") isEncoded = true;
    if (!isEncoded || (!line.empty() && line != "\r")) continue;
    parts.append("\n.\n").append(leadingBase64(mail));
    isEncoded = false;
  }
  return parts;
}

}  // namespace

std::string searchableText(std::string_view bytes) {
  std::string text(bytes);
  if (text.find("ase64") != std::string::npos || text.find("BASE64") != std::string::npos)
    text += encodedPartsOf(bytes);
  std::erase(text, '\0');
  return text;
}

size_t lengthOfMailGap(std::string_view text) {
  if (text.empty() || isDigit(text[0]) || isLetter(text[0])) return 0;
  for (const std::string_view gap :
       {"\n", "\r", " ", "\t", ">", "=\n", "=\r", "=20", "%20", "%0A", "%0D", "%0a", "%0d", "<wbr>",
        "<br>", "&gt;", "\xC2\xA0", "\xC2\xAD", "\xE2\x80\x8B"}) {
    if (text.starts_with(gap)) return gap.size();
  }
  return 0;
}

}  // namespace toplab
