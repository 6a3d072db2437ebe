#pragma once

#include <string>

#include "model/instance.hpp"

namespace toplab {

/// If nothing is in reach and a mix of units would explain it, says which. Otherwise "".
std::string whyUnitsReachNothing(const Instance& instance);

}  // namespace toplab
