#pragma once

#include "io/exercise/exercise_codec.hpp"
#include "share/share_support.hpp"

namespace toplab::testing {

/// A depot at 0 and points at 1, 2, 3 and -4 on a line, with scores 10, 20, 30 and 50. One vehicle
/// with a budget of 8 gets either the first three, for 60, or the last, for 50.
inline InstancePtr exerciseLine(double tmax = 8) {
  return makeInstance({.name = "line",
                       .points = {{0, 0, 0}, {1, 0, 10}, {2, 0, 20}, {3, 0, 30}, {-4, 0, 50}},
                       .tmax = tmax});
}

inline Exercise exerciseOnLine(ExerciseKind kind, std::string title = "Week 3") {
  return {.title = std::move(title),
          .task = "Beat 50.\nBy Friday.",
          .kind = kind,
          .instances = {exerciseLine()},
          .toBeat = 50};
}

inline HandIn handInOfRoute(const Exercise& exercise, std::string name, Route route,
                            std::uint32_t sender, std::int64_t seconds = 1'800'000'000) {
  return {exercise.key(), exercise.name(), std::move(name), sender, seconds, {{std::move(route)}}};
}

inline HandIn handInOfRule(const Exercise& exercise, std::string name, std::string_view rule,
                           std::uint32_t sender) {
  return {exercise.key(),   exercise.name(), std::move(name), sender, 1'800'000'000, {},
          parseMethod(rule)};
}

inline std::string linkOfHandIn(const HandIn& handIn) {
  return "https://example.org/toplab/#" + sealExerciseParts({.handIn = handIn});
}

inline std::string linkForClass(const Exercise& exercise) {
  InstanceCodec codec;
  return "https://example.org/toplab/#" + sealRecord(encodeState(stateForClass(exercise), codec));
}

}  // namespace toplab::testing
