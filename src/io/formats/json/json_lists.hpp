#pragma once

#include <string>
#include <vector>

#include "io/document/json.hpp"

namespace toplab {

/// A list of objects that are places, at any depth below other objects.
struct JsonList {
  std::string path;
  Json* list;
  Json* owner;  ///< The object that has it as a member, or the list itself at the root.
};

/// On the way, other shapes are rewritten as such lists: places under their names as keys, a list
/// for each field, and a list of bare pairs.
std::vector<JsonList> findJsonLists(Json& root);

/// "depot", "start" or "end" for a key such as "hotel" or "start_point", and else "".
std::string_view roleOfJsonKey(std::string_view key);

}  // namespace toplab
