#pragma once

#include "io/formats/xml/xml_file.hpp"
#include "io/reading.hpp"

namespace toplab {

/// Reads the placemarks that are points, in all folders, with their extended data.
InstanceData readKml(XmlNode root, const ReadOptions& options, Reading& reading);

}  // namespace toplab
