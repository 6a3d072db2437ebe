#pragma once

#include <map>
#include <string>
#include <vector>

#include "io/formats/xml/xml_file.hpp"

namespace toplab {

enum class IofRole { Control, Start, Finish, Crossing };

struct IofStop {
  std::string code;
  IofRole role = IofRole::Control;
  std::string score;
};

struct IofCourse {
  std::string name;
  std::vector<IofStop> stops;
};

/// What versions 2.0.3 and 3.0 of an IOF course file have in common.
struct IofEvent {
  std::string name;
  XmlNode scale;  ///< Holds 15000 for a map at 1:15,000.
  std::map<std::string, XmlNode> controls;
  IofCourse everyControl;
  std::vector<IofCourse> courses;
};

/// Takes all but the positions, which stay with the controls.
IofEvent takeIofEvent(XmlNode root);

}  // namespace toplab
