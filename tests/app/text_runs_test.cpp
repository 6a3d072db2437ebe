#include "app/shell/text_runs.hpp"

#include <algorithm>
#include <catch2/catch_test_macros.hpp>

namespace toplab {
namespace {

using Runs = std::vector<TextRun>;
using Lines = std::vector<std::string_view>;

bool isInLatinFont(char32_t code) { return code < 0x180 || code == U'…'; }

float countOfCodePoints(std::string_view text) {
  return static_cast<float>(std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; }));
}

}  // namespace

TEST_CASE("text runs: the browser gets whole words, and neighbouring ones together") {
  CHECK(isCovered("Café, 3.5", isInLatinFont));
  CHECK(runsOfLine("Point 3 (Chợ Cũ), score 5", isInLatinFont) ==
        Runs{{"Point 3 "}, {"(Chợ", true}, {" Cũ), score 5"}});
  CHECK(runsOfLine("오래된 다리 🌉 is near", isInLatinFont) ==
        Runs{{"오래된 다리 🌉", true}, {" is near"}});
}

TEST_CASE("text runs: a name from right to left keeps its order, and the sentence keeps its own") {
  CHECK(runsOfLine("مقهى Star الكبير", isInLatinFont) == Runs{{"مقهى Star الكبير", true, true}});
  CHECK(runsOfLine("Point 5 (سوق قديم) fits", isInLatinFont) ==
        Runs{{"Point 5 "}, {"(سوق قديم)", true}, {" fits"}});
  CHECK(runsOfLine("רחוב 12 is far", isInLatinFont) == Runs{{"רחוב 12", true}, {" is far"}});
  CHECK(runsOfLine("רחוב: 12 points", isInLatinFont) == Runs{{"רחוב:", true}, {" 12 points"}});
}

TEST_CASE("text runs: lines break at spaces, or else between letters") {
  CHECK(wrappedLines("to 古い橋 now\n\nnext", 7, countOfCodePoints) ==
        Lines{"to 古い橋", "now", "", "next"});
  CHECK(wrappedLines("古い橋の市場", 4, countOfCodePoints) == Lines{"古い橋の", "市場"});
  CHECK(wrappedLines("古い", 0, countOfCodePoints) == Lines{"古", "い"});
}

TEST_CASE("text runs: an ellipsis parts no letter from its marks") {
  CHECK(withEllipsis("古い橋の市場", 4, countOfCodePoints) == "古い橋…");
  CHECK(withEllipsis("पुराना", 4, countOfCodePoints) == "पु…");
  CHECK(withEllipsis("a👩\u200D🚀b", 4, countOfCodePoints) == "a…");
}

}  // namespace toplab
