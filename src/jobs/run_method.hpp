#pragma once

#include <cstdint>

#include "construct/method.hpp"
#include "construct/trace.hpp"
#include "model/instance.hpp"
#include "model/random.hpp"

namespace toplab {

/// The largest seed. Every whole number up to it survives JSON and JavaScript.
inline constexpr std::uint64_t kMaxSeed = (1ULL << 53) - 1;
/// Throws InputError on a larger one.
void requireSeed(std::uint64_t seed);

/// Throws InputError if the method cannot make runs on the instance.
void requireRunnable(const Instance& instance, const Method& method);

/// The random numbers of one run of a method.
Random randomOfRun(const Method& method, std::uint64_t seed, int run);

/// Run number `run` (from 0) of a method, validated. It depends on nothing but its arguments, so
/// work can be split in any way. Only a method that isTraced() fills the trace, which ends
/// before any local or scatter search.
Solution runMethod(const Instance& instance, const Method& method, std::uint64_t seed, int run,
                   Trace* trace = nullptr);

}  // namespace toplab
