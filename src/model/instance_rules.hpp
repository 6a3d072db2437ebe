#pragma once

#include "model/instance.hpp"

namespace toplab {

/// Throws InputError, naming the first fault, unless the data make an instance.
void requireWellFormed(const InstanceData& data);

}  // namespace toplab
