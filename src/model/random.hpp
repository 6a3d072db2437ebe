#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

namespace toplab {

/// Scrambles 64 bits (the SplitMix64 step of Steele, Lea and Flood).
constexpr std::uint64_t scramble(std::uint64_t value) {
  value += 0x9e3779b97f4a7c15;
  value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9;
  value = (value ^ (value >> 27)) * 0x94d049bb133111eb;
  return value ^ (value >> 31);
}

/// Blackman and Vigna's xoshiro256++ generator. The standard library's distributions differ
/// between platforms, and a seed must give the same routes everywhere.
class Random {
 public:
  /// Different (seed, stream, run) triples give unrelated sequences.
  explicit Random(std::uint64_t seed, std::uint64_t stream = 0, std::uint64_t run = 0) {
    std::uint64_t key = scramble(scramble(scramble(seed) ^ stream) ^ run);
    for (std::uint64_t& word : state_) word = key = scramble(key);
  }

  std::uint64_t bits() {
    auto& [a, b, c, d] = state_;
    const std::uint64_t result = std::rotl(a + d, 23) + a;
    const std::uint64_t shifted = b << 17;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = std::rotl(d, 45);
    return result;
  }

  /// Uniform in 0..count-1. The bias is at most count / 2^32.
  int below(int count) {
    return static_cast<int>(((bits() >> 32) * static_cast<std::uint64_t>(count)) >> 32);
  }

  /// Uniform in the open interval (0, 1).
  double unit() {
    return (static_cast<double>(static_cast<std::int64_t>(bits() >> 12)) + 0.5) * 0x1p-52;
  }

  double between(double low, double high) { return low + (high - low) * unit(); }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (int i = static_cast<int>(items.size()) - 1; i > 0; --i) {
      std::swap(items[i], items[below(i + 1)]);
    }
  }

 private:
  std::array<std::uint64_t, 4> state_{};
};

}  // namespace toplab
