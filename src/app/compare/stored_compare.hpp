#pragma once

#include "app/compare/compare_state.hpp"
#include "io/link/content.hpp"

namespace toplab {

void describeCompareSettings(Fields& fields, CompareSettings& settings, InstanceCodec& codec);

}  // namespace toplab
