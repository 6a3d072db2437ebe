#pragma once

#include "io/reading.hpp"

namespace toplab {

/// Gives the points of `data` the trips of `options.matrix`, matched by name, by id or else by
/// order. Their coordinates stay, for the map. Throws InputError if the two do not go together.
void joinMatrix(InstanceData& data, const ReadOptions& options, Reading& reading);

}  // namespace toplab
