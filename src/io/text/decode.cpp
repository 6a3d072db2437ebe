#include "io/text/decode.hpp"

#include <algorithm>
#include <array>

#include "io/archive/gzip.hpp"
#include "io/archive/package.hpp"
#include "io/archive/zip_reader.hpp"
#include "io/file_limits.hpp"
#include "io/text/code_pages.hpp"
#include "io/text/scan.hpp"

namespace toplab {
namespace {

using namespace std::string_view_literals;

constexpr char32_t kReplacementCharacter = 0xFFFD;

/// The length of the well-formed UTF-8 character that the bytes begin with, or 0.
size_t utf8Length(std::string_view bytes) {
  constexpr std::array<char32_t, 4> kSmallest{0, 0x80, 0x800, 0x10000};
  const auto lead = static_cast<unsigned char>(bytes[0]);
  if (lead < 0x80) return 1;
  const size_t extra = 1 + (lead >= 0xE0) + (lead >= 0xF0);
  if (lead < 0xC0 || lead > 0xF4 || extra >= bytes.size()) return 0;
  char32_t code = lead & (0x3F >> extra);
  for (const char c : bytes.substr(1, extra)) {
    if ((c & 0xC0) != 0x80) return 0;
    code = code << 6 | (c & 0x3F);
  }
  return code < kSmallest[extra] || code > 0x10FFFF || (code >> 11) == 0x1B ? 0 : extra + 1;
}

struct Utf8Census {
  size_t longCharacters = 0;
  size_t strayBytes = 0;
};

Utf8Census takeUtf8Census(std::string_view bytes) {
  Utf8Census census;
  for (takePlainAscii(bytes); !bytes.empty(); takePlainAscii(bytes)) {
    const size_t length = utf8Length(bytes);
    census.longCharacters += length > 1;
    census.strayBytes += length == 0;
    bytes.remove_prefix(std::max<size_t>(length, 1));
  }
  return census;
}

std::string fromWideUnits(std::string_view bytes, size_t width, bool isBigEndian) {
  const auto unitAt = [&](size_t at) {
    char32_t unit = 0;
    for (size_t i = 0; i < width && at + width <= bytes.size(); ++i) {
      unit = unit << 8 | static_cast<unsigned char>(bytes[at + (isBigEndian ? i : width - 1 - i)]);
    }
    return unit;
  };
  std::string text;
  for (size_t at = 0; at + width <= bytes.size(); at += width) {
    char32_t code = unitAt(at);
    if (code >> 10 == 0x36 && unitAt(at + width) >> 10 == 0x37) {
      at += width;
      code = 0x10000 + ((code & 0x3FF) << 10 | (unitAt(at) & 0x3FF));
    }
    appendUtf8(text, code);
  }
  return text;
}

/// What <?xml ... encoding="..."?> names, or "".
std::string_view declaredEncoding(std::string_view bytes) {
  std::string_view prolog = bytes.substr(0, 200);
  const size_t at = prolog.substr(0, prolog.find("?>")).find("encoding");
  if (prolog.find("<?xml") >= at || at == prolog.npos) return "";
  prolog.remove_prefix(at + "encoding"sv.size());
  return takeWord(prolog, " =\"'");
}

std::string fromAnyEncoding(std::string_view bytes, std::vector<std::string>& warnings) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return fromWideUnits(bytes, 4, false);
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return fromWideUnits(bytes, 4, true);
  if (bytes.starts_with("\xFF\xFE")) return fromWideUnits(bytes, 2, false);
  if (bytes.starts_with("\xFE\xFF")) return fromWideUnits(bytes, 2, true);
  // Without a mark, UTF-16 shows in the zero half of its digits and separators.
  const std::string_view opening = bytes.substr(0, 400);
  std::array<size_t, 2> zeros{};
  for (size_t at = 0; at < opening.size(); ++at) zeros[at % 2] += opening[at] == 0;
  if (std::max(zeros[0], zeros[1]) > opening.size() / 6) {
    return fromWideUnits(bytes, 2, zeros[0] > zeros[1]);
  }
  if (takeUtf8Census(bytes).strayBytes == 0) return std::string(bytes);
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  const std::string_view declared = declaredEncoding(bytes);
  if (!codePageNamed(declared).empty()) return toUtf8(bytes, declared);
  warnings.emplace_back(
      "The text is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8.");
  return toUtf8(bytes);
}

/// The length of a no-break or thin space at the start of the text, or 0.
size_t lengthOfOddSpace(std::string_view text) {
  for (const std::string_view space : {"\u00A0", "\u202F", "\u2009", "\u3000"}) {
    if (text.starts_with(space)) return space.size();
  }
  return 0;
}

void refuseKnownBinaries(std::string_view bytes) {
  if (const std::optional<Package> package = packageOf(bytes)) refusePackage(*package);
  if (isZip(bytes)) throw InputError("This is a zip archive, where one file was expected.");
  if (isGzip(bytes)) throw InputError("This is a gzip file inside another. Unpack it first.");
  if (bytes.starts_with("%PDF")) throw InputError("This is a PDF. Copy its table and paste it.");
  constexpr size_t kTarMarkAt = 257;
  if (bytes.find('\0') < kTarMarkAt && bytes.find("ustar", kTarMarkAt) == kTarMarkAt) {
    throw InputError("This is a tar archive. Unpack it first, or make a zip of its files.");
  }
}

}  // namespace

