#include "io/text/plain_digits.hpp"

#include "io/text/scan.hpp"

namespace toplab {
namespace {

/// 0 for a character that stays.
char plainFormOf(char32_t code, bool isAfterDigit) {
  // Arabic, Persian, Tibetan, Burmese and Khmer, Thai and Lao.
  for (const char32_t zero : {0x660, 0x6F0, 0xF20, 0x1040, 0x17E0, 0xE50, 0xED0}) {
    if (code >= zero && code < zero + 10) return static_cast<char>('0' + code - zero);
  }
  // Each script of India has its digits at the same place in its block.
  if (code >= 0x900 && code < 0xE00 && code % 0x80 >= 0x66 && code % 0x80 < 0x70)
    return static_cast<char>('0' + code % 0x80 - 0x66);
  // Mathematical digits, as copied from a formula.
  if (code >= 0x1D7CE && code <= 0x1D7FF) return static_cast<char>('0' + (code - 0x1D7CE) % 10);
  // The quotation mark and the backslash would break a string of JSON.
  if (code > 0xFF02 && code <= 0xFF5E && code != 0xFF3C) return static_cast<char>(code - 0xFEE0);
  if (code == 0x3000) return ' ';
  if (code == 0x3001 || code == 0x60C) return ',';
  if (code == 0x66B) return '.';
  // The key of the hyphen gives the Japanese mark of a long vowel.
  return code == 0x30FC && isAfterDigit ? '-' : 0;
}

}  // namespace

std::string withPlainDigits(std::string_view text) {
  std::string plain;
  plain.reserve(text.size());
  for (plain += takePlainAscii(text); !text.empty(); plain += takePlainAscii(text)) {
    const auto lead = static_cast<unsigned char>(text[0]);
    const std::string_view bytes = text.substr(0, lead < 0xC0   ? 1
                                                  : lead < 0xE0 ? 2
                                                  : lead < 0xF0 ? 3
                                                                : 4);
    char32_t code = lead & (0x7FU >> bytes.size());
    for (const char byte : bytes.substr(1)) code = code << 6 | (byte & 0x3F);
    if (const char form =
            lead < 0xC0 ? '\0' : plainFormOf(code, !plain.empty() && isDigit(plain.back()))) {
      plain += form;
    } else {
      plain += bytes;
    }
    text.remove_prefix(bytes.size());
  }
  return plain;
}

}  // namespace toplab
