#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/table/titles.hpp"

namespace toplab {

struct WordSense {
  PointColumn column = PointColumn::Ignored;
  TitleAside aside = TitleAside::None;
  int weight = 0;  ///< 0 for a word that changes nothing, such as "average".
  bool isHint = false;
};

/// Null for a word that is not known. Units are not among these.
const WordSense* senseOfWord(std::string_view word);

/// In lower case, parted at punctuation, capitals and digits, and between known words.
std::vector<std::string> wordsOfTitle(std::string_view text);

}  // namespace toplab
