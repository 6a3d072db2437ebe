#pragma once

#include "io/formats/read_content.hpp"

namespace toplab {

/// Reads a TOP Lab document, GeoJSON, OSRM's table or a list of places.
FileContent readJson(std::string_view text, std::string_view fileName, const ReadOptions& options,
                     Reading& reading);

}  // namespace toplab
