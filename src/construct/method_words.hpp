#pragma once

#include <array>
#include <string>
#include <string_view>

/// The words of a method's id, in the order of their enums.
namespace toplab {

inline constexpr std::array<std::string_view, 2> kClosingWords{"misfit", "full"};
inline constexpr std::array<std::string_view, 2> kKeepingWords{"best", "first"};
inline constexpr std::array<std::string_view, 3> kGreedyWords{"end", "added", "step"};
inline constexpr std::string_view kImproveSuffix = "+improve";
inline constexpr std::string_view kScatterSuffix = "+scatter";

/// Ids and formulas may be typed in any case. Only ASCII letters change.
inline std::string inLowerCase(std::string_view text) {
  std::string lowered(text);
  for (char& letter : lowered) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lowered;
}

}  // namespace toplab
