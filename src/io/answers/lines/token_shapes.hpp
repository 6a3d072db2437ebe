#pragma once

#include "io/answers/lines/tokens.hpp"

namespace toplab {

/// Cuts one token from text that begins with no space. What comes before it decides whether "-5"
/// is a number or a dash and a number, and whether "1:30" is a time or a label and a stop.
AnswerToken takeAnswerToken(std::string_view& text, bool mayBeNegative, bool mayBeTime);

}  // namespace toplab
