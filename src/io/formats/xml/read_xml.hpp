#pragma once

#include <string_view>

#include "io/reading.hpp"

namespace toplab {

/// Reads GPX, KML or an IOF course file from decoded text. Any other XML is refused by its kind.
InstanceData readXml(std::string_view text, const ReadOptions& options, Reading& reading);

InstanceData readKmz(std::string_view bytes, const ReadOptions& options, Reading& reading);

}  // namespace toplab
