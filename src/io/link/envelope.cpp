#include "io/link/envelope.hpp"

#include <zlib.h>

#include <algorithm>
#include <array>

#include "io/link/fields.hpp"
#include "io/text/decode.hpp"
#include "io/text/scan.hpp"
#include "model/error.hpp"

namespace toplab {
namespace {

constexpr std::string_view kLinkMark = "top";
constexpr std::array<std::string_view, 2> kLinkPrefixes{"top1-", "top2-"};
constexpr std::string_view kBase62Digits =
    "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
/// How many digits hold a group of 0 to 8 bytes.
constexpr std::array<size_t, 9> kDigitsOfGroup{0, 2, 3, 5, 6, 7, 9, 10, 11};
constexpr size_t kChecksumBytes = 4;

void appendBase62(std::string& text, std::string_view bytes) {
  constexpr size_t kGroup = kDigitsOfGroup.size() - 1;
  const size_t before = text.size();
  text.resize(before + bytes.size() / kGroup * kDigitsOfGroup.back() +
              kDigitsOfGroup[bytes.size() % kGroup]);
  char* next = text.data() + before;
  const char* const digits = kBase62Digits.data();
  while (!bytes.empty()) {
    const size_t count = std::min(bytes.size(), kGroup);
    std::uint64_t group = takeFixed(bytes, count);
    for (const char* end = next + kDigitsOfGroup[count]; next != end; group /= 62)
      *next++ = digits[group % 62];
  }
}

int base62Value(char digit) {
  if (isDigit(digit)) return digit - '0';
  return digit <= 'Z' ? digit - 'A' + 10 : digit - 'a' + 36;
}

std::string fromBase62(std::string_view digits) {
  std::string bytes;
  while (!digits.empty()) {
    const size_t length = std::min(digits.size(), kDigitsOfGroup.back());
    const size_t count = std::ranges::find(kDigitsOfGroup, length) - kDigitsOfGroup.begin();
    if (count == kDigitsOfGroup.size()) rejectDamagedLink();
    std::uint64_t group = 0;
    for (size_t at = length; at-- > 0;) group = group * 62 + base62Value(digits[at]);
    if (count < sizeof group && group >> (8 * count) != 0) rejectDamagedLink();
    putFixed(bytes, group, count);
    digits.remove_prefix(length);
  }
  return bytes;
}

/// Mail wraps long lines, and the address bar then turns the breaks into %20 or %0A.
std::string leadingDigits(std::string_view text) {
  std::string digits;
  for (size_t at = 0; at < text.size(); ++at) {
    if (isDigit(text[at]) || isLetter(text[at])) {
      digits += text[at];
    } else if (text[at] == '%' && isOneOf(text.substr(at, 3), "%20 %0A %0D %0a %0d")) {
      at += 2;
    } else if (!isBlank(text[at]) && text[at] != '\r') {
      break;
    }
  }
  return digits;
}

const Bytef* zlibBytes(std::string_view bytes) {
  return reinterpret_cast<const Bytef*>(bytes.data());
}

std::uint64_t checksumOf(std::string_view bytes) {
  return crc32_z(0, zlibBytes(bytes), bytes.size());
}

/// "" unless it comes out smaller.
std::string compressedRecord(std::string_view record) {
  std::string packed(record.size(), '\0');
  uLongf size = packed.size();
  const int status =
      compress(reinterpret_cast<Bytef*>(packed.data()), &size, zlibBytes(record), record.size());
  packed.resize(status == Z_OK ? size : 0);
  return packed;
}

std::string inflatedRecord(std::string_view packed, std::uint64_t statedSize) {
  if (statedSize > kMaxStateBytes) rejectOversizedState();
  std::string record(statedSize, '\0');
  uLongf size = record.size();
  const int status =
      uncompress(reinterpret_cast<Bytef*>(record.data()), &size, zlibBytes(packed), packed.size());
  if (status != Z_OK || size != record.size()) rejectDamagedLink();
  return record;
}

std::string_view fragmentOf(std::string_view link) {
  const size_t hash = link.find('#');
  if (hash != std::string_view::npos) return link.substr(hash + 1);
  // Some mail filters escape the hash.
  const size_t escaped = link.find("%23top");
  return escaped == std::string_view::npos ? trimmed(link) : link.substr(escaped + 3);
}

bool hasVersionPrefix(std::string_view fragment) {
  if (!fragment.starts_with(kLinkMark)) return false;
  const size_t end = fragment.find_first_not_of("0123456789", kLinkMark.size());
  return end > kLinkMark.size() && end < fragment.size() && fragment[end] == '-';
}

}  // namespace

std::string sealRecord(std::string_view record, Packing packing) {
  if (record.size() > kMaxStateBytes) rejectOversizedState();
  const std::string packed = packing == Packing::Smallest ? compressedRecord(record) : "";
  std::string bytes;
  putVarint(bytes, packed.empty() ? 0 : record.size());
  bytes += packed.empty() ? record : packed;
  putFixed(bytes, checksumOf(bytes), kChecksumBytes);
  std::string text(kLinkPrefixes[Fields::versionOf(record) > 1 ? 1 : 0]);
  appendBase62(text, bytes);
  return text;
}

std::string unsealRecord(std::string_view link) {
  const std::string_view fragment = fragmentOf(link);
  const std::string_view prefix = kLinkPrefixes[versionOfSealed(fragment) - 1];
  if (!fragment.starts_with(prefix)) {
    hasVersionPrefix(fragment) ? rejectNewerLink() : rejectDamagedLink();
  }
  if (fragment.size() > 2 * kMaxStateBytes) rejectOversizedState();
  const std::string bytes = fromBase62(leadingDigits(fragment.substr(prefix.size())));
  if (bytes.size() <= kChecksumBytes) rejectDamagedLink();
  std::string_view body = std::string_view(bytes).substr(0, bytes.size() - kChecksumBytes);
  std::string_view checksum = std::string_view(bytes).substr(body.size());
  if (takeFixed(checksum, kChecksumBytes) != checksumOf(body)) rejectDamagedLink();
  const std::uint64_t inflatedSize = takeVarint(body);
  if (body.size() > kMaxStateBytes) rejectOversizedState();
  return inflatedSize == 0 ? std::string(body) : inflatedRecord(body, inflatedSize);
}

int versionOfSealed(std::string_view sealed) {
  return sealed.starts_with(kLinkPrefixes[1]) ? 2 : 1;
}

bool looksLikeLink(std::string_view text) {
  std::string_view rest = text;
  const std::string_view first = takeWord(rest);
  const std::string_view fragment = fragmentOf(first);
  if (!hasVersionPrefix(fragment)) return false;
  if (first.find("://") != std::string_view::npos) return true;
  // A table may begin with a title or a comment such as "#top10-sights", but then rows follow.
  return fragment.size() < first.size() && takeWord(rest, " \t\r\n").empty();
}

std::optional<std::string> linkInFile(std::string_view bytes) {
  // PowerShell saves what a command prints as UTF-16.
  std::string decoded;
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
    std::vector<std::string> warnings;
    try {
      bytes = decoded = decodeText(bytes, warnings);
    } catch (const InputError&) {
      return std::nullopt;  // The reader of instances will name the fault.
    }
  }
  if (looksLikeLink(bytes)) return std::string(bytes);
  constexpr std::string_view kHolder = R"(<script id="saved-state" type="text/plain">)";
  const size_t holder = bytes.starts_with("<!") ? bytes.find(kHolder) : std::string_view::npos;
  if (holder == std::string_view::npos) return std::nullopt;
  bytes.remove_prefix(holder + kHolder.size());
  if (!hasVersionPrefix(bytes)) return std::nullopt;
  return std::string(bytes.substr(0, bytes.find('<')));
}

}  // namespace toplab
