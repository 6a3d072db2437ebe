#pragma once

namespace toplab {

inline constexpr int kMaxPoints = 20'000;
inline constexpr int kMaxVehicles = 200;
inline constexpr int kMaxRuns = 100'000;
/// The most solutions in one diversity matrix.
inline constexpr int kMaxPopulation = 2'000;
/// Bounds coordinates, scores and budgets, so that no sum or square of them overflows.
inline constexpr double kMaxMagnitude = 1e15;

}  // namespace toplab
