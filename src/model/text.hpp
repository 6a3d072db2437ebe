#pragma once

#include <string>
#include <string_view>

namespace toplab {

/// At most `decimals` decimals, and no trailing zeros: 17.5, 7, 0.33.
std::string shortNumber(double value, int decimals = 2);

/// "1 point", "2,000 points".
std::string counted(long long count, std::string_view noun);

}  // namespace toplab