std::string decodeTextOrXml(std::string_view bytes, std::vector<std::string>& warnings) {
  if (bytes.size() > kMaxFileBytes) throw InputError(kTooLargeMessage);
  refuseKnownBinaries(bytes);
  std::string text = withPlainSpacing(fromAnyEncoding(bytes, warnings));
  if (trimmed(text).empty()) throw InputError("The file is empty.");
  return text;
}

std::string decodeText(std::string_view bytes, std::vector<std::string>& warnings) {
  std::string text = decodeTextOrXml(isGzip(bytes) ? gunzip(bytes) : bytes, warnings);
  if (looksLikeXml(text)) throw InputError("This is XML or a web page, where text was expected.");
  return text;
}

bool looksLikeXml(std::string_view text) {
  text = trimmed(text);
  for (const std::string_view opening : {"<?xml", "<!", "<gpx", "<kml", "<CourseData"}) {
    if (text.starts_with(opening)) return true;
  }
  // The first name of a table may be in angle brackets.
  return text.starts_with('<') && text.ends_with('>') &&
         (text.find("</") != text.npos || text.ends_with("/>"));
}

std::string withPlainSpacing(std::string_view text) {
  // Old editors end a file with Ctrl+Z, and some transfers pad it with zeros.
  while (text.ends_with('\x1A') || text.ends_with('\0')) text.remove_suffix(1);
  std::string plain;
  plain.reserve(text.size());
  for (plain += takePlainAscii(text); !text.empty(); plain += takePlainAscii(text)) {
    const char c = text[0];
    size_t length = 1;
    if (c == '\r' || c == '\f' || c == '\v') {
      if (!text.substr(1).starts_with('\n')) plain += '\n';
    } else if ((c & 0x80) == 0) {
      failAtLine(1 + static_cast<int>(std::ranges::count(plain, '\n')),
                 "there is a control character, so this is not a text file.");
    } else if (const size_t ofSpace = lengthOfOddSpace(text)) {
      plain += ' ';
      length = ofSpace;
    } else if (text.starts_with("\uFEFF") || text.starts_with("\u200B")) {
      length = 3;
    } else {
      plain += c;
    }
    text.remove_prefix(length);
  }
  return plain;
}

std::string toUtf8(std::string_view bytes, std::string_view codePage) {
  const Utf8Census census = takeUtf8Census(bytes);
  if (census.strayBytes == 0) return std::string(bytes);
  const bool isMostlyUtf8 = codePage.empty() && census.longCharacters >= census.strayBytes;
  const CodePage characters = codePageNamed(codePage.empty() ? "Windows-1252" : codePage);
  std::string text;
  while (!bytes.empty()) {
    const size_t length = isMostlyUtf8 ? utf8Length(bytes) : 0;
    const auto byte = static_cast<unsigned char>(bytes[0]);
    text += bytes.substr(0, length);
    if (length == 0) appendUtf8(text, byte < 0x80 ? byte : characters.at(byte - 0x80));
    bytes.remove_prefix(std::max<size_t>(length, 1));
  }
  return text;
}

void appendUtf8(std::string& text, char32_t code) {
  if (code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) code = kReplacementCharacter;
  const int extra = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  constexpr std::array<unsigned, 4> kLeads{0, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(kLeads[extra] | code >> (6 * extra));
  for (int at = extra - 1; at >= 0; --at) text += static_cast<char>(0x80 | (code >> 6 * at & 0x3F));
}

}  // namespace toplab
