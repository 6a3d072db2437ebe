#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace toplab {

/// At most `decimals` decimals, and no trailing zeros: 17.5, 7, 0.33.
std::string shortNumber(double value, int decimals = 2);

/// The fewest decimals, from `least` on, at which two different numbers do not read the same.
int decimalsToTellApart(double a, double b, int least = 2);

/// "1 point", "2,000 points".
std::string counted(long long count, std::string_view noun);
std::string withCommas(long long count);

/// "a, b and c".
std::string spokenList(const std::vector<std::string>& items);

/// For searching by name. Only the case of ASCII letters is ignored.
bool containsIgnoringCase(std::string_view text, std::string_view part);

}  // namespace toplab
