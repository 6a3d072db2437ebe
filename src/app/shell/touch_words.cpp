#include "app/shell/touch_words.hpp"

#include <utility>

#include "io/text/scan.hpp"

namespace toplab {

std::string inTouchWords(std::string_view advice) {
  using Change = std::pair<std::string_view, std::string_view>;
  std::string words(advice);
  for (const auto& [from, to] : {Change{"Click ", "Tap "}, Change{"click ", "tap "},
                                 Change{"Drop ", "Open "}, Change{"drop ", "open "}}) {
    for (size_t at = words.find(from); at != words.npos; at = words.find(from, at + 1)) {
      if (at == 0 || !isLetter(words[at - 1])) words.replace(at, from.size(), to);
    }
  }
  return words;
}

}  // namespace toplab
