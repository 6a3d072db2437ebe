#pragma once

#include "io/formats/xml/xml_file.hpp"
#include "io/reading.hpp"

namespace toplab {

/// Reads one course of IOF XML 2.0.3 or 3.0. Courses are chosen as a workbook's sheets are.
InstanceData readIofCourse(XmlNode root, const ReadOptions& options, Reading& reading);

}  // namespace toplab
