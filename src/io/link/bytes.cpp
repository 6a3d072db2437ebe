#include "io/link/bytes.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <optional>

#include "model/error.hpp"

namespace toplab {
namespace {

constexpr std::array kDecimalScales{1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11};
constexpr std::int64_t kMostUnits = std::int64_t{1} << 53;

std::uint64_t zigzag(std::int64_t value) {
  return (static_cast<std::uint64_t>(value) << 1) ^ static_cast<std::uint64_t>(value >> 63);
}

std::int64_t unzigzag(std::uint64_t code) {
  return static_cast<std::int64_t>(code >> 1) ^ -static_cast<std::int64_t>(code & 1);
}

// Both operands are exact and division is correctly rounded, so every platform agrees.
double fromUnits(std::int64_t units, size_t decimals) {
  return static_cast<double>(units) / kDecimalScales[decimals];
}

/// The value in units of its last decimal, if that gives back the very same bits.
std::optional<std::int64_t> exactUnits(double value, size_t decimals) {
  const double scaled = std::round(value * kDecimalScales[decimals]);
  if (!(std::abs(scaled) <= static_cast<double>(kMostUnits))) return std::nullopt;
  const auto units = static_cast<std::int64_t>(scaled);
  const bool isExact = std::bit_cast<std::uint64_t>(fromUnits(units, decimals)) ==
                       std::bit_cast<std::uint64_t>(value);
  return isExact ? std::optional(units) : std::nullopt;
}

size_t cheapestDecimals(const std::vector<double>& values) {
  std::array<int, kDecimalScales.size() + 1> needing{};
  for (const double value : values) {
    size_t decimals = 0;
    while (decimals < kDecimalScales.size() && !exactUnits(value, decimals)) ++decimals;
    ++needing[decimals];
  }
  // A number in units takes about 2 bytes and half a byte a decimal. Any other takes 9.
  size_t best = 0;
  double covered = 0, bestSaving = 0;
  for (size_t decimals = 0; decimals < kDecimalScales.size(); ++decimals) {
    covered += needing[decimals];
    const double saving = covered * (7 - 0.5 * static_cast<double>(decimals));
    if (saving <= bestSaving) continue;
    best = decimals;
    bestSaving = saving;
  }
  return best;
}

}  // namespace

void rejectDamagedLink() {
  throw InputError("The link was cut short or damaged. Ask for it again, or for a saved file.");
}

void rejectNewerLink() {
  throw InputError("The link comes from a newer TOP Lab. Open it with a current version.");
}

void rejectOversizedState() {
  throw InputError("This is too much for a link, a saved page or autosave. Export it as a file.");
}

void putVarint(std::string& bytes, std::uint64_t value) {
  for (; value >= 0x80; value >>= 7) bytes += static_cast<char>(value | 0x80);
  bytes += static_cast<char>(value);
}

std::uint64_t takeVarint(std::string_view& bytes) {
  std::uint64_t value = 0;
  for (int shift = 0; shift < 64; shift += 7) {
    const std::uint64_t byte = takeFixed(bytes, 1);
    value |= (byte & 0x7f) << shift;
    if (byte < 0x80) return value;
  }
  rejectDamagedLink();
}

void putSigned(std::string& bytes, std::int64_t value) { putVarint(bytes, zigzag(value)); }

std::int64_t takeSigned(std::string_view& bytes) { return unzigzag(takeVarint(bytes)); }

void putFixed(std::string& bytes, std::uint64_t value, size_t count) {
  for (size_t index = 0; index < count; ++index) bytes += static_cast<char>(value >> (8 * index));
}

std::uint64_t takeFixed(std::string_view& bytes, size_t count) {
  if (bytes.size() < count) rejectDamagedLink();
  std::uint64_t value = 0;
  for (size_t index = 0; index < count; ++index) {
    value |= std::uint64_t{static_cast<unsigned char>(bytes[index])} << (8 * index);
  }
  bytes.remove_prefix(count);
  return value;
}

void putBlock(std::string& bytes, std::string_view block) {
  putVarint(bytes, block.size());
  bytes += block;
}

std::string_view takeBlock(std::string_view& bytes) {
  const std::uint64_t size = takeVarint(bytes);
  if (size > bytes.size()) rejectDamagedLink();
  const std::string_view block = bytes.substr(0, size);
  bytes.remove_prefix(size);
  return block;
}

std::string packNumbers(const std::vector<double>& values) {
  const size_t decimals = cheapestDecimals(values);
  std::string bytes;
  putVarint(bytes, decimals);
  std::int64_t previous = 0;
  for (const double value : values) {
    if (const std::optional<std::int64_t> units = exactUnits(value, decimals)) {
      putVarint(bytes, zigzag(*units - previous) + 1);
      previous = *units;
    } else {
      putVarint(bytes, 0);
      putFixed(bytes, std::bit_cast<std::uint64_t>(value), sizeof value);
    }
  }
  return bytes;
}

std::vector<double> unpackNumbers(std::string_view bytes) {
  const std::uint64_t decimals = takeVarint(bytes);
  if (decimals >= kDecimalScales.size()) rejectDamagedLink();
  std::vector<double> values;
  std::int64_t units = 0;
  while (!bytes.empty()) {
    if (const std::uint64_t code = takeVarint(bytes); code == 0) {
      values.push_back(std::bit_cast<double>(takeFixed(bytes, sizeof(double))));
    } else {
      if (code > zigzag(2 * kMostUnits) + 1) rejectDamagedLink();
      units += unzigzag(code - 1);
      values.push_back(fromUnits(units, decimals));
    }
    if (std::abs(units) > kMostUnits || !std::isfinite(values.back())) rejectDamagedLink();
  }
  return values;
}

}  // namespace toplab
