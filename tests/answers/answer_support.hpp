#pragma once

#include "io/answers/answers.hpp"
#include "io/reading_support.hpp"

namespace toplab::testing {

/// Points 2 to 5 score 10, 20, 15 and 5. The route 1 2 3 6 is 10.211 long, and 1 4 5 6 is 9.596.
inline InstancePtr sixPoints(const char* file = "six.txt") {
  return readingOfFile(fixturePath("cases") / file).instance;
}

inline CheckedAnswer answerOfText(const std::string& text, const Instance& instance = *sixPoints(),
                                  std::optional<int> countFrom = {}) {
  const NamedFile file{"answer.txt", text};
  return checkAnswers(instance, {&file, 1}, {&countFrom, 1}).at(0);
}

/// The fault or the violations, and the remarks.
inline std::string allSaidOf(const CheckedAnswer& answer) {
  std::string said;
  for (const std::string& problem : answer.problems()) said += problem + '\n';
  for (const std::string& remark : answer.remarks()) said += remark + '\n';
  return said;
}

}  // namespace toplab::testing
