#pragma once

#include <nlohmann/json_fwd.hpp>

namespace toplab {

/// Only declared here: source files that work with it include <nlohmann/json.hpp>.
using Json = nlohmann::ordered_json;

}  // namespace toplab
