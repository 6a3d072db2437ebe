#pragma once

#include <bit>
#include <cmath>
#include <cstdint>
#include <cstring>

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#elif defined(__aarch64__)
#include <arm_neon.h>
#elif !defined(TOPLAB_SCALAR)
#define TOPLAB_SCALAR
#endif

/// Floats handled four at a time, or one at a time under TOPLAB_SCALAR. Every operation rounds as
/// IEEE 754 says, so all builds give the same bits.
namespace toplab::annealing {

#ifdef TOPLAB_SCALAR

using Lanes = float;
using LaneBits = std::uint32_t;

inline Lanes spread(float value) { return value; }
inline LaneBits laneNumbers() { return 0; }
inline Lanes gather(const float* values, const int* at) { return values[*at]; }
inline Lanes squareRoot(Lanes value) { return std::sqrt(value); }
inline Lanes lesser(Lanes a, Lanes b) { return a < b ? a : b; }
inline Lanes greater(Lanes a, Lanes b) { return a > b ? a : b; }
inline float least(Lanes value) { return value; }

#else

using Lanes = float __attribute__((vector_size(16)));
using LaneBits = std::uint32_t __attribute__((vector_size(16)));

inline Lanes spread(float value) { return Lanes{value, value, value, value}; }
inline LaneBits laneNumbers() { return LaneBits{0, 1, 2, 3}; }
inline Lanes gather(const float* values, const int* at) {
  return Lanes{values[at[0]], values[at[1]], values[at[2]], values[at[3]]};
}

#if defined(__wasm_simd128__)
inline Lanes squareRoot(Lanes value) { return Lanes(wasm_f32x4_sqrt(v128_t(value))); }
inline Lanes lesser(Lanes a, Lanes b) { return Lanes(wasm_f32x4_pmin(v128_t(b), v128_t(a))); }
inline Lanes greater(Lanes a, Lanes b) { return Lanes(wasm_f32x4_pmax(v128_t(b), v128_t(a))); }
#elif defined(__SSE2__)
inline Lanes squareRoot(Lanes value) { return _mm_sqrt_ps(value); }
inline Lanes lesser(Lanes a, Lanes b) { return _mm_min_ps(a, b); }
inline Lanes greater(Lanes a, Lanes b) { return _mm_max_ps(a, b); }
#else
inline Lanes squareRoot(Lanes value) { return vsqrtq_f32(value); }
inline Lanes lesser(Lanes a, Lanes b) { return a < b ? a : b; }
inline Lanes greater(Lanes a, Lanes b) { return a > b ? a : b; }
#endif

inline float least(Lanes value) {
  value = lesser(value, __builtin_shufflevector(value, value, 2, 3, 0, 1));
  return lesser(value, __builtin_shufflevector(value, value, 1, 0, 3, 2))[0];
}

#endif

inline constexpr int kLanes = sizeof(Lanes) / sizeof(float);

inline Lanes load(const float* from) {
  Lanes value;
  std::memcpy(&value, from, sizeof value);
  return value;
}

inline void store(float* to, Lanes value) { std::memcpy(to, &value, sizeof value); }

/// max(0, value). Browsers compile a choice between two floats to a branch, and this has none.
inline double positivePart(double value) { return (value + std::abs(value)) / 2; }

/// The minimum and the maximum of two times, likewise without a branch.
#if defined(__wasm_simd128__) && !defined(TOPLAB_SCALAR)
inline double earlier(double a, double b) {
  return wasm_f64x2_extract_lane(wasm_f64x2_pmin(wasm_f64x2_splat(b), wasm_f64x2_splat(a)), 0);
}
inline double later(double a, double b) {
  return wasm_f64x2_extract_lane(wasm_f64x2_pmax(wasm_f64x2_splat(b), wasm_f64x2_splat(a)), 0);
}
#else
inline double earlier(double a, double b) { return a < b ? a : b; }
inline double later(double a, double b) { return a > b ? a : b; }
#endif

/// A tag replaces a float's last bits, so that a plain minimum also tells where it came from.
inline constexpr std::uint32_t kTagMask = 0xff;

inline Lanes tagged(Lanes value, LaneBits tag) {
  return std::bit_cast<Lanes>((std::bit_cast<LaneBits>(value) & ~kTagMask) | tag);
}

inline int tagOf(float value) {
  return static_cast<int>(std::bit_cast<std::uint32_t>(value) & kTagMask);
}

}  // namespace toplab::annealing
