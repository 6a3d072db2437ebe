#include "app/shell/typed_number.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "model/limits.hpp"

using namespace toplab;

TEST_CASE("a field takes a decimal comma, and hours with minutes where it is for hours") {
  constexpr Range kPlain{0, kMaxMagnitude}, kHours{0, kMaxMagnitude, 1, true};
  CHECK(typedNumber("Budget", "7,5 ", kPlain, false) == 7.5);
  CHECK(typedNumber("Budget", "7:30", kHours, false) == 7.5);
  for (const char* bad : {"7:60", "-0:30", "7:", "1,000", "", "nan"})
    CHECK_THROWS(typedNumber("Budget", bad, kHours, false));
  CHECK_THROWS_WITH(typedNumber("Budget", "7:30", kPlain, false),
                    "Budget must be a number of 0 or more, not \"7:30\".");
  CHECK_THROWS_WITH(typedNumber("Budget", "1e99", kPlain, false),
                    "Budget must be a number from 0 to 1e+15, not \"1e99\".");
  CHECK_THROWS_WITH(typedNumber("Runs", "2.5", {2, 9}, true),
                    "Runs must be a whole number from 2 to 9, not \"2.5\".");
}
