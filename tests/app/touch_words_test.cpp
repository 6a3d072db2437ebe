#include "app/shell/touch_words.hpp"

#include <catch2/catch_test_macros.hpp>

namespace toplab {

TEST_CASE("advice for a touch screen changes whole words only") {
  CHECK(inTouchWords("Click a dot, then click another (click one twice).") ==
        "Tap a dot, then tap another (tap one twice).");
  CHECK(inTouchWords("Drop a zip, or drop a backdrop here.") ==
        "Open a zip, or open a backdrop here.");
}

}  // namespace toplab
