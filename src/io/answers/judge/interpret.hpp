#pragma once

#include <utility>

#include "io/answers/read_solutions.hpp"
#include "io/answers/stated_answer.hpp"

namespace toplab {

/// Reads the answer counting from 0 and from 1, and takes the reading that the evidence favours,
/// unless `countFrom` says which. Being valid is no evidence.
std::pair<Solution, AnswerNotes> interpretAnswer(const StatedAnswer& answer,
                                                 const Instance& instance, const std::string& name,
                                                 std::optional<int> countFrom);

}  // namespace toplab
