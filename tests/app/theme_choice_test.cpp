#include "app/shell/theme_choice.hpp"

#include <catch2/catch_test_macros.hpp>

#include "support/test_share_host.hpp"

using namespace toplab;

TEST_CASE("a chosen theme outlasts the visit, until the system's is chosen again") {
  testing::TestShareHost host;
  CHECK(ThemeChoice(host).isDark(true));
  ThemeChoice(host).choose(Theme::Light);
  CHECK_FALSE(ThemeChoice(host).isDark(true));
  ThemeChoice(host).choose(Theme::System);
  CHECK(host.storedKeys().empty());
}
