#pragma once

#include <string>
#include <string_view>

namespace toplab {

/// Our own advice as it reads on a touch screen, where one taps, and has nothing to drop.
std::string inTouchWords(std::string_view advice);

}  // namespace toplab
