#include "app/shell/theme_choice.hpp"

#include <algorithm>
#include <array>

namespace toplab {
namespace {

constexpr const char* kThemeKey = "toplab.theme";
// In the order of Theme.
constexpr std::array<std::string_view, 3> kStoredThemes{"", "light", "dark"};

}  // namespace

ThemeChoice::ThemeChoice(ShareHost& host) : host_(host) {
  const size_t place =
      std::ranges::find(kStoredThemes, host.stored(kThemeKey)) - kStoredThemes.begin();
  if (place < kStoredThemes.size()) chosen_ = static_cast<Theme>(place);
}

void ThemeChoice::choose(Theme theme) {
  chosen_ = theme;
  host_.store(kThemeKey, std::string(kStoredThemes.at(static_cast<size_t>(theme))));
}

}  // namespace toplab
