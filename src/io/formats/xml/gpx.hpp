#pragma once

#include "io/formats/xml/xml_file.hpp"
#include "io/reading.hpp"

namespace toplab {

/// Reads the waypoints of GPX 1.0 or 1.1, or if there are none, the points of its routes.
InstanceData readGpx(XmlNode root, const ReadOptions& options, Reading& reading);

}  // namespace toplab
