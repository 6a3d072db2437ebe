#pragma once

#include "io/answers/layouts/json_fields.hpp"

namespace toplab {

/// Adds the stops of one route to a list: numbers, objects such as VROOM's steps, or text such as
/// "1-5-9". Throws InputError on one that names no point.
void readJsonStops(const Json& stops, const std::string& path, int list, JsonFields& fields,
                   StatedAnswer& answer);

}  // namespace toplab
